import {statSync} from 'node:fs';
import path from 'node:path';
import {listScenarios} from '../../formats/catalogue.js';
import {type LoadedFile, loadFile} from '../../formats/load.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {MissingParameters} from '../../formats/scenario/read.js';
import type {Document} from '../state/document.js';
import type {Session} from '../state/session.js';
import {type Picker, type PickerEntry, startingPosition} from '../state/state.js';
import {matching} from '../text/search.js';
import {stationOrder} from '../timetable/line-order.js';
import {aboutPage} from '../views/about.js';
import {askForParameters} from './course-map.js';
import {askForExistingFile, fingerprintOf, resolvePath, shortened, tellProblems} from './disk.js';
import {importFrom} from './importing.js';
import {timetableKeptFor} from './keeping.js';
import {onceSaved} from './saving.js';

const newNetwork: PickerEntry = {name: 'New network', path: '', bundled: false, kind: 'new'};

/** "New network" is the first row, but never takes Enter from a file that a filter has found. */
export function pickerEntries({entries, filter}: Picker): PickerEntry[] {
	const found = matching(entries, filter, ({name}) => name);
	if (filter.trim() === '' || !found.includes(newNetwork)) return found;
	return [...found.filter(entry => entry !== newNetwork), newNetwork];
}

export function refreshPicker(session: Session): void {
	const {picker} = session.state;
	const fresh = {...picker, entries: [newNetwork, ...listScenarios(session.host.folder)]};
	const chosen = pickerEntries(fresh).findIndex(entry => entry.path === pickerEntries(picker)[picker.chosen]?.path);
	session.set({picker: {...fresh, chosen: Math.max(0, chosen)}});
}

/** The open scenario stays open, edits and all, until another is chosen. */
export function backToPicker(session: Session): void {
	refreshPicker(session);
	const {picker} = session.state;
	const chosen = picker.entries.findIndex(entry => entry.path === session.state.document?.path);
	session.set({
		screen: 'picker',
		editing: false,
		nearMissOpen: false,
		picker: {...picker, filter: '', chosen: Math.max(0, chosen)},
	});
}

/** The draft lies over the picker, which is where Escape leads. */
export function startDraft(session: Session): void {
	if (session.state.screen !== 'picker') backToPicker(session);
	session.set({drafting: true});
}

export function open(session: Session, document: Document): void {
	const [first, second = first] = stationOrder(document.scenario);
	const cursor = {...startingPosition.cursor, place: first};
	session.set({
		...startingPosition,
		cursor,
		destination: second,
		document,
		screen: document.opened ? 'explore' : 'setup',
	});
}

/** A timetable that was kept with a save opens with no search of any kind. */
function takeKeptTimetable(session: Session, {path: file, scenario}: LoadedFile): void {
	const timetable = timetableKeptFor(session, file, scenario);
	if (!timetable) return;
	session.solver.prefer({scenario, timetable}, 'as saved');
	session.set({screen: 'explore'});
}

export function documentOf(session: Session, file: LoadedFile, overrides: Overrides): Document {
	const {format, bundled, text, scenario, saved: timetable} = file;
	const warnings = file.warnings.map(warning => shortened(session, warning));
	const absolute = path.resolve(file.path);
	const stored = {
		path: absolute,
		origin: absolute,
		fingerprint: fingerprintOf(absolute),
		format,
		bundled,
		text,
		warnings,
	};
	const opened = timetable && ({scenario, timetable, source: 'from the file', held: true} as const);
	return {...stored, overrides, opened, scenario, saved: scenario, disk: undefined, past: [], future: []};
}

/** Throws when the file does not load. */
function openFile(session: Session, name: string, overrides: Overrides): void {
	try {
		const file = loadFile(name, overrides);
		open(session, documentOf(session, file, overrides));
		if (!file.saved) takeKeptTimetable(session, file);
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

function openEntry(session: Session, {path: file, kind}: Pick<PickerEntry, 'path' | 'kind'>): void | Promise<void> {
	if (kind === 'new') return startDraft(session);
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

/** The picker, or the file named on the command line. Throws when that does not load. */
export function begin(session: Session, file?: string): void {
	if (file !== undefined) openFile(session, file, session.host.overrides);
	if (!session.state.document) refreshPicker(session);
	// A course map's questions are asked over the picker, which should be on that map.
	const {picker} = session.state;
	const own = file === undefined ? -1 : picker.entries.findIndex(entry => entry.path === resolvePath(session, file));
	if (own >= 0) session.set({picker: {...picker, chosen: own}});
}
