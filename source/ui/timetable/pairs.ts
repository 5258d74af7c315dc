import {modelOf} from '../../model/compile.js';
import type {Place} from '../../model/network.js';
import type {Terms} from '../../model/promises.js';
import type {Scenario} from '../../model/scenario.js';
import {journeysBetween, type Leg, type PairService, type ServiceColumn, serviceColumns} from '../../model/service.js';
import type {Solution} from '../../model/timetable.js';
import {periodOf, windowsShown} from './horizon.js';
import {passengerOrder, stationOf, stationOrder} from './line-order.js';
import {remember} from './remember.js';

export const measures = ['worst journey', 'longest wait', 'changes'] as const;
export type Measure = (typeof measures)[number];

/** What picks a pair and a window: the cursor is at the origin. */
type PairChoice = {readonly cursor: {readonly place: Place; readonly slot: number}; readonly destination: number};

const matrices = remember((solution: Solution) => ({columns: [] as ServiceColumn[], rest: serviceColumns(solution)}));

/** False when there was no column left to work out. */
function extend(solution: Solution): boolean {
	const {columns, rest} = matrices(solution);
	const {value} = rest.next();
	if (value) columns.push(value);
	return value !== undefined;
}

function columnsOf(solution: Solution): readonly ServiceColumn[] {
	while (extend(solution));
	return matrices(solution).columns;
}

export const serviceBetween = (solution: Solution, from: number, to: number): PairService | undefined =>
	columnsOf(solution)[to][from];

/** A larger matrix takes too much memory to make unasked. */
const mostPrepared = 250;

/** Works the matrix out between keys, so that it is there when the view opens. Returns what stops it. */
export function prepareMatrix(solution: Solution): () => void {
	const step = (): void => {
		if (solution.scenario.stations.length <= mostPrepared && extend(solution)) next = setImmediate(step);
	};
	let next = setImmediate(step);
	return () => clearImmediate(next);
}

const figures = {'worst journey': 'worstJourney', 'longest wait': 'longestWait', changes: 'mostChanges'} as const;

export const measured = (pair: PairService, measure: Measure): number => pair[figures[measure]];

/** The most that the rules allow. A train may leave early in one fixed window and late in the next. */
export function limitOf({limit, windows, changes}: Terms, measure: Measure): number {
	if (measure === 'longest wait') return windows.length - 1 + (windows.step - 1);
	return measure === 'changes' ? changes : limit;
}

export const hasNoSlack = (pair: PairService, measure: Measure): boolean =>
	limitOf(pair.terms, measure) > 0 && measured(pair, measure) >= limitOf(pair.terms, measure);

export type Summary = {readonly most: number; readonly tight: number; readonly missed: number};

const summaries = remember((_: Solution) => new Map<Measure, Summary>());

export function summaryOf(solution: Solution, measure: Measure): Summary {
	const known = summaries(solution).get(measure);
	if (known) return known;
	const summary = {most: 0, tight: 0, missed: 0};
	for (const column of columnsOf(solution))
		for (const pair of column) {
			if (!pair) continue;
			summary.most = Math.max(summary.most, measured(pair, measure));
			if (pair.missedWindows > 0) summary.missed++;
			else if (hasNoSlack(pair, measure)) summary.tight++;
		}
	summaries(solution).set(measure, summary);
	return summary;
}

/** A loop is in no pair: the next station down the line stands in for it, or else the last. */
function withPassengers(scenario: Scenario, station: number): number {
	const {passengers} = modelOf(scenario).railway;
	if (passengers[station]) return station;
	const order = stationOrder(scenario);
	const next = order.slice(order.indexOf(station)).find(other => passengers[other]);
	return next ?? passengerOrder(scenario).at(-1) ?? station;
}

/** The origin is the shared cursor's station. */
export const pairAt = (scenario: Scenario, {cursor, destination}: PairChoice): {from: number; to: number} => ({
	from: withPassengers(scenario, stationOf(scenario, cursor.place)),
	to: withPassengers(scenario, Math.min(destination, scenario.stations.length - 1)),
});

const lastPair = remember((_: Solution): {key?: string; journeys: Leg[][]} => ({journeys: []}));

export function journeysAt(solution: Solution, state: PairChoice): Leg[][] {
	const {from, to} = pairAt(solution.scenario, state);
	const known = lastPair(solution);
	if (known.key !== `${from},${to}`)
		Object.assign(known, {key: `${from},${to}`, journeys: journeysBetween(solution, from, to)});
	return known.journeys;
}

/** The index of the window that the shared cursor is in, or of the last. Every period has the windows of the first. */
export function windowIndex(scenario: Scenario, slot: number): number {
	const {step, count} = windowsShown(scenario);
	const period = periodOf(scenario);
	return Math.min(count - 1, Math.floor((period ? slot % period : slot) / step));
}
