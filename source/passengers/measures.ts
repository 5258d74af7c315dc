import {slotsRidden} from '../check/rules/journeys.js';
import {remember} from '../common/collections.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import type {Pair} from '../model/promises.js';
import type {Solution} from '../timetable/timetable.js';
import {LazyList} from './lazy-list.js';
import {flowBetween, flowColumns} from './ratings.js';
import {type PairService, serviceTo} from './service.js';

const columnsOf = remember(serviceTo);

const matrixOf = remember(
	(solution: Solution) => new LazyList(solution.scenario.stations.length, to => columnsOf(solution)(to)),
);

/** Undefined for a pair that is asked for no journey. */
export function serviceBetween(solution: Solution, {from, to}: Pair): PairService | undefined {
	const service = matrixOf(solution).at(to)[from];
	return service && service.terms.windows.count > 0 ? service : undefined;
}

/** A larger matrix takes too much memory to make unasked. */
const mostPrepared = 250;

/** Works the matrices out between keys, one after the other, so that they are there when the view opens. Returns what stops it. */
export function prepareMatrix(solution: Solution): (() => void) | undefined {
	if (solution.scenario.stations.length > mostPrepared) return undefined;
	let stop = matrixOf(solution).prepare(() => {
		stop = flowColumns(solution).prepare();
	});
	return () => stop();
}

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

function widen(range: Range, least: number, most = least): void {
	range.least = Math.min(range.least, least);
	range.most = Math.max(range.most, most);
}

/** What a measure comes to over some pairs. */
type Totals = {readonly values: Range; readonly limits: Range; tight: number; missed: number};

function noTotals(): Totals {
	const empty = (): Range => ({least: Number.POSITIVE_INFINITY, most: 0});
	return {values: empty(), limits: empty(), tight: 0, missed: 0};
}

function totalsTo(solution: Solution, measure: Measure, to: number): Totals {
	const totals = noTotals();
	for (const from of modelOf(solution.scenario).promises.stations) {
		const reading = readingOf(solution, measure, {from, to});
		if (!reading) continue;
		if (reading.limit !== undefined) widen(totals.limits, reading.limit);
		if (reading.missed) totals.missed++;
		else widen(totals.values, reading.value);
		if (!reading.missed && hasNoSlack(reading)) totals.tight++;
	}
	return totals;
}

/** Steps of work that fit between a key and its frame. */
const mostAtOnce = 2_000_000;

/** Whether all pairs can be worked out while the user waits. Each destination takes a sweep over the whole timetable. */
export function isQuickToSummarise({scenario, timetable}: Solution): boolean {
	const model = modelOf(scenario);
	const sweep = timetable.blocks.length * slotsRidden(model);
	const stations = scenario.stations.length;
	// A pair's own figures cost about as much as a hundred steps of a sweep.
	return stations * (sweep + 100 * stations) <= mostAtOnce;
}

const byMeasure = remember((_: Solution): Partial<Record<Measure, LazyList<Totals>>> => ({}));

/** By destination: the columns of the matrix that are ready to be shown. */
export function measuredColumns(solution: Solution, measure: Measure): LazyList<Totals> {
	const known = byMeasure(solution);
	known[measure] ??= new LazyList(solution.scenario.stations.length, to => totalsTo(solution, measure, to));
	return known[measure];
}

/** `share` is that of the destinations which the totals cover. Only at 1 do they hold for the whole matrix. */
export type Summary = Readonly<Totals> & {readonly share: number};

/** As far as it is known; for a small timetable, that is all of it. */
export function summaryOf(solution: Solution, measure: Measure): Summary {
	const columns = measuredColumns(solution, measure);
	const known = isQuickToSummarise(solution) ? columns.all : columns.known;
	const totals = noTotals();
	for (const {values, limits, tight, missed} of known) {
		widen(totals.values, values.least, values.most);
		widen(totals.limits, limits.least, limits.most);
		totals.tight += tight;
		totals.missed += missed;
	}
	return {...totals, share: known.length / columns.length};
}

/** Milliseconds. Drawing after every column would take longer than the columns do. */
const betweenRedraws = 100;

/** Works out the rest of the matrix between keys, the columns on screen first. Returns what stops it. */
export function fillMatrix(solution: Solution, measure: Measure, redraw: () => void): (() => void) | undefined {
	const columns = measuredColumns(solution, measure);
	if (columns.isDone) return undefined;
	let drawn = performance.now();
	return columns.prepare(redraw, () => {
		if (performance.now() - drawn < betweenRedraws) return;
		drawn = performance.now();
		redraw();
	});
}
