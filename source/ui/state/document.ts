import path from 'node:path';
import type {LoadedFile} from '../../formats/load.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import type {Rename} from '../../model/renaming.js';
import type {Scenario} from '../../model/scenario.js';
import {type Answers, familyOf, type Showing} from './answers.js';
import type {Opened} from './opened.js';

/** `displaced` is the timetable that the change, or the undoing of it, took off the screen. */
type Change = {
	readonly scenario: Scenario;
	readonly label: string;
	readonly displaced?: Showing;
	readonly opened?: Opened;
	readonly renames?: readonly Rename[];
};

/** The open scenario, its history, and how it stands to its file. */
export type Document = Pick<LoadedFile, 'format' | 'bundled' | 'text' | 'warnings'> & {
	/** Absent for an import or a new network that was never saved. */
	readonly path?: string;
	/** The file's name, or the feed's; empty for a new network. */
	readonly origin: string;
	/** Applied again on every reload. */
	readonly overrides: Overrides;
	readonly scenario: Scenario;
	/** The timetable that came with the file or the import. */
	readonly opened?: Opened;
	/** As last read or written. */
	readonly saved: Scenario;
	/** The renames of stations that led to `scenario`, and those that led to `saved`. */
	readonly renames?: readonly Rename[];
	readonly savedRenames?: readonly Rename[];
	/** The fingerprint of the file's bytes at that moment. */
	readonly fingerprint?: string;
	/** Set while the file differs from that: with `problems` if it does not load. */
	readonly disk?: {readonly problems?: readonly string[]};
	readonly past: readonly Change[];
	readonly future: readonly Change[];
};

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

/** Toggling extensions is exploring, not editing: it is saved with the rest, but nobody is asked about it. */
export const isUnsaved = ({path: file, scenario, saved}: Document): boolean =>
	file === undefined || familyOf(scenario) !== familyOf(saved) || scenario.name !== saved.name;

export function edited(document: Document, scenario: Scenario, label: string, displaced?: Showing): Document {
	const change = {scenario: document.scenario, label, displaced, opened: document.opened, renames: document.renames};
	const past = [...document.past, change].slice(-longestHistory);
	return {...document, scenario, past, future: []};
}

/** A change after which the opened timetable, if any, gives way to the solver's. */
export const editedAndReleased = (...change: Parameters<typeof edited>): Document => {
	const document = edited(...change);
	return {...document, opened: document.opened && {...document.opened, held: false}};
};

/** A displaced timetable goes back among the answers. */
export function stepped(
	document: Document,
	direction: 'undo' | 'redo',
	answers: Answers,
): {document: Document; label: string} | undefined {
	const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
	const change = document[from].at(-1);
	if (!change) return undefined;
	const {scenario, label, opened, renames} = change;
	const displaced = change.displaced && answers.exchange(change.displaced);
	const back = {scenario: document.scenario, label, displaced, opened: document.opened, renames: document.renames};
	const moved = {[from]: document[from].slice(0, -1), [to]: [...document[to], back]};
	return {document: {...document, ...moved, scenario, opened, renames}, label};
}
