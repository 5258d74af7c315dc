import {trainsJson} from '../formats/timetable/json.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import {type Scenario, usualTimesInWords} from '../model/scenario.js';
import type {Comparison, Side} from '../passengers/comparison.js';
import {journeyTime, type Parts, partNames, startingSlots} from '../passengers/journey-time.js';
import type {Solution} from '../timetable/timetable.js';

// What the JSON of several answers has in common.

export const fourDecimals = (figure: number): number => Number(figure.toFixed(4));

export const partsJson = (parts: Parts): object =>
	Object.fromEntries(partNames.map(part => [part, fourDecimals(parts[part])]));

/** A bound that is rounded up is no longer proved. The nudge keeps 16.3, which is held as 16.29999…, from losing a digit. */
export const roundedDown = (figure: number, decimals: number): number =>
	Math.floor(figure * 10 ** decimals + 1e-7) / 10 ** decimals;

/** Pairs × slots. Beyond this, journey time would take seconds that no --timeout covers. */
const mostWork = 200_000_000;

/** Whether a command that was not asked for journey time can give it in passing. */
export function isQuickToJudge(scenario: Scenario): boolean {
	const model = modelOf(scenario);
	return (scenario.ridership?.length ?? model.promises.stations.length ** 2) * startingSlots(model) <= mostWork;
}

export function journeyTimeJson({scenario, timetable}: Solution): {journeyTime: number | null; stranded?: number} {
	const time = journeyTime(modelOf(scenario), timetable);
	return {
		journeyTime: time ? fourDecimals(time.minutes) : null,
		stranded: time && Number(time.stranded.toPrecision(4)),
	};
}

export const rounded = (seconds: number): number => Math.round(seconds * 1000) / 1000;

/** For an answer with a proof or a bound in it. */
export const proofNote = (scenario: Scenario): string | undefined =>
	nothingAsked(modelOf(scenario)) ?? usualTimesInWords(scenario).at(0);

/** With these two keys, an object opens as a saved timetable. */
export const solutionJson = (solution: Solution) => ({
	scenario: solution.scenario,
	timetable: {trains: trainsJson(solution)},
});

export function sideJson({trains, trainsInUse, journeyTime}: Side): object {
	const minutes = journeyTime ? fourDecimals(journeyTime.minutes) : null;
	const stranded = journeyTime && fourDecimals(journeyTime.stranded);
	return {trains, trainsInUse, journeyTime: minutes, stranded, ...(journeyTime && partsJson(journeyTime))};
}

/** What both `diff` and `optimize` print of a comparison. */
export const tradesJson = ({a, b, longerGaps, runningShare}: Comparison): Record<string, unknown> => ({
	a: sideJson(a),
	b: sideJson(b),
	longerGaps: longerGaps ? {...longerGaps, share: fourDecimals(longerGaps.share)} : null,
	runningShare: runningShare === undefined ? null : fourDecimals(runningShare),
});
