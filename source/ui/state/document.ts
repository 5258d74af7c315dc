import path from 'node:path';
import type {Kept} from '../../files/kept-timetables.js';
import type {LoadedFile} from '../../files/load.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import type {Rename} from '../../model/renaming.js';
import type {Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../timetable/timetable.js';
import {type Answer, questionOf} from './answers.js';
import {isTaken, keptIn, type Opened, openedAsKept, sameRules, sameTimetable, withKept} from './kept.js';

/** All that the user has made or chosen, as undo brings it back. */
type Version = {
	readonly scenario: Scenario;
	/** While the last changes were toggles: the scenario before them. */
	readonly beforeToggles?: Scenario;
	/** The timetables that the user has chosen, each with its scenario. They stay when edits lead elsewhere. */
	readonly chosen: readonly Kept[];
	/** The user has asked for this scenario to be solved again, so its timetable waits until the next change. */
	readonly solvesAgain?: boolean;
	/** The timetable that came with the file or the import. */
	readonly opened?: Opened;
	/** The renames of stations that led to `scenario`. */
	readonly renames?: readonly Rename[];
};

type Change = Version & {readonly label: string};

/** The timetables on disk, and the fingerprint of their file. Only one that `isOurs` is replaced without asking. */
export type Stored = {readonly timetables: readonly Kept[]; readonly fingerprint?: string; readonly isOurs?: boolean};

/** The open scenario and its timetables, their history, and how they stand to the disk. */
export type Document = Version &
	Pick<LoadedFile, 'format' | 'bundled' | 'text' | 'warnings'> & {
		/** Absent for an import or a new network that was never saved. */
		readonly path?: string;
		/** The file's name, or the feed's; empty for a new network. */
		readonly origin: string;
		/** Applied again on every reload. */
		readonly overrides: Overrides;
		/** As last read or written. */
		readonly saved: Scenario;
		readonly savedRenames?: readonly Rename[];
		/** The fingerprint of the file's bytes at that moment. */
		readonly fingerprint?: string;
		/** Set while the file differs from that: with `problems` if it does not load. */
		readonly disk?: {readonly problems?: readonly string[]; readonly isGone?: boolean};
		readonly stored: Stored;
		readonly past: readonly Change[];
		readonly future: readonly Change[];
	};

/** With no file, no timetable and no history. */
export const newDocument = (scenario: Scenario): Document => ({
	...{origin: '', format: 'yaml', bundled: false, text: '', warnings: [], overrides: {}},
	...{scenario, saved: scenario, chosen: [], stored: {timetables: []}, past: [], future: []},
});

const longestHistory = 200;

const longestStem = 40;

/** "a-to-b", from "A to B". */
const stemFrom = (name = ''): string =>
	[...name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, longestStem).join('').replace(/^-|-$/g, '');

/** What the names of its files start with. */
export const stemOf = ({origin, scenario}: Document): string =>
	path.parse(origin).name || stemFrom(scenario.name) || 'scenario';

/** Its file, or why it has none. */
export const whereabouts = ({path: file, origin}: Document): string =>
	file ?? `${origin ? `Imported from ${origin}` : 'Built in the app'}, and not saved yet.`;

export const titleOf = (document: Document): string => document.scenario.name ?? stemOf(document);

/** A map has no room for a fleet, and a saved timetable is not to be replaced by a bare scenario. */
export const holdsScenario = ({format}: Pick<Document, 'format'>): boolean => format === 'yaml' || format === 'json';

/** The timetable that the document has for its scenario. It goes before any that the solver has. */
export const keptFor = ({scenario, chosen, stored, opened}: Document): Kept | undefined =>
	keptIn(chosen, scenario) ??
	keptIn(stored.timetables, scenario) ??
	openedAsKept(opened).find(kept => sameRules(kept.scenario, scenario));

function versionOf({scenario, beforeToggles, chosen, solvesAgain, opened, renames}: Version): Version {
	return {scenario, beforeToggles, chosen, solvesAgain, opened, renames};
}

export function edited(document: Document, scenario: Scenario, label: string): Document {
	const past = [...document.past, {...versionOf(document), label}].slice(-longestHistory);
	return {...document, scenario, beforeToggles: undefined, solvesAgain: false, past, future: []};
}

export const toggled: typeof edited = (document, scenario, label) => ({
	...edited(document, scenario, label),
	beforeToggles: document.beforeToggles ?? document.scenario,
});

/** The opened timetable, if any, gives way to others. */
export const released = (document: Document): Document => ({
	...document,
	opened: document.opened && {...document.opened, held: false},
});

export const withChosen = (document: Document, kept: Kept): Document => ({
	...document,
	chosen: withKept(document.chosen, kept),
	solvesAgain: false,
});

/** For before the timetable on screen is replaced: undo cannot count on the solver's answers to still have it. */
export function withShown(document: Document, {solution, source = 'as before'}: Answer): Document {
	const {scenario, chosen, opened} = document;
	if (!solution || opened?.held || keptIn(chosen, scenario)) return document;
	return withChosen(document, {scenario, timetable: solution.timetable, role: 'shown', source});
}

export function stepped(
	document: Document,
	direction: 'undo' | 'redo',
): {document: Document; label: string} | undefined {
	const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
	const change = document[from].at(-1);
	if (!change) return undefined;
	const {label} = change;
	const moved = {[from]: document[from].slice(0, -1), [to]: [...document[to], {...versionOf(document), label}]};
	return {document: {...document, ...moved, ...versionOf(change)}, label};
}

/** Toggles alone are exploring, not work: they are saved with the rest, but nobody is asked about them. */
export function hasUnsavedEdits({scenario, beforeToggles = scenario, saved}: Document): boolean {
	const differs = (one: Scenario): boolean => questionOf(one) !== questionOf(saved) || one.name !== saved.name;
	return differs(scenario) && differs(beforeToggles);
}

export const lacksOpened = ({opened, stored}: Document): boolean =>
	opened !== undefined && !stored.timetables.some(({timetable}) => sameTimetable(timetable, opened.timetable));

function hasUnsavedTimetable({scenario, chosen, stored: {timetables}}: Document): boolean {
	const differs = (kept: Kept): boolean => {
		const saved = keptIn(timetables, kept.scenario);
		const isSame = saved !== undefined && sameTimetable(saved.timetable, kept.timetable);
		// Saved as merely shown, it would not outlast a save of other settings.
		if (isTaken(kept)) return !(isSame && isTaken(saved));
		// One that undo has put back on screen matters only if it hides a saved one.
		return saved !== undefined && !isSame && sameRules(kept.scenario, scenario);
	};
	return chosen.some(differs);
}

/** Whether anything that the user has made or chosen differs from the disk. */
export const isUnsaved = (document: Document): boolean =>
	document.path === undefined ||
	document.disk !== undefined ||
	hasUnsavedEdits(document) ||
	hasUnsavedTimetable(document) ||
	lacksOpened(document);

/**
 * What a save writes, the scenario's own timetable first. The one on screen only fills a gap, and lasts until another
 * scenario is saved. One that was taken stays until the user takes another for the same scenario.
 */
export function timetablesToSave({scenario, chosen, opened, stored}: Document, onScreen?: Timetable): Kept[] {
	const taken = chosen.filter(isTaken);
	const isReplaced = (old: Kept): boolean =>
		taken.some(kept => sameRules(kept.scenario, old.scenario) || sameTimetable(kept.timetable, old.timetable));
	const saved = keptIn(stored.timetables, scenario);
	const earlier = stored.timetables.filter(old => isTaken(old) && !isReplaced(old));
	const all = [...taken, ...earlier, ...openedAsKept(opened)];
	const shown =
		onScreen &&
		(all.find(kept => kept.timetable === onScreen && sameRules(kept.scenario, scenario)) ??
			({scenario, timetable: onScreen, role: 'shown', source: 'as saved'} as const));
	const own = keptIn(taken, scenario) ?? saved ?? shown;
	return own ? [{...own, scenario}, ...all.filter(kept => kept !== own)] : all;
}
