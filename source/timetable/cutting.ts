import {modulo} from '../common/arithmetic.js';
import {numbersFrom} from '../common/collections.js';
import {limits} from '../model/limits.js';
import type {TripIdentity} from './identity.js';
import {type Call, laterCall, type Trip} from './timetable.js';

// Where one trip ends and the next begins. Nothing here depends on which slot is 0.

/** What is known of a trip besides the positions: when it leaves and arrives, and what it is called. */
export type KnownTrip = TripIdentity & {readonly departure: number; readonly arrival: number};

/** The calls of one train over the horizon, or of one rota, which `repeatsAfter` so many slots. */
export type Tour = {
	readonly calls: readonly Call[];
	readonly repeatsAfter?: number;
	/** In order of time. */
	readonly known: readonly KnownTrip[];
};

type Calls = readonly Call[];

/** Each piece ends with the call that the next starts with. */
function cutWhere(calls: Calls, isEnd: (index: number) => boolean): Calls[] {
	const ends = [...calls.keys()].filter(k => k === 0 || k === calls.length - 1 || isEnd(k));
	return ends.slice(1).map((end, k) => calls.slice(ends[k], end + 1));
}

const around = (calls: Calls, index: number): Call => calls[modulo(index, calls.length)];

const turnsAt = (calls: Calls, k: number): boolean => around(calls, k - 1).station === around(calls, k + 1).station;

/** The way through a station. Rings that share the station, or run the other way, may wait elsewhere. */
const wayThrough = (calls: Calls, k: number): string => [k - 1, k, k + 1].map(at => around(calls, at).station).join();

/** The indexes of the calls from a track round to the same track again; none if no track is taken twice. */
function firstLap(calls: Calls): number[] {
	const firstTaken = new Map<number, number>();
	for (let k = 0; k < calls.length - 1; k++) {
		const track = calls[k].station * limits.stations + calls[k + 1].station;
		const before = firstTaken.get(track);
		if (before !== undefined) return numbersFrom(before + 1, k);
		firstTaken.set(track, k);
	}
	return [];
}

/** A ring has no terminus, so its laps are counted from where its trains wait longest. */
class Laps {
	/** The ways through a station at which a lap has been started. */
	readonly starts = new Set<string>();
	#longestWaits: Map<string, number> | undefined;

	constructor(private readonly tours: readonly Tour[]) {}

	/** Worked out only once a ring is met. A stand that the horizon cuts is not counted. */
	get #waits(): Map<string, number> {
		if (this.#longestWaits) return this.#longestWaits;
		const waits = new Map<string, number>();
		for (const {calls, repeatsAfter} of this.tours) {
			for (const [k, {arrival, departure, passes}] of calls.entries()) {
				if (passes || (!repeatsAfter && (k === 0 || k === calls.length - 1))) continue;
				const way = wayThrough(calls, k);
				waits.set(way, Math.max(waits.get(way) ?? 0, departure - arrival + 1));
			}
		}
		this.#longestWaits = waits;
		return waits;
	}

	/** The station, among the calls of one lap; the first in the scenario, where several wait as long. */
	startAmong(calls: Calls, lap: readonly number[]): number {
		const wait = (k: number): number => this.#waits.get(wayThrough(calls, k)) ?? 0;
		const [start] = lap.toSorted((a, b) => wait(b) - wait(a) || calls[a].station - calls[b].station);
		this.starts.add(wayThrough(calls, start));
		return calls[start].station;
	}

	of(calls: Calls): Calls[] {
		const lap = firstLap(calls);
		if (lap.length === 0) return [calls];
		const start = this.startAmong(calls, lap);
		return cutWhere(calls, k => calls[k].station === start).flatMap(piece => this.of(piece));
	}
}

/** A rota's calls from the start of a trip round to the same again, and the ring's first station if it never turns. */
function closed({calls, known}: Tour, repeatsAfter: number, laps: Laps): {calls: Calls; ringStart?: number} {
	const leavesOnKnown = ({departure}: Call): boolean => departure % repeatsAfter === known.at(0)?.departure;
	let first = calls.findIndex(leavesOnKnown);
	if (first < 0) first = calls.findIndex((_, k) => turnsAt(calls, k));
	const ringStart = first < 0 ? laps.startAmong(calls, [...calls.keys()]) : undefined;
	if (first < 0) first = calls.findIndex(({station}) => station === ringStart);
	const round = [...calls.slice(first), ...calls.slice(0, first + 1).map(call => laterCall(call, repeatsAfter))];
	return {calls: round, ringStart};
}

function tripsOfTour(tour: Tour, laps: Laps): Trip[] {
	const {known, repeatsAfter} = tour;
	const {calls, ringStart} = repeatsAfter
		? closed(tour, repeatsAfter, laps)
		: {calls: tour.calls, ringStart: undefined};
	const inRound = (slot: number): number => (repeatsAfter ? slot % repeatsAfter : slot);
	const byDeparture = new Map(known.map(trip => [trip.departure, trip]));
	return cutWhere(calls, k => byDeparture.has(inRound(calls[k].departure))).flatMap((piece, k): Trip[] => {
		const [leaves, arrives] = [piece[0].departure, piece[piece.length - 1].arrival];
		const underWay = k === 0 && !repeatsAfter ? known.findLast(({departure}) => departure <= leaves) : undefined;
		const match = byDeparture.get(inRound(leaves)) ?? underWay;
		// Positions that were edited by hand may no longer be the trip that was saved with them.
		if (match && inRound(leaves) + arrives - leaves <= match.arrival) {
			const {departure: _, arrival: __, ...identity} = match;
			return [{...identity, calls: piece}];
		}
		const legs = cutWhere(piece, at => turnsAt(piece, at) || piece[at].station === ringStart);
		return legs.flatMap(leg => laps.of(leg)).map(own => ({calls: own}));
	});
}

/** Each tour's trips: those that are known, and otherwise from one turn to the next, or once round a ring. */
export function cutIntoTrips(tours: readonly Tour[]): Trip[][] {
	const laps = new Laps(tours);
	const byTour = tours.map(tour => tripsOfTour(tour, laps));
	// The horizon may show less than a lap of a train, which then starts its next where the others do.
	return byTour.map(trips => {
		const [{calls, route}] = trips;
		if (trips.length > 1 || route || laps.starts.size === 0) return trips;
		return cutWhere(calls, k => laps.starts.has(wayThrough(calls, k))).map(own => ({calls: own}));
	});
}
