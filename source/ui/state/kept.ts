import {isDeepStrictEqual} from 'node:util';
import {remember} from '../../common/collections.js';
import type {Kept} from '../../files/kept-timetables.js';
import type {Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../timetable/timetable.js';
import {questionOf} from './answers.js';
import type {Opened} from './opened.js';

/** Without what only ranks timetables, or only labels their times. */
const rulesOf = remember((scenario: Scenario): string =>
	questionOf({...scenario, ridership: undefined, changePenalty: undefined, startTime: undefined}),
);

/** Whether a timetable of one scenario is one of the other too. */
export const sameRules = (one: Scenario, other: Scenario): boolean => rulesOf(one) === rulesOf(other);

const rowsOf = ({blocks, misshapen}: Timetable): unknown =>
	misshapen ??
	blocks.map(({name, type, next, parkedAt, trips}) => [name, type, next, parkedAt, trips.map(({calls}) => calls)]);

const compared = remember((one: Timetable) =>
	remember((other: Timetable) => isDeepStrictEqual(rowsOf(one), rowsOf(other))),
);

export const sameTimetable = (one: Timetable, other: Timetable): boolean => one === other || compared(one)(other);

export const isTaken = ({role}: Kept): boolean => role === 'taken';

const isOpened = ({role}: Kept): boolean => role === 'opened' || role === 'put aside';

/** A list has at most one timetable for each scenario, apart from the opened one. */
export const keptIn = (timetables: readonly Kept[], scenario: Scenario): Kept | undefined =>
	timetables.find(kept => !isOpened(kept) && sameRules(kept.scenario, scenario));

export function withKept(timetables: readonly Kept[], kept: Kept): Kept[] {
	const replaced = keptIn(timetables, kept.scenario);
	return [kept, ...timetables.filter(other => other !== replaced)];
}

export const openedAsKept = (opened: Opened | undefined): Kept[] => {
	if (!opened) return [];
	const {held, ...rest} = opened;
	return [{...rest, role: held ? 'opened' : 'put aside'}];
};

export function openedIn(timetables: readonly Kept[]): Opened | undefined {
	const kept = timetables.find(isOpened);
	if (!kept) return undefined;
	const {role, source, ...solution} = kept;
	return {...solution, source: source === 'as published' ? source : 'from the file', held: role === 'opened'};
}

/** All but the opened one. */
export const chosenIn = (timetables: readonly Kept[]): Kept[] => timetables.filter(kept => !isOpened(kept));
