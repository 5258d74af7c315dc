import {isMisshapen, operatingViolations} from '../../check/checker.js';
import {missedDemands} from '../../check/rules/journeys.js';
import {remember} from '../../common/collections.js';
import {forGivenTrains, modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution, Timetable} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import type {Shown} from './answers.js';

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
