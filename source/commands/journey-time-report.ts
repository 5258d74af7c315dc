import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import type {Scenario} from '../model/scenario.js';
import {journeyTime, type Parts, partNames, startingSlots} from '../passengers/journey-time.js';
import {minutesInWords, strandedInWords} from '../passengers/journey-time-words.js';
import type {Solution} from '../timetable/timetable.js';

/** For JSON. */
export const fourDecimals = (figure: number): number => Number(figure.toFixed(4));

export const partsJson = (parts: Parts): object =>
	Object.fromEntries(partNames.map(part => [part, fourDecimals(parts[part])]));

/** A bound that is rounded up is no longer proved. The nudge keeps 16.3, which is held as 16.29999…, from losing a digit. */
export const roundedDown = (figure: number, decimals: number): number =>
	Math.floor(figure * 10 ** decimals + 1e-7) / 10 ** decimals;

export const boundInWords = (minutes: number): string => minutesInWords(roundedDown(minutes, 2));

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

/** Nothing where there is nobody to count. */
export function journeyTimeLines({scenario, timetable}: Solution): string[] {
	const model = modelOf(scenario);
	const time = journeyTime(model, timetable);
	if (!time) return [];
	const over = scenario.ridership ? 'the ridership' : 'the promised pairs';
	const allArrive = !model.clock.repeats && time.stranded === 0 ? ['All can arrive inside the horizon.'] : [];
	const mean = `Journey time: ${minutesInWords(time.minutes)} on average over ${over}, waiting included.`;
	return paragraph([mean, ...strandedInWords(model, time), ...allArrive].join(' '));
}
