import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Pair} from '../../model/promises.js';
import type {Solution} from '../../timetable/timetable.js';
import {flowBetween} from './flows.js';
import {serviceBetween} from './pairs.js';

export const measures = ['worst journey', 'longest wait', 'changes', 'journey time'] as const;
export type Measure = (typeof measures)[number];

/** A pair's figure, in minutes or changes. `limit` is the most that its promise allows; journey time has none. */
export type Reading = {readonly value: number; readonly limit?: number; readonly missed: boolean};

/** Undefined for a pair that the measure says nothing of. */
export function readingOf(solution: Solution, measure: Measure, pair: Pair): Reading | undefined {
	if (measure === 'journey time') {
		const flow = flowBetween(solution, pair);
		return flow && {value: Math.round(flow.minutes), missed: false};
	}
	const service = serviceBetween(solution, pair);
	if (!service) return undefined;
	const {limit, windows, changes} = service.terms;
	const missed = service.missedWindows > 0;
	const minutes = (slots: number): number => toMinutes(modelOf(solution.scenario).clock, slots);
	if (measure === 'changes') return {value: service.mostChanges, limit: changes, missed};
	if (measure === 'worst journey') return {value: minutes(service.worstJourney), limit: minutes(limit), missed};
	// A train may leave early in one fixed window and late in the next.
	return {value: minutes(service.longestWait), limit: minutes(windows.length - 1 + (windows.step - 1)), missed};
}

export const hasNoSlack = ({value, limit = 0}: Reading): boolean => limit > 0 && value >= limit;
