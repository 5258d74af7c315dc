import {isDeepStrictEqual} from 'node:util';
import {isMisshapen, operatingViolations} from '../../check/checker.js';
import {missedDemands} from '../../check/rules/journeys.js';
import {remember} from '../../common/collections.js';
import type {Kept} from '../../files/kept-timetables.js';
import {forGivenTrains, modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution, Timetable} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {questionOf, type Shown} from './answers.js';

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

/** A saved or published timetable, with the scenario that it came with. */
export type Opened = Solution & {
	readonly source: 'from the file' | 'as published';
	/** While it is held, it stays on screen and is checked against each change of the scenario, and no solver runs. */
	readonly held: boolean;
};

/** The same for scenarios that number their places alike. */
export const numberingOf = remember(({stations, segments}: Scenario): string =>
	JSON.stringify([stations.map(({name}) => name), segments.map(({from, to, oneWay}) => [from, to, Boolean(oneWay)])]),
);

/** How a timetable stands under a scenario. A misshapen one cannot be judged or drawn. */
export type Standing =
	| {readonly status: 'valid' | 'invalid'; readonly shown: Shown}
	| {readonly status: 'misshapen'; readonly causes: readonly string[]};

/** The whole check, but without a message for each missed demand: there may be a hundred thousand. */
function judge(scenario: Scenario, timetable: Timetable): Standing {
	const broken = operatingViolations(forGivenTrains(modelOf(scenario)), placesOf({scenario, timetable}));
	const misshapen = broken.filter(violation => isMisshapen([violation]));
	if (misshapen.length > 0) return {status: 'misshapen', causes: misshapen.map(({message}) => message)};
	const missed = missedDemands(modelOf(scenario), placesOf({scenario, timetable}));
	if (broken.length + missed.length === 0) return {status: 'valid', shown: {scenario, timetable}};
	return {status: 'invalid', shown: {scenario, timetable, missed, broken}};
}

const standings = remember((timetable: Timetable) => remember((scenario: Scenario) => judge(scenario, timetable)));

const otherNetwork: Standing = {status: 'misshapen', causes: ['It was made for other stations or segments.']};

export const standingOf = (made: Solution, scenario: Scenario): Standing =>
	numberingOf(made.scenario) === numberingOf(scenario) ? standings(made.timetable)(scenario) : otherNetwork;
