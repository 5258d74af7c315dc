import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Pair} from '../../model/promises.js';
import type {Solution} from '../../model/timetable.js';
import {flowBetween} from './flows.js';
import {serviceBetween} from './pairs.js';
import {remember} from './remember.js';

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

/** With nothing in it, `least` is above `most`. */
export type Range = {least: number; most: number};

function widen(range: Range, value: number): void {
	range.least = Math.min(range.least, value);
	range.most = Math.max(range.most, value);
}

export type Summary = {
	readonly values: Range;
	readonly limits: Range;
	readonly tight: number;
	readonly missed: number;
};

function summarise(solution: Solution, measure: Measure): Summary {
	const empty = (): Range => ({least: Number.POSITIVE_INFINITY, most: 0});
	const summary = {values: empty(), limits: empty(), tight: 0, missed: 0};
	const {stations} = modelOf(solution.scenario).promises;
	for (const to of stations)
		for (const from of stations) {
			const reading = readingOf(solution, measure, {from, to});
			if (!reading) continue;
			if (reading.limit !== undefined) widen(summary.limits, reading.limit);
			if (reading.missed) summary.missed++;
			else widen(summary.values, reading.value);
			if (!reading.missed && hasNoSlack(reading)) summary.tight++;
		}
	return summary;
}

const summaries = remember((_: Solution): Partial<Record<Measure, Summary>> => ({}));

export function summaryOf(solution: Solution, measure: Measure): Summary {
	const known = summaries(solution);
	known[measure] ??= summarise(solution, measure);
	return known[measure];
}
