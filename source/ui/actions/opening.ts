import {statSync} from 'node:fs';
import path from 'node:path';
import {loadFile} from '../../files/load.js';
import {MissingParameters} from '../../files/read-content.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {type Document, keptFor} from '../state/document.js';
import type {Session} from '../state/session.js';
import {type PickerEntry, startingPosition} from '../state/state.js';
import {stationOrder} from '../timetable/line-order.js';
import {aboutPage} from '../views/about.js';
import {askForParameters} from './course-map.js';
import {askForExistingFile, resolvePath, tellProblems} from './disk.js';
import {importFrom} from './importing.js';
import {withSavedTimetables} from './keeping.js';
import {onceSaved} from './leaving.js';
import {pickerEntries, refreshPicker, startDraft} from './picking.js';
import {documentOf} from './reading.js';
import {bringBack, mentionAutosaves, offerAutosaveOf} from './recovering.js';

export function open(session: Session, document: Document): void {
	const [first, second = first] = stationOrder(document.scenario);
	const cursor = {...startingPosition.cursor, place: first};
	session.set({
		...startingPosition,
		cursor,
		destination: second,
		document,
		screen: 'setup',
	});
	// A timetable that came with the document opens with no search of any kind.
	if (document.opened || (keptFor(document) && session.answer.solution)) session.set({screen: 'explore'});
}

const offerAutosave = (session: Session, file: string): boolean =>
	offerAutosaveOf(session, file, document => open(session, document));

/** Throws when the file does not load. */
function openFile(session: Session, name: string, overrides: Overrides): void {
	try {
		const {document, warning} = withSavedTimetables(session, documentOf(session, loadFile(name, overrides), overrides));
		open(session, document);
		if (warning) session.tell(warning, 'warn');
		offerAutosave(session, document.origin);
	} catch (error) {
		if (!(error instanceof MissingParameters)) throw error;
		askForParameters(session, path.basename(name), error, given => tryToOpen(session, name, {...overrides, ...given}));
	}
}

function tryToOpen(session: Session, name: string, overrides: Overrides): void {
	try {
		openFile(session, name, overrides);
	} catch (error) {
		tellProblems(session, 'Not opened', error);
	}
}

function openEntry(
	session: Session,
	{path: file, kind, autosave}: Omit<PickerEntry, 'name' | 'bundled'>,
): void | Promise<void> {
	if (kind === 'new') return startDraft(session);
	if (autosave) return bringBack(session, autosave, document => open(session, document));
	return onceSaved(session, 'open the other', () => {
		if (kind === 'scenario') tryToOpen(session, file, session.host.overrides);
		else importFrom(session, file, document => open(session, document));
	});
}

export function openChosen(session: Session): void | Promise<void> {
	const {picker} = session.state;
	const entry = pickerEntries(picker)[picker.chosen];
	return entry && openEntry(session, entry);
}

export function askForPath(session: Session): void {
	const help = 'The path of a scenario, a saved timetable, a GTFS feed or a CSV list.';
	askForExistingFile(session, {title: 'Open', help, risky: session.state.document !== undefined}, file => {
		const imported = statSync(file, {throwIfNoEntry: false})?.isDirectory() || /\.(zip|[ct]sv)$/i.test(file);
		return openEntry(session, {path: file, kind: imported ? 'feed' : 'scenario'});
	});
}

export function showAbout(session: Session): void {
	if (session.state.document) session.set({dialog: aboutPage(session.state.document)});
}

/** The picker, or the file named on the command line. Throws when that does not load and has no autosave. */
export function begin(session: Session, file?: string): void {
	try {
		if (file !== undefined) openFile(session, file, session.host.overrides);
	} catch (error) {
		if (file === undefined || !offerAutosave(session, resolvePath(session, file))) throw error;
		tellProblems(session, 'Not opened', error);
	}
	if (!session.state.dialog && !session.state.notice) mentionAutosaves(session);
	if (!session.state.document) refreshPicker(session);
	// A course map's questions are asked over the picker, which should be on that map.
	const {picker} = session.state;
	const own = file === undefined ? -1 : picker.entries.findIndex(entry => entry.path === resolvePath(session, file));
	if (own >= 0) session.set({picker: {...picker, chosen: own}});
}
