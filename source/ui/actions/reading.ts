import path from 'node:path';
import type {LoadedFile} from '../../files/load.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {type Document, newDocument} from '../state/document.js';
import {openedAsKept} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {fingerprintOf, shortened} from './disk.js';

/** What the file itself holds, without the timetables beside it. */
export function documentOf(session: Session, file: LoadedFile, overrides: Overrides): Document {
	const {format, bundled, text, scenario, saved: timetable} = file;
	const warnings = file.warnings.map(warning => shortened(session, warning));
	const absolute = path.resolve(file.path);
	const opened = timetable && ({scenario, timetable, source: 'from the file', held: true} as const);
	return {
		...newDocument(scenario),
		...{path: absolute, origin: absolute, fingerprint: fingerprintOf(absolute), format, bundled, text, warnings},
		...{overrides, opened, stored: {timetables: openedAsKept(opened)}},
	};
}
