import {existsSync} from 'node:fs';
import path from 'node:path';
import {hasStations} from '../../editing/new-line.js';
import {bundledFolder} from '../../files/catalogue.js';
import {timetableFileOf} from '../../files/kept-timetables.js';
import {renamingBetween} from '../../model/renaming.js';
import type {Action} from '../state/dialog.js';
import {
	type Document,
	hasUnsavedEdits,
	holdsScenario,
	isUnsaved,
	released,
	stemOf,
	timetablesToSave,
	titleOf,
	withChosen,
} from '../state/document.js';
import {isTaken, keptIn, sameRules, sameTimetable} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {askForFile, askToReplace, fingerprintOf, resolvePath, shortened, tellProblems} from './disk.js';
import {take} from './editing.js';
import {isForeign, lookAtDisk, store, storeOnceSolved} from './reading.js';

/** Where to save, and which of the two files may be replaced. */
type Target = {readonly file: string; readonly overwrite: boolean; readonly overwriteTimetables: boolean};

/** Gives the document as it is once saved. */
async function writeScenario(before: Document, {file, overwrite}: Target): Promise<Document> {
	const [{scenarioText}, {writeAtomic}] = await Promise.all([
		import('../../files/save.js'),
		import('../../files/write.js'),
	]);
	const format = /\.json$/i.test(file) || (file === before.path && before.format === 'json') ? 'json' : 'yaml';
	const {scenario, renames} = before;
	const renamed = renamingBetween(before.savedRenames, renames);
	const text = scenarioText(scenario, {...before, path: before.origin, renamed}, format);
	await writeAtomic(file, text, {overwrite});
	return {
		...before,
		...{path: file, origin: file, format, text, fingerprint: fingerprintOf(file), disk: undefined},
		...{saved: scenario, savedRenames: renames, beforeToggles: undefined},
		bundled: path.dirname(file) === bundledFolder,
		// What the flags said is in the file now, and a reload must not put it back over later edits.
		overrides: {},
	};
}

/** Writes the scenario and then its timetables, and tells how it went. False if the scenario was not written. */
async function write(session: Session, target: Target): Promise<boolean> {
	const {file} = target;
	const before = session.state.document;
	if (!before) return false;
	const timetables = timetablesToSave(before, session.answer.solution?.timetable);
	try {
		const stored = file === before.path ? before.stored : {timetables: []};
		const document = await writeScenario(before, target);
		session.set({document: {...document, stored, chosen: timetables.filter(isTaken), solvesAgain: false}});
	} catch (error) {
		tellProblems(session, 'Not saved', error);
		return false;
	}
	const saved = `Saved ${shortened(session, file)}`;
	const hasOwn = timetables.some(kept => sameRules(kept.scenario, before.scenario));
	if (!hasOwn) storeOnceSolved(session, file, before.scenario);
	if (timetables.length === 0) {
		session.tell(saved, 'good');
		return true;
	}
	const problem = await store(session, file, timetables, target.overwriteTimetables);
	const what = hasOwn ? 'its timetable' : 'what you chose for other settings';
	if (problem) session.tell(`${saved}, but not every timetable: ${problem}`, 'warn');
	else session.tell(`${saved}, and kept ${what} in ${shortened(session, timetableFileOf(file))}`, 'good');
	return true;
}

/** Asks before it replaces someone else's timetables. It goes on to `then` only if nothing is left unsaved. */
async function saveTo(session: Session, file: string, overwrite: boolean, then?: Action): Promise<void> {
	await session.saving;
	const {document} = session.state;
	if (!document) return;
	const go = async (overwriteTimetables: boolean): Promise<void> => {
		const isWritten = await session.whileSaving(() => write(session, {file, overwrite, overwriteTimetables}));
		if (isWritten && session.state.document && !isUnsaved(session.state.document)) await then?.();
	};
	const beside = timetableFileOf(file);
	if (!isForeign(document, beside)) return go(existsSync(beside));
	if (timetablesToSave(document, session.answer.solution?.timetable).length === 0) return go(false);
	const text = `${shortened(session, beside)} is where the timetable goes, but it holds something else.`;
	askToReplace(
		session,
		text,
		() => go(true),
		() => askForName(session, then),
	);
}

function askForName(session: Session, then?: Action): void {
	const {document} = session.state;
	if (!document) return;
	const extension = document.format === 'json' ? 'json' : 'yaml';
	const isFree = (file: string): boolean => !existsSync(file) && !isForeign(document, timetableFileOf(file));
	let suggestion = `${stemOf(document)}.${extension}`;
	for (let k = 2; !isFree(resolvePath(session, suggestion)); k++) suggestion = `${stemOf(document)}-${k}.${extension}`;
	const help = 'A name that ends in .json is written as JSON, any other as YAML.';
	askForFile(session, {title: 'Save the scenario as', help, suggestion}, (file, overwrite) =>
		saveTo(session, file, overwrite, then),
	);
}

function saveInPlace(session: Session, then?: Action): void | Promise<void> {
	const {document} = session.state;
	const file = document?.path;
	if (!document || file === undefined || !holdsScenario(document)) return askForName(session, then);
	const replace = (): Promise<void> => saveTo(session, file, true, then);
	const ask = (text: string): void => askToReplace(session, text, replace, () => askForName(session, then));
	if (document.bundled) return ask(`${path.basename(file)} is a bundled scenario: replacing it changes it for good.`);
	if (!existsSync(file)) return saveTo(session, file, false, then);
	if (fingerprintOf(file) !== document.fingerprint)
		return ask(`${shortened(session, file)} has changed on disk since it was read.`);
	return replace();
}

/** After an undo, or after solving again, the timetable on screen may not be the one that the user took or saved. */
function onceTimetableIsSettled(session: Session, then: Action): void | Promise<void> {
	const {document} = session.state;
	const {solution, source = 'as saved'} = session.answer;
	const kept =
		document && keptIn([...document.chosen.filter(isTaken), ...document.stored.timetables], document.scenario);
	if (!kept || !solution || sameTimetable(kept.timetable, solution.timetable)) return then();
	const takeShown = (): void | Promise<void> => {
		if (take(session, solution, source, 'choosing the timetable on screen')) return then();
	};
	const keepEarlier = (): void | Promise<void> => {
		const now = session.state.document;
		if (now) session.set({document: withChosen(released(now), kept)});
		return then();
	};
	const text =
		'The timetable on screen is not the one that you took or saved for these settings. Save it in its place?';
	const yes = {label: 'save the one on screen', run: takeShown};
	session.ask({title: 'Two timetables', text, yes, no: {label: 'keep the earlier one', run: keepEarlier}});
}

export const save = (session: Session, then?: Action): void | Promise<void> =>
	onceTimetableIsSettled(session, () => saveInPlace(session, then));

export const saveAs = (session: Session): void | Promise<void> =>
	onceTimetableIsSettled(session, () => askForName(session));

function whatToSave(document: Document): string {
	const title = titleOf(document);
	if (document.disk?.isGone) return `The file of ${title} is gone from the disk. Save it again?`;
	if (document.path === undefined || hasUnsavedEdits(document)) return `Save the changes to ${title}?`;
	if (document.disk) return `The file no longer holds ${title} as you have it here. Save it?`;
	return `Save the timetable that you chose for ${title}?`;
}

/** Goes on at once, or, with unsaved work, after the user has saved or dropped it. */
export function onceSaved(session: Session, verb: string, then: Action): void | Promise<void> {
	lookAtDisk(session);
	const {document} = session.state;
	if (!document || !isUnsaved(document)) return then();
	session.ask({
		title: 'Unsaved work',
		text: whatToSave(document),
		yes: {label: `save and ${verb}`, run: () => save(session, then)},
		no: {label: `${verb} without saving`, run: then},
		quits: verb === 'quit',
	});
}

function onceExported(session: Session, then: Action): void | Promise<void> {
	if (session.exports.size === 0) return then();
	const yes = {label: 'give it up and quit', run: then};
	session.ask({title: 'Unfinished export', text: 'An export is still being written. Quit?', yes, quits: true});
}

/** Goes on at once, or after the user has agreed to lose the stations of a new network. */
export function onceDrafted(session: Session, verb: string, then: Action): void | Promise<void> {
	if (!hasStations(session.state.draft)) return then();
	session.ask({
		title: 'Unfinished network',
		text: 'The stations of the new network would be lost. Go on?',
		yes: {label: `drop them and ${verb}`, run: then},
		quits: verb === 'quit',
	});
}

/** Ctrl-C at any of these questions quits without answering it, so what is unsaved is offered at the next start. */
export function quit(session: Session, code: number): void | Promise<void> {
	const {dialog} = session.state;
	if (dialog?.kind === 'question' && dialog.quits) return session.host.exit(code);
	const exit = (): void => {
		session.close({dropsWork: true});
		session.host.exit(code);
	};
	return onceSaved(session, 'quit', () => onceExported(session, () => onceDrafted(session, 'quit', exit)));
}
