import {sum} from '../common/arithmetic.js';
import {remember} from '../common/collections.js';
import type {Clock} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import type {TrainType} from '../model/fleet.js';
import type {Route} from './identity.js';
import {
	type Column,
	inOrderOfStart,
	isRing,
	type Pattern,
	pairedPatterns,
	patternsOf,
	type Waypoint,
} from './patterns.js';
import {roundsOf} from './rounds.js';
import {
	arrivalOf,
	type Call,
	departureOf,
	isWithin,
	lastCall,
	laterTrip,
	type Solution,
	type Timetable,
	type Trip,
} from './timetable.js';

/** In slots. The two are equal where it is always the same. */
export type Span = {readonly least: number; readonly most: number};

export type Direction = {
	/** Every station from one terminus to the other. A ring ends where it starts. */
	readonly way: readonly Waypoint[];
	/** In the order that they run: all trips inside the horizon, or those that leave in one period. */
	readonly columns: readonly Column[];
	/** Between one train and the next; undefined where no two are seen to follow each other. */
	readonly interval?: Span;
	/** From leaving one terminus to reaching the other; undefined where no trip is seen whole. */
	readonly runningTime?: Span;
	/** From reaching the last station to setting out again; undefined where no train is seen to. */
	readonly turn?: Span;
};

/** What passengers would call a line: trips of one route or type of train, between the same termini and with the same calls. */
export type Line = {
	/** From 1, the longest line first. */
	readonly number: number;
	/** The operator's, in a published timetable. Several lines may share one. */
	readonly route?: Route;
	/** Slow if any of its trains is; `isMixed` if some are fast too. */
	readonly type: TrainType;
	readonly isMixed: boolean;
	/** Two, or one for a line that is run one way only, as a ring may be. */
	readonly directions: readonly Direction[];
	readonly isRing: boolean;
	/** Over both directions. */
	readonly interval?: Span;
	/** In slots, on average and with the turns. Undefined unless trains are seen to come back. */
	readonly roundTrip?: number;
	/** How many it keeps busy on average, which is a fraction where lines share their trains. */
	readonly trains: number;
	/** The numbers of the lines that its trains go on to, or come from. */
	readonly sharesWith: readonly number[];
};

/** A trip's call at the waypoint of this index; undefined where the horizon hides it. */
export const callAt = ({calls, offset}: Column, waypoint: number): Call | undefined => calls[waypoint - offset];

const spanOf = (figures: readonly number[]): Span | undefined =>
	figures.length === 0
		? undefined
		: {least: figures.reduce((a, b) => Math.min(a, b)), most: figures.reduce((a, b) => Math.max(a, b))};

/** From leaving to leaving again. */
const cycleOf = (column: Column): number => lastCall(column).departure - departureOf(column);

/** The same, but from and to the horizon where that cuts it, so that a train's trips take up all of its time. */
const slotsTaken = (column: Column, {slots}: Timetable): number =>
	(column.cutAtEnd ? slots : lastCall(column).departure) - (column.cutAtStart ? 0 : departureOf(column));

/** Measured at the first terminus, or further on if the horizon shows more trains leaving there. */
function gapsOf({way, columns}: Pattern, {repeats, slots}: Timetable): number[] {
	let departures: number[] = [];
	for (let waypoint = 0; waypoint < (repeats ? 1 : way.length - 1); waypoint++) {
		const leaving = columns
			.filter(column => callAt(column, waypoint + 1))
			.flatMap(column => callAt(column, waypoint)?.departure ?? []);
		if (leaving.length > departures.length) departures = leaving.sort((a, b) => a - b);
	}
	if (repeats) departures.push(departures[0] + slots);
	return departures.slice(1).map((slot, k) => slot - departures[k]);
}

const seenWhole = ({way, columns}: Pick<Direction, 'way' | 'columns'>): Column[] =>
	columns.filter(({calls}) => calls.length === way.length);

function directionOf(pattern: Pattern, timetable: Timetable): Direction {
	// Of the trips that are under way in slot 0, the one that is furthest on left first.
	const columns = pattern.columns.toSorted((a, b) => b.offset - a.offset || departureOf(a) - departureOf(b));
	return {
		way: pattern.way,
		columns,
		interval: spanOf(gapsOf(pattern, timetable)),
		runningTime: spanOf(seenWhole(pattern).map(column => arrivalOf(column) - departureOf(column))),
		turn: spanOf(
			columns.filter(({cutAtEnd}) => !cutAtEnd).map(column => lastCall(column).departure - arrivalOf(column)),
		),
	};
}

function roundTripOf(directions: readonly Direction[]): number | undefined {
	const cycles = directions.map(direction =>
		seenWhole(direction)
			.filter(({cutAtEnd}) => !cutAtEnd)
			.map(cycleOf),
	);
	// Each direction of a ring is a round trip by itself.
	const legs = isRing(directions[0]) ? [cycles.flat()] : [cycles[0], cycles.at(1) ?? []];
	return legs.every(({length}) => length > 0) ? sum(legs.map(leg => sum(leg) / leg.length)) : undefined;
}

/** By train, or by rota, in the order that they are run. A trip of which the horizon shows one station only is left out. */
function columnsOf(timetable: Timetable): Column[][] {
	const {slots, repeats, blocks} = timetable;
	return roundsOf(timetable).map(({trains}) =>
		trains
			.flatMap(train =>
				blocks[train].trips.map(trip => ({
					trip,
					train,
					calls: trip.calls.filter(call => repeats || isWithin(call, slots)),
				})),
			)
			.filter(({calls}) => calls.length > 1)
			.map((own, k, {length}) => ({
				...own,
				offset: 0,
				cutAtStart: !repeats && k === 0,
				cutAtEnd: !repeats && k === length - 1,
			})),
	);
}

/** By line: the numbers of the lines with which it swaps trains at a terminus. */
function swapsAmong(lines: readonly Pattern[][], rounds: readonly Column[][], {repeats}: Timetable): number[][] {
	const lineOf = new Map<Trip, number>();
	for (const [line, patterns] of lines.entries()) {
		for (const {trip} of patterns.flatMap(({columns}) => columns)) lineOf.set(trip, line);
	}
	const swaps = lines.map(() => new Set<number>());
	for (const round of rounds) {
		const run = round.flatMap(({trip}) => lineOf.get(trip) ?? []);
		for (const [k, line] of run.entries()) {
			const next = run.at(repeats ? (k + 1) % run.length : k + 1);
			if (next === undefined || next === line) continue;
			swaps[line].add(next + 1);
			swaps[next].add(line + 1);
		}
	}
	return swaps.map(numbers => [...numbers].sort((a, b) => a - b));
}

/** The lines of a timetable from any source. Trains that only stand are in none. */
export const linesOf = remember(({scenario, timetable}: Solution): Line[] => {
	const rounds = columnsOf(timetable);
	const lines = pairedPatterns(patternsOf(modelOf(scenario).railway, timetable, rounds.flat())).sort(
		([a], [b]) => b.way.length - a.way.length || inOrderOfStart(a, b),
	);
	const swaps = swapsAmong(lines, rounds, timetable);
	return lines.map((patterns, k) => {
		const directions = patterns.map(pattern => directionOf(pattern, timetable));
		const columns = directions.flatMap(direction => direction.columns);
		const types = new Set(columns.map(({train}) => timetable.blocks[train].type));
		return {
			number: k + 1,
			route: columns[0].trip.route,
			type: types.has('slow') ? 'slow' : 'fast',
			isMixed: types.size > 1,
			directions,
			isRing: isRing(patterns[0]),
			interval: spanOf(directions.flatMap(({interval}) => (interval ? [interval.least, interval.most] : []))),
			roundTrip: roundTripOf(directions),
			trains: sum(columns.map(column => slotsTaken(column, timetable))) / timetable.slots,
			sharesWith: swaps[k],
		};
	});
});

/** A direction's columns as they are printed. With a period, the trips that leave in the slots to show, or in one period. */
export function columnsShown({repeats, slots, shown}: Clock, {columns}: Direction): readonly Column[] {
	if (!repeats) return columns;
	const periods = Array.from({length: Math.ceil(shown / slots)}, (_, period) =>
		columns.map(column => {
			const trip = laterTrip(column.trip, period, slots);
			return {...column, trip, calls: trip.calls};
		}),
	);
	return periods.flat().filter(column => departureOf(column) < Math.max(shown, slots));
}
