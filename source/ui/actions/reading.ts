import {existsSync, unwatchFile, watchFile} from 'node:fs';
import path from 'node:path';
import {
	cachedTimetable,
	type Kept,
	keptContent,
	readKept,
	thoseThatFit,
	timetableFileOf,
} from '../../files/kept-timetables.js';
import {type LoadedFile, loadFile} from '../../files/load.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import type {Extensions, Scenario} from '../../model/scenario.js';
import {questionOf} from '../state/answers.js';
import {
	type Document,
	edited,
	hasUnsavedEdits,
	holdsScenario,
	keptFor,
	newDocument,
	type Stored,
	timetablesToSave,
} from '../state/document.js';
import {isTaken, keptIn, openedAsKept, openedIn, standingOf} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {fingerprintOf, problemsOf, shortened} from './disk.js';
import {withValues} from './editing.js';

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

/** Where the document's timetables are saved, if it has such a place. */
const timetableFileFor = (document: Document): string | undefined =>
	document.path !== undefined && holdsScenario(document) ? timetableFileOf(document.path) : undefined;

function cachedFor({host}: Session, {path: scenarioFile, fingerprint, saved: scenario}: Document): Kept[] {
	// A scenario that came down a pipe was never saved.
	if (!scenarioFile || !fingerprint || !existsSync(scenarioFile)) return [];
	const whose = {cacheFolder: host.cacheFolder(), scenarioFile, question: questionOf(scenario)};
	const timetable = cachedTimetable(whose, scenario);
	return timetable ? [{scenario, timetable, role: 'taken', source: 'as saved'}] : [];
}

/** The timetables that are saved for the document. Nothing that is wrong with them stops it from opening. */
export function readStored(session: Session, document: Document): {stored: Stored; problem?: string} {
	const file = timetableFileFor(document);
	if (!file) return {stored: document.stored};
	const fingerprint = fingerprintOf(file);
	try {
		const {timetables, isOurs} = readKept(file);
		const cached = keptIn(timetables, document.saved) ? [] : cachedFor(session, document);
		return {stored: {timetables: [...timetables, ...cached], fingerprint, isOurs}};
	} catch (error) {
		return {stored: {fingerprint, timetables: []}, problem: problemsOf(session, error)[0]};
	}
}

/** Why none of the saved timetables is shown, if there are some. */
function whyUnused(document: Document): string | undefined {
	if (document.opened?.held || document.stored.timetables.length === 0) return undefined;
	const kept = keptFor(document);
	if (!kept) return 'it was saved for other settings, and comes back with them';
	return standingOf(kept, document.scenario).status === 'valid' ? undefined : 'it breaks a rule';
}

/** A file that was just read, with the timetables that were saved with it, and anything to be said about them. */
export function withSavedTimetables(session: Session, bare: Document): {document: Document; warning?: string} {
	const {stored, problem} = readStored(session, bare);
	const opened = bare.opened ?? openedIn(stored.timetables);
	const document = {...bare, stored, opened, chosen: stored.timetables.filter(isTaken)};
	const cause = problem ?? whyUnused(document);
	return {document, warning: cause && `The saved timetable is not shown: ${cause}`};
}

/** Whether writing there would replace anything but what this document has read or written. */
export const isForeign = ({stored}: Document, file: string): boolean =>
	existsSync(file) && !(stored.isOurs && stored.fingerprint && stored.fingerprint === fingerprintOf(file));

/** Writes the timetables beside the scenario's file. Gives the cause of a failure. */
export async function store(
	session: Session,
	scenarioFile: string,
	wanted: readonly Kept[],
	mayReplace: boolean,
): Promise<string | undefined> {
	const {writeAtomic} = await import('../../files/write.js');
	const [file, timetables] = [timetableFileOf(scenarioFile), thoseThatFit(wanted)];
	try {
		await writeAtomic(file, keptContent(timetables), {overwrite: mayReplace});
	} catch (error) {
		return problemsOf(session, error)[0];
	}
	const {document} = session.state;
	const stored = {timetables, fingerprint: fingerprintOf(file), isOurs: true};
	if (document?.path === scenarioFile) session.set({document: {...document, stored}});
	if (timetables.length === wanted.length) return undefined;
	return `${shortened(session, file)} has no room for those of other settings; go back to each and export it`;
}

/** For a save made during the search. It lapses once the file holds another scenario, or another is open. */
export function storeOnceSolved(session: Session, scenarioFile: string, scenario: Scenario): void {
	const stop = session.subscribe(async () => {
		const {document} = session.state;
		if (document?.path !== scenarioFile || document.saved !== scenario) return stop();
		const {solution} = session.solver.answers.to(scenario);
		if (!solution || session.saving) return;
		stop();
		if (keptIn(document.stored.timetables, scenario)) return;
		// What the user has chosen since then is not saved behind their back.
		const opened = openedIn(document.stored.timetables);
		const timetables = timetablesToSave({...document, scenario, chosen: [], opened}, solution.timetable);
		const file = timetableFileOf(scenarioFile);
		const problem = await session.whileSaving(() =>
			store(session, scenarioFile, timetables, !isForeign(document, file)),
		);
		if (problem) session.tell(`Not every timetable was saved: ${problem}`, 'warn');
		else session.tell(`Kept the timetable in ${shortened(session, file)}`, 'good');
	});
}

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
