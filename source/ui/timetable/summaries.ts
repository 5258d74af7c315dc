import {slotsRidden} from '../../check/rules/journeys.js';
import {remember} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import type {Solution} from '../../timetable/timetable.js';
import {hasNoSlack, type Measure, readingOf} from './measures.js';
import {Piecemeal} from './piecemeal.js';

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

const byMeasure = remember((_: Solution): Partial<Record<Measure, Piecemeal<Totals>>> => ({}));

/** By destination: the columns of the matrix that are ready to be shown. */
export function measuredColumns(solution: Solution, measure: Measure): Piecemeal<Totals> {
	const known = byMeasure(solution);
	known[measure] ??= new Piecemeal(solution.scenario.stations.length, to => totalsTo(solution, measure, to));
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
