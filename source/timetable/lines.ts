import type {Clock} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {type Solution, stopTimeOf} from '../model/positions.js';
import {type Direction, type Line, type Span, visitAt} from './line.js';
import {isRing, type Pattern, pairedPatterns, patternsOf, type Trip} from './patterns.js';
import type {Visit} from './stops.js';
import {departureOf, type Working, workingsOf} from './workings.js';

const sum = (figures: readonly number[]): number => figures.reduce((a, b) => a + b, 0);

const spanOf = (figures: readonly number[]): Span | undefined =>
	figures.length === 0
		? undefined
		: {least: figures.reduce((a, b) => Math.min(a, b)), most: figures.reduce((a, b) => Math.max(a, b))};

const lastVisit = ({visits}: Working): Visit => visits[visits.length - 1];

/** From leaving to leaving again. */
const cycleOf = (trip: Trip): number => lastVisit(trip).last - departureOf(trip);

/** The same, but from and to the horizon where that cuts it, so that a train's trips take up all of its time. */
const slotsTaken = (trip: Trip, {slots}: Clock): number =>
	(trip.cutAtEnd ? slots : lastVisit(trip).last) - (trip.cutAtStart ? 0 : departureOf(trip));

/** Measured at the first terminus, or further on if the horizon shows more trains leaving there. */
function gapsOf({way, trips}: Pattern, {repeats, slots}: Clock): number[] {
	let departures: number[] = [];
	for (let waypoint = 0; waypoint < (repeats ? 1 : way.length - 1); waypoint++) {
		const leaving = trips
			.filter(trip => visitAt(trip, waypoint + 1))
			.flatMap(trip => visitAt(trip, waypoint)?.last ?? []);
		if (leaving.length > departures.length) departures = leaving.sort((a, b) => a - b);
	}
	if (repeats) departures.push(departures[0] + slots);
	return departures.slice(1).map((slot, k) => slot - departures[k]);
}

const wholeTrips = ({way, trips}: Pick<Direction, 'way' | 'trips'>): Trip[] =>
	trips.filter(({visits}) => visits.length === way.length);

function directionOf(pattern: Pattern, clock: Clock): Direction {
	// Of the trips that are under way in slot 0, the one that is furthest on left first.
	const trips = pattern.trips.toSorted((a, b) => b.offset - a.offset || departureOf(a) - departureOf(b));
	return {
		way: pattern.way,
		trips,
		interval: spanOf(gapsOf(pattern, clock)),
		runningTime: spanOf(wholeTrips(pattern).map(trip => lastVisit(trip).first - departureOf(trip))),
		turn: spanOf(trips.filter(({cutAtEnd}) => !cutAtEnd).map(trip => stopTimeOf(lastVisit(trip)))),
	};
}

function roundTripOf(directions: readonly Direction[]): number | undefined {
	const cycles = directions.map(direction =>
		wholeTrips(direction)
			.filter(({cutAtEnd}) => !cutAtEnd)
			.map(cycleOf),
	);
	// Each direction of a ring is a round trip by itself.
	const legs = isRing(directions[0]) ? [cycles.flat()] : [cycles[0], cycles.at(1) ?? []];
	return legs.every(({length}) => length > 0) ? sum(legs.map(leg => sum(leg) / leg.length)) : undefined;
}

/** By line: the numbers of the lines with which it swaps trains at a terminus. */
function swapsAmong(lines: readonly Pattern[][], tours: readonly Working[][], {repeats}: Clock): number[][] {
	const lineOf = new Map<Working['visits'], number>();
	for (const [line, patterns] of lines.entries()) {
		for (const {visits} of patterns.flatMap(({trips}) => trips)) lineOf.set(visits, line);
	}
	const swaps = lines.map(() => new Set<number>());
	for (const tour of tours) {
		const run = tour.flatMap(({visits}) => lineOf.get(visits) ?? []);
		for (const [k, line] of run.entries()) {
			const next = run.at(repeats ? (k + 1) % run.length : k + 1);
			if (next === undefined || next === line) continue;
			swaps[line].add(next + 1);
			swaps[next].add(line + 1);
		}
	}
	return swaps.map(numbers => [...numbers].sort((a, b) => a - b));
}

/** The lines of a timetable from any source, which must keep the operating rules. Trains that only stand are in none. */
export function linesOf(solution: Solution): Line[] {
	const {railway, clock} = modelOf(solution.scenario);
	const tours = workingsOf(solution);
	const lines = pairedPatterns(patternsOf(railway, tours)).sort(
		([a], [b]) => b.way.length - a.way.length || a.way[0].station - b.way[0].station,
	);
	const swaps = swapsAmong(lines, tours, clock);
	return lines.map((patterns, k) => {
		const directions = patterns.map(pattern => directionOf(pattern, clock));
		const trips = directions.flatMap(direction => direction.trips);
		return {
			number: k + 1,
			type: patterns[0].type,
			directions,
			isRing: isRing(patterns[0]),
			interval: spanOf(directions.flatMap(({interval}) => (interval ? [interval.least, interval.most] : []))),
			roundTrip: roundTripOf(directions),
			trains: sum(trips.map(trip => slotsTaken(trip, clock))) / clock.slots,
			sharesWith: swaps[k],
		};
	});
}
