import {statSync} from 'node:fs';
import path from 'node:path';
import {type Autosave, damaged, daysKept} from '../../files/autosave-folder.js';
import {listScenarios} from '../../files/catalogue.js';
import {loadFile} from '../../files/load.js';
import {MissingParameters} from '../../files/read-content.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {limits} from '../../model/limits.js';
import {stationOrder} from '../../model/station-order.js';
import {documentIn, draftIn} from '../state/autosaver.js';
import {matching} from '../state/dialog.js';
import {type Document, keptFor} from '../state/document.js';
import type {Session} from '../state/session.js';
import {type Picker, type PickerEntry, startingPosition} from '../state/state.js';
import {meanings} from '../text/words.js';
import {askForExistingFile, resolvePath, tellProblems} from './disk.js';
import {wholeNumberProblem} from './editing.js';
import {importFrom} from './importing.js';
import {documentOf, lookAtDisk, readStored, withSavedTimetables} from './reading.js';
import {onceDrafted, onceSaved} from './saving.js';

export function open(session: Session, document: Document): void {
	const [first, second = first] = stationOrder(document.scenario);
	const cursor = {...startingPosition.cursor, place: first};
	session.set({...startingPosition, cursor, destination: second, document, screen: 'setup'});
	// A timetable that came with the document opens with no search of any kind.
	if (document.opened || (keptFor(document) && session.answer.solution)) session.set({screen: 'explore'});
}

/** Throws when the file does not load. */
function openFile(session: Session, name: string, overrides: Overrides): void {
	try {
		const {document, warning} = withSavedTimetables(session, documentOf(session, loadFile(name, overrides), overrides));
		open(session, document);
		if (warning) session.tell(warning, 'warn');
		offerAutosaveOf(session, document.origin);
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
	if (autosave) return bringBack(session, autosave);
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

/** The picker, or the file named on the command line. Throws when that does not load and has no autosave. */
export function begin(session: Session, file?: string): void {
	try {
		if (file !== undefined) openFile(session, file, session.host.overrides);
	} catch (error) {
		if (file === undefined || !offerAutosaveOf(session, resolvePath(session, file))) throw error;
		tellProblems(session, 'Not opened', error);
	}
	if (!session.state.dialog && !session.state.notice) mentionAutosaves(session);
	if (!session.state.document) refreshPicker(session);
	// A course map's questions are asked over the picker, which should be on that map.
	const {picker} = session.state;
	const own = file === undefined ? -1 : picker.entries.findIndex(entry => entry.path === resolvePath(session, file));
	if (own >= 0) session.set({picker: {...picker, chosen: own}});
}

const newNetwork: PickerEntry = {name: 'New network', path: '', bundled: false, kind: 'new'};

const autosaveEntry = (autosave: Autosave): PickerEntry[] =>
	autosave.summary
		? [{name: `Unsaved: ${autosave.summary.title}`, path: autosave.file, bundled: false, kind: 'autosave', autosave}]
		: [];

/** "New network" and the autosaves are the first rows, but never take Enter from a file that a filter has found. */
export function pickerEntries({entries, filter}: Picker): PickerEntry[] {
	const found = matching(entries, filter, ({name}) => name);
	const isFile = ({kind}: PickerEntry): boolean => kind !== 'new' && kind !== 'autosave';
	return filter.trim() === '' ? found : [...found.filter(isFile), ...found.filter(entry => !isFile(entry))];
}

export function refreshPicker(session: Session): void {
	const {picker} = session.state;
	const autosaves = session.autosaver.folder.list().flatMap(autosaveEntry);
	const fresh = {...picker, entries: [newNetwork, ...autosaves, ...listScenarios(session.host.folder)]};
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

export const writtenText = ({summary}: Autosave): string =>
	new Date(summary?.written ?? 0).toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'});

function decline(session: Session, {file}: Autosave): void {
	session.autosaver.folder.decline(file);
	refreshPicker(session);
}

/** Timetables that were saved since the autosave are someone else's. */
function withDisk(session: Session, document: Document): Document {
	const {stored} = readStored(session, document);
	return {...document, stored: {...stored, isOurs: stored.fingerprint === document.stored.fingerprint}};
}

function restore(session: Session, autosave: Autosave): void {
	const {autosaver} = session;
	const {file, summary} = autosave;
	try {
		const values = autosaver.folder.read(file);
		if (summary?.isDraft) session.set({draft: draftIn(values, file), drafting: true});
		else open(session, withDisk(session, documentIn(values, file)));
	} catch (error) {
		tellProblems(session, 'Not brought back', error);
		decline(session, autosave);
		return;
	}
	session.tell(`Brought back the unsaved work of ${writtenText(autosave)}.`, 'good');
	lookAtDisk(session);
	// The old copy goes only once this app has one of its own.
	autosaver.flush();
	if (!autosaver.problem) autosaver.folder.remove(file);
	refreshPicker(session);
}

function bringBack(session: Session, autosave: Autosave): void | Promise<void> {
	const once = autosave.summary?.isDraft ? onceDrafted : onceSaved;
	return once(session, 'open the other', () => restore(session, autosave));
}

/** Asks about the newest autosave of this file. False if there is none to ask about. */
function offerAutosaveOf(session: Session, file: string): boolean {
	const {folder} = session.autosaver;
	const autosave = folder.list().find(({summary, isDeclined}) => summary?.path === file && !isDeclined);
	if (!autosave) return false;
	const putOff = (): void => {
		decline(session, autosave);
		session.tell(`It stays in the list of scenarios for ${daysKept} days.`);
	};
	const text = `Unsaved work on ${autosave.summary?.title} is left from ${writtenText(autosave)}. Bring it back?`;
	const yes = {label: 'bring it back', run: () => restore(session, autosave)};
	session.ask({title: 'Autosave', text, yes, no: {label: 'not now', run: putOff}});
	return true;
}

/** For a start with something else in mind: a notice takes no key. A damaged autosave is mentioned once. */
function mentionAutosaves(session: Session): void {
	const {folder} = session.autosaver;
	const waiting = folder.list().filter(({isDeclined}) => !isDeclined);
	const damagedOne = waiting.find(({summary}) => !summary);
	if (damagedOne) {
		tellProblems(session, 'Not brought back', damaged(damagedOne.file));
		decline(session, damagedOne);
	} else if (waiting.length > 0) {
		const where = session.state.screen === 'picker' ? 'It is in the list' : 'p lists it';
		session.tell(`Unsaved work on ${waiting[0].summary?.title} was autosaved. ${where}.`);
	}
}

/** A course map is only a network: asks for its fleet and times, one after another. */
function askForParameters(
	session: Session,
	name: string,
	{missing, network}: MissingParameters,
	done: (given: Overrides) => void,
): void {
	// Time for one train to run over every track, stopping for a minute after each.
	const tour = network.segments.reduce((sum, {minutes, oneWay}) => sum + (minutes + 1) * (oneWay ? 1 : 2), 0);
	const minutes = (value: number): number => Math.max(1, Math.min(value, limits.timeSlots));
	const suggestions: Overrides = {
		slow: 1,
		fast: 0,
		timeWait: 1,
		timeSlots: minutes(4 * tour),
		timeWindow: minutes(tour),
		travelDuration: minutes(tour),
	};
	const ask = (k: number, given: Overrides): void => {
		const key = missing[k];
		const fleet = key === 'slow' || key === 'fast';
		session.prompt({
			title: `${name}: ${fleet ? `${key} trains` : key} (${k + 1} of ${missing.length})`,
			help: `A map has no fleet and no times. ${meanings[key]}`,
			suggestion: String(suggestions[key]),
			check: text =>
				wholeNumberProblem(text, fleet || key === 'timeWait' ? 0 : 1, fleet ? limits.trains : limits.timeSlots),
			accept: text => {
				const all = {...given, [key]: Number(text)};
				if (k + 1 < missing.length) ask(k + 1, all);
				else done(all);
			},
		});
	};
	ask(0, {});
}
