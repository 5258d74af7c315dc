import {leastEnough, sum} from '../common/arithmetic.js';
import {remember} from '../common/collections.js';
import {modelOf} from '../model/compile.js';
import {isStation, networkOf, type Place, placeBetween} from '../model/network.js';
import {platformsAt} from '../model/places.js';
import {lengthOf, type Stay} from '../model/positions.js';
import {railsOf} from '../model/railway.js';
import type {Scenario} from '../model/scenario.js';
import {type Line, linesOf} from './lines.js';
import {tripsUntil} from './rounds.js';
import {type Call, departureOf, isStop, type Solution, slotAfter, type Timetable, type Trip} from './timetable.js';

// A timetable as it is drawn and listed: train by train, over the slots to show.

/** Moments, counted in slots. */
export type Interval = {readonly start: number; readonly end: number};

/**
 * A train's stay in one place, cut to the slots shown. On a track its interval reaches from the slot of leaving to the slot
 * of arriving; a station that it runs through lies between two slots.
 */
export type Visit = Stay &
	Interval & {
		readonly train: number;
		/** The trip that it is on or waits for, or else its last. A parked train has none. */
		readonly trip?: Trip;
		readonly line?: Line;
		/** Where it next stops, and where its trip ends. */
		readonly goesTo?: number;
		readonly towards?: number;
		/** Whether the horizon may have cut the trip short of its end. */
		readonly cut?: boolean;
	};

/** Slots. A train stands from arriving to leaving. Delayed is time on a segment beyond its running time. */
export type Shares = {readonly running: number; readonly standing: number; readonly delayed: number};

export type Movements = {
	/** In order of time. */
	readonly byTrain: readonly (readonly Visit[])[];
	/** Those at stations with passengers. */
	readonly stops: readonly (readonly Visit[])[];
	/** In order of leaving. */
	readonly byPlace: readonly (readonly Visit[])[];
	readonly shares: readonly Shares[];
	/** By place: the train-slots spent there. */
	readonly taken: readonly number[];
};

/** How many slots are shown: never less than a period, or a cursor could not reach each of its windows. */
export function slotsShown(scenario: Scenario): number {
	const {shown, slots} = modelOf(scenario).clock;
	return Math.max(shown, slots);
}

/** From arriving to leaving, as a printed timetable gives them. This is how long a stop or a turn is said to take. */
export const stopTimeOf = ({first, last}: Stay): number => last - first;

type TripOfLine = Trip & {readonly line?: Line};

/** By train. What is too little of a trip to tell its line goes with another trip of its route, or of its train. */
function tripsWithLines(solution: Solution, end: number): (readonly TripOfLine[])[] {
	const lines = linesOf(solution);
	const lineOf = new Map<Trip | undefined, Line>();
	for (const line of lines)
		for (const {columns} of line.directions) for (const {trip} of columns) lineOf.set(trip, line);
	const blocks = solution.timetable.blocks.map(block => ({
		...block,
		trips: block.trips.map((trip, k) => {
			const likely = (): Line | undefined =>
				trip.route
					? lines.find(({route}) => route?.id === trip.route?.id)
					: (lineOf.get(block.trips[k + 1]) ?? lineOf.get(block.trips[k - 1]));
			return {...trip, line: lineOf.get(trip) ?? likely()};
		}),
	}));
	return tripsUntil({...solution.timetable, blocks}, end);
}

/** A run whose start or end the horizon hides is taken to be at its normal speed. */
function runInterval({slots, repeats}: Timetable, left: Call, came: Call, leastSlots: number): Interval {
	const [start, end] = [left.departure - (left.passes ? 0.5 : 0), came.arrival - (came.passes ? 0.5 : 0)];
	if (repeats) return {start, end};
	if (left.departure < 0) return {start: Math.min(start, end - leastSlots - 1), end};
	return {start, end: came.arrival >= slots ? Math.max(end, start + leastSlots + 1) : end};
}

function visitsOf({scenario, timetable}: Solution, train: number, trips: readonly TripOfLine[]): Visit[] {
	const {railway} = modelOf(scenario);
	const {type, parkedAt} = timetable.blocks[train];
	const lastSlot = slotsShown(scenario) - 1;
	if (parkedAt !== undefined)
		return [{place: parkedAt, first: 0, last: lastSlot, start: 0, end: lastSlot, train, cut: true}];

	// From the last call back to the first, so that the next stop is always known.
	const visits: Visit[] = [];
	let [goesTo, towards]: (number | undefined)[] = [];
	for (const trip of trips.toReversed()) {
		const {calls, line} = trip;
		const cut = !timetable.repeats && trip === trips.at(-1);
		const add = (place: Place, from: number, until: number, interval?: Interval): void => {
			const [first, last] = [Math.max(0, from), Math.min(lastSlot, until)];
			const {start, end} = interval ?? {start: first, end: last};
			if (first <= last) visits.push({place, first, last, start, end, train, trip, line, goesTo, towards, cut});
		};
		const terminus = calls.findLastIndex(call => isStop(railway, call));
		for (let k = calls.length - 1; k >= 0; k--) {
			const call = calls[k];
			// A stand between two trips belongs to the second.
			if (!call.passes && (k < calls.length - 1 || trip === trips.at(-1)))
				add(call.station, call.arrival, call.departure);
			if (k === 0) break;
			if (isStop(railway, call)) goesTo = call.station;
			if (k === terminus) towards = call.station;
			const place = placeBetween(railway, calls[k - 1].station, call.station);
			if (place === undefined) continue;
			const interval = runInterval(timetable, calls[k - 1], call, railway.leastStay[type][place]);
			add(place, slotAfter(calls[k - 1]), call.arrival - 1, interval);
		}
	}
	return visits.reverse();
}

export const movementsOf = remember((solution: Solution): Movements => {
	const {railway} = modelOf(solution.scenario);
	const slots = slotsShown(solution.scenario);
	const byTrain = tripsWithLines(solution, slots).map((trips, train) => visitsOf(solution, train, trips));
	const byPlace = Array.from({length: railway.placeCount}, (): Visit[] => []);
	for (const visits of byTrain) for (const visit of visits) byPlace[visit.place].push(visit);
	for (const visits of byPlace) visits.sort((a, b) => a.last - b.last || a.train - b.train);
	const shares = byTrain.map((visits): Shares => {
		let [standing, delayed] = [0, 0];
		for (const visit of visits) {
			if (!isStation(railway, visit.place)) delayed += delayOf(solution, visit);
			// It is not seen to leave its last place, so it stands through the last slot.
			else standing += visit === visits.at(-1) ? lengthOf(visit) : stopTimeOf(visit);
		}
		return {running: slots - standing - delayed, standing, delayed};
	});
	const stops = byTrain.map(visits => visits.filter(({place}) => railway.passengers[place]));
	const taken = byPlace.map(visits => sum(visits.map(lengthOf)));
	return {byTrain, stops, byPlace, shares, taken};
});

/** On single track, those in both directions. */
export const visitsAt = (solution: Solution, place: Place): readonly Visit[] => {
	const [own, oncoming] = railsOf(modelOf(solution.scenario).railway, place).map(
		one => movementsOf(solution).byPlace[one],
	);
	return oncoming ? [...own, ...oncoming] : own;
};

export const visitsDuring = (visits: readonly Visit[], first: number, last = first): Visit[] =>
	visits.filter(visit => visit.first <= last && visit.last >= first);

/** Among one train's visits, the one in this slot, or else the first or the last. Found by halving: there may be thousands. */
export const visitIndexAt = (visits: readonly Visit[], slot: number): number =>
	leastEnough(0, visits.length - 1, k => visits[k].last >= slot);

/** Where a train is. On a track, `along` is the share of it that lies behind the train. */
export type Whereabouts = {readonly visit: Visit; readonly along: number};

/** The moment is counted in slots, and may lie between two. */
export function whereaboutsOf(solution: Solution, train: number, moment: number): Whereabouts {
	const network = networkOf(solution.scenario);
	const visits = movementsOf(solution).byTrain[train];
	const index = visitIndexAt(visits, Math.floor(moment));
	const current = visits[index];
	const visit = moment > current.end ? (visits[index + 1] ?? current) : current;
	if (isStation(network, visit.place)) return {visit, along: 0};
	const {start, end} = visit;
	return {visit, along: Math.max(0, Math.min(1, (moment - start) / (end - start)))};
}

/** Where a train is in a slot; undefined beyond those shown. */
export function visitAt(solution: Solution, train: number, slot: number): Visit | undefined {
	const visits = movementsOf(solution).byTrain[train] ?? [];
	const visit = visits[visitIndexAt(visits, slot)];
	return visit?.last >= slot ? visit : undefined;
}

/** The trip on which a train leaves in a slot, which may lie beyond those shown if the timetable repeats. */
export const tripLeaving = ({timetable}: Solution, train: number, slot: number): Trip | undefined =>
	tripsUntil(timetable, slot + 1)[train].findLast(trip => departureOf(trip) <= slot);

/** Whether a train on a track stops at its end, as far as is shown. */
export const stopsAfter = (solution: Solution, {train, last}: Visit): boolean =>
	isStation(networkOf(solution.scenario), visitAt(solution, train, last + 1)?.place ?? 0);

/** The slots that a train spends on a track beyond its running time. */
export const delayOf = ({scenario, timetable}: Solution, visit: Visit): number =>
	Math.max(0, lengthOf(visit) - modelOf(scenario).railway.leastStay[timetable.blocks[visit.train].type][visit.place]);

/** By slot: how many trains are in a place. */
export function occupancyOf(solution: Solution, place: Place): number[] {
	const trains = new Array<number>(slotsShown(solution.scenario)).fill(0);
	for (const {first, last} of movementsOf(solution).byPlace[place])
		for (let slot = first; slot <= last; slot++) trains[slot]++;
	return trains;
}

/** The share of a station's platform-minutes that trains take. */
export const platformUse = (solution: Solution, station: number): number =>
	movementsOf(solution).taken[station] / (platformsAt(solution.scenario, station) * slotsShown(solution.scenario));
