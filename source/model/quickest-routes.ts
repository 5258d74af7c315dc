import {never} from '../common/arithmetic.js';
import {type Reach, shortestPaths, startingFrom} from '../common/shortest-paths.js';
import type {TrainType} from './fleet.js';
import {
	leastChange,
	leastDwell,
	leastRun,
	leastStop,
	leastStopBetween,
	type Railway,
	restrictsMoves,
} from './railway.js';

/** Who travels: on which type of train, and with how many changes at most. */
export type Traveller = {readonly type: TrainType; readonly changes: number};

/** One track of a quickest route, and the slots spent in the station before it (none at the origin). */
export type Hop = {readonly track: number; readonly before: number; readonly change: boolean};

export type Routes = {
	/** By destination: the fewest slots from boarding to arrival, or `never`. */
	readonly time: Int32Array;
	/** By track: the fewest slots from boarding to the first slot on it, or `never`. */
	readonly entry: Int32Array;
	readonly hopsTo: (destination: number) => Hop[];
	/** The quickest way to the start of a track, arriving so that the train can go on along it. */
	readonly hopsOnto: (track: number) => Hop[] | undefined;
};

export type Conditions = {
	/** A track that may not be used. */
	readonly without?: number;
	/** A station that is reached but never left. */
	readonly endsAt?: number;
	/** The track by which the train has come to the origin, which may bar some ways out. */
	readonly cameBy?: number;
};

const canChangingPay = (railway: Railway): boolean =>
	railway.stations.some(
		(_, station) => leastDwell(railway, station) > leastChange(railway, station) || restrictsMoves(railway, station),
	);

/**
 * The quickest journeys from one station if no other train were in the way. The search runs over *arrivals*: a station,
 * or, where it matters how a train came into the station, the track that it came by.
 */
export function quickestFrom(
	railway: Railway,
	origin: number,
	traveller: Traveller,
	conditions: Conditions = {},
): Routes {
	const {stations, tracks, leaving, entering, passengers} = railway;
	const {type, changes} = traveller;
	const arrivalBy = (track: number): number =>
		restrictsMoves(railway, tracks[track].to) ? stations.length + track : tracks[track].to;
	const stationOf = (arrival: number): number =>
		arrival < stations.length ? arrival : tracks[arrival - stations.length].to;
	const stopBefore = (arrival: number, track: number): number =>
		arrival < stations.length
			? leastStop(railway, type, arrival)
			: leastStopBetween(railway, type, arrival - stations.length, track);

	// A state is an arrival, plus `layer` for each change made.
	const layer = stations.some((_, station) => restrictsMoves(railway, station)) ? railway.placeCount : stations.length;
	const states = layer * (1 + (changes > 0 && canChangingPay(railway) ? changes : 0));
	const start = conditions.cameBy === undefined ? origin : arrivalBy(conditions.cameBy);
	const slotOf = startingFrom(states, [start]);
	const [cameFrom, cameBy] = [new Int32Array(states), new Int32Array(states)];
	const entry = new Int32Array(tracks.length).fill(never);
	const leave = (reach: Reach, from: number, track: number, stop: number, layerStart: number): void => {
		const next = layerStart + arrivalBy(track);
		entry[track] = Math.min(entry[track], slotOf[from] + stop);
		if (!reach(next, stop + leastRun(railway, type, track))) return;
		cameFrom[next] = from;
		cameBy[next] = track;
	};
	shortestPaths(slotOf, [start], (state, reach) => {
		const arrival = state % layer;
		const layerStart = state - arrival;
		const station = stationOf(arrival);
		if (station === conditions.endsAt) return;
		const mayChange = layerStart + layer < states && passengers[station];
		const change = leastChange(railway, station);
		for (const track of leaving[station]) {
			if (track === conditions.without) continue;
			const stop = state === origin ? 1 : stopBefore(arrival, track);
			leave(reach, state, track, stop, layerStart);
			if (mayChange && stop > change) leave(reach, state, track, change, layerStart + layer);
		}
	});

	const time = new Int32Array(stations.length).fill(never);
	const earliest = new Int32Array(stations.length).fill(start);
	for (let state = 0; state < states; state++) {
		const station = stationOf(state % layer);
		if (slotOf[state] >= time[station]) continue;
		time[station] = slotOf[state];
		earliest[station] = state;
	}

	const hopsInto = (end: number): Hop[] => {
		const hops: Hop[] = [];
		for (let state = end; state !== start; state = cameFrom[state]) {
			const [track, previous] = [cameBy[state], cameFrom[state]];
			const before = previous === origin ? 0 : slotOf[state] - slotOf[previous] - leastRun(railway, type, track);
			hops.push({track, before, change: Math.floor(state / layer) > Math.floor(previous / layer)});
		}
		return hops.reverse();
	};
	const hopsOnto = (track: number): Hop[] | undefined => {
		const leavesAt = (arrival: number): number => slotOf[arrival] + stopBefore(arrival, track);
		const arrivals = [tracks[track].from, ...entering[tracks[track].from].map(arrivalBy)];
		const best = arrivals.reduce((one, other) => (leavesAt(other) < leavesAt(one) ? other : one));
		return leavesAt(best) < never ? hopsInto(best) : undefined;
	};
	return {time, entry, hopsTo: destination => hopsInto(earliest[destination]), hopsOnto};
}
