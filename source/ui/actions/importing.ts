import path from 'node:path';
import type {ImportOptions} from '../../formats/gtfs/network.js';
import type {Imported} from '../../formats/import.js';
import {readScenario} from '../../formats/scenario/read.js';
import {counted} from '../../model/words.js';
import {type Dialog, menu, prompt} from '../state/dialog.js';
import type {Document} from '../state/document.js';
import type {Session} from '../state/session.js';
import {shortened, tellProblems} from './disk.js';

function documentOf({host}: Session, origin: string, {text, assumptions}: Imported): Document {
	const {scenario} = readScenario(text, `${path.parse(origin).name}.yaml`, host.overrides);
	const warnings = assumptions.map(assumption => `• ${assumption}`);
	return {
		origin,
		format: 'yaml',
		bundled: false,
		text,
		warnings,
		overrides: {},
		scenario,
		saved: scenario,
		past: [],
		future: [],
	};
}

/** Imports a feed or a spreadsheet as a scenario that is not saved yet, asking for a part or for routes if need be. */
export async function importFrom(
	session: Session,
	file: string,
	options: ImportOptions,
	open: (document: Document) => void,
): Promise<void> {
	const name = path.basename(file);
	const wait: Dialog = {kind: 'wait', title: `Importing ${name}`, began: performance.now()};
	const abandoned = (): boolean => session.state.dialog !== wait;
	const again = (more: ImportOptions): void => void importFrom(session, file, {...options, ...more}, open);
	session.set({dialog: wait});
	const {importNetwork, RoutesNeeded, SeveralParts} = await import('../../formats/import.js');
	try {
		const document = documentOf(session, file, await importNetwork(file, options));
		if (abandoned()) return;
		session.set({dialog: undefined});
		open(document);
	} catch (error) {
		if (abandoned()) return;
		if (error instanceof SeveralParts) {
			const items = error.parts.map(({label, stations}, k) => ({
				label,
				note: counted(stations, 'station'),
				run: () => again({part: k + 1}),
			}));
			session.set({dialog: menu(`${name} has ${items.length} unconnected parts: import which?`, items)});
		} else if (error instanceof RoutesNeeded) {
			const help = shortened(session, error.question);
			const accept = (text: string): void => again({routes: text.split(',').map(route => route.trim())});
			session.set({dialog: prompt({title: 'Routes to import, with commas between', help, suggestion: 'all', accept})});
		} else {
			session.set({dialog: undefined});
			tellProblems(session, 'Not imported', error);
		}
	}
}
