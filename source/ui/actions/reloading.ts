import {unwatchFile, watchFile} from 'node:fs';
import {loadFile} from '../../formats/load.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import type {Extensions, Scenario} from '../../model/scenario.js';
import {type Document, edited, isUnsaved} from '../state/document.js';
import type {Session} from '../state/session.js';
import {fingerprintOf, problemsOf, shortened} from './disk.js';
import {withValues} from './editing.js';
import {documentOf} from './opening.js';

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
	try {
		const file = loadFile(document.path, document.overrides);
		if (!force && (isUnsaved(document) || session.foreground)) {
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
		session.set({
			document: {...documentOf(session, file, document.overrides), ...names, fingerprint, scenario, past},
			dialog,
			notice,
			fault: undefined,
		});
	} catch (error) {
		session.set({document: {...document, disk: {problems: problemsOf(session, error)}}});
	}
}

/** Unsaved edits go into the history, so undo brings them back. */
export const reload = (session: Session): void => readAgain(session, true);

/** Reloads the file whenever it is saved elsewhere, unless that would lose edits. Returns what stops it. */
export function watchDocument(session: Session, file: string | undefined): (() => void) | undefined {
	if (file === undefined) return undefined;
	const look = (): void => {
		if (session.state.document?.path === file && !session.saving) readAgain(session, false);
	};
	watchFile(file, {interval: pollMilliseconds, persistent: false}, look);
	// The watch takes its first reading a moment from now, and would miss a save made before that.
	const first = setTimeout(look, pollMilliseconds);
	return () => {
		clearTimeout(first);
		unwatchFile(file, look);
	};
}
