import {existsSync} from 'node:fs';
import path from 'node:path';
import {cachedTimetable} from '../../files/cached-timetable.js';
import {type Kept, keptContent, readKept, thoseThatFit, timetableFileOf} from '../../files/kept-timetables.js';
import type {LoadedFile} from '../../files/load.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import type {Scenario} from '../../model/scenario.js';
import {questionOf} from '../state/answers.js';
import {type Document, holdsScenario, keptFor, newDocument, type Stored, timetablesToSave} from '../state/document.js';
import {isTaken, keptIn, openedAsKept, openedIn, standingOf} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {fingerprintOf, problemsOf, shortened} from './disk.js';

/** Where the document's timetables are saved, if it has such a place. */
export const timetableFileFor = (document: Document): string | undefined =>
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
