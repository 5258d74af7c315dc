import {existsSync, unwatchFile, watchFile} from 'node:fs';
import {timetableFileOf} from '../../files/kept-timetables.js';
import {loadFile} from '../../files/load.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import type {Extensions, Scenario} from '../../model/scenario.js';
import {type Document, edited, hasUnsavedEdits, holdsScenario} from '../state/document.js';
import type {Session} from '../state/session.js';
import {fingerprintOf, problemsOf, shortened} from './disk.js';
import {withValues} from './editing.js';
import {documentOf, readStored, timetableFileFor} from './keeping.js';

/** Polling, because editors save by renaming a new file into place, which ends an event-based watch. */
const pollMilliseconds = 150;

/** The user's toggles stay as they are, except those that the file itself has just changed. */
function withKeptToggles({scenario, saved}: Document, fresh: Scenario): Scenario {
	const names = Object.keys({...saved.extensions, ...fresh.extensions}) as (keyof Extensions)[];
	const changed = names.filter(name => fresh.extensions[name] !== saved.extensions[name]);
	const extensions = withValues(
		scenario.extensions,
		Object.fromEntries(changed.map(name => [name, fresh.extensions[name]])),
	);
	// The user's period may be no whole number of the file's new slots.
	return validateScenario({...fresh, extensions}).length === 0 ? {...fresh, extensions} : fresh;
}

function readAgain(session: Session, force: boolean): void {
	const {document} = session.state;
	if (!document?.path) return;
	const fingerprint = fingerprintOf(document.path);
	if (fingerprint === document.fingerprint) {
		if (document.disk) session.set({document: {...document, disk: undefined}});
		return;
	}
	if (!existsSync(document.path)) {
		if (!document.disk?.isGone) session.set({document: {...document, disk: {isGone: true}}});
		return;
	}
	try {
		const file = loadFile(document.path, document.overrides);
		if (!force && (hasUnsavedEdits(document) || session.foreground)) {
			session.set({document: {...document, disk: {}}});
			return;
		}
		const scenario = withKeptToggles(document, file.scenario);
		const {past} = edited(document, scenario, 'reloading the file');
		// A menu's items may name stations that are gone.
		const dialog = session.state.dialog?.kind === 'menu' ? undefined : session.state.dialog;
		const [warning = ''] = file.warnings.map(text => shortened(session, text));
		const notice = {
			text: `The file changed on disk and was reloaded. ${warning}`,
			tone: warning ? 'warn' : 'accent',
		} as const;
		// The file has the names that it was saved with.
		const names = {renames: document.savedRenames, savedRenames: document.savedRenames};
		const fresh = documentOf(session, file, document.overrides);
		const {opened, stored} = holdsScenario(fresh) && holdsScenario(document) ? document : fresh;
		const timetables = {opened, stored, chosen: document.chosen};
		session.set({
			document: {...fresh, ...names, ...timetables, fingerprint, scenario, beforeToggles: fresh.scenario, past},
			dialog,
			notice,
			fault: undefined,
		});
	} catch (error) {
		session.set({document: {...document, disk: {problems: problemsOf(session, error)}}});
	}
}

/** What the user chose stays in the document, and is unsaved if the file has lost it. */
function readTimetablesAgain(session: Session): void {
	const {document} = session.state;
	const file = document && timetableFileFor(document);
	if (!file || fingerprintOf(file) === document.stored.fingerprint) return;
	session.set({document: {...document, stored: {...readStored(session, document).stored, isOurs: false}}});
}

/** Takes in whatever another program has done to the document's files. */
export function lookAtDisk(session: Session): void {
	if (session.saving) return;
	readAgain(session, false);
	readTimetablesAgain(session);
}

/** Unsaved edits go into the history, so undo brings them back. */
export const reload = (session: Session): void => readAgain(session, true);

/** Reloads the file whenever it is saved elsewhere, unless that would lose edits. Returns what stops it. */
export function watchDocument(session: Session, file: string | undefined): (() => void) | undefined {
	if (file === undefined) return undefined;
	const look = (): void => {
		if (session.state.document?.path === file) lookAtDisk(session);
	};
	const files = [file, timetableFileOf(file)];
	for (const one of files) watchFile(one, {interval: pollMilliseconds, persistent: false}, look);
	// The watch takes its first reading a moment from now, and would miss a save made before that.
	const first = setTimeout(look, pollMilliseconds);
	return () => {
		clearTimeout(first);
		for (const one of files) unwatchFile(one, look);
	};
}
