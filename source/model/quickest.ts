import {never} from './journeys.js';
import {networkOf} from './network.js';
import {fleetSize, leastDwell, type Scenario} from './scenario.js';

/** Who travels: on which kind of train, and with how many changes at most. */
export type Traveller = {readonly fast: boolean; readonly changes: number};

/** One track of a quickest route, and the slots spent in the station before it (none at the origin). */
export type Hop = {readonly track: number; readonly before: number; readonly change: boolean};

export type Routes = {
	/** By destination: the fewest slots from boarding to arrival, or `never`. */
	readonly time: Int32Array;
	readonly hopsTo: (destination: number) => Hop[];
};

/** Alighting takes one slot and boarding a later one, which beats staying aboard through a long dwell. */
export const changeSlots = 2;

/** With one train, whoever changes could have stayed aboard. */
export const usefulChanges = (scenario: Scenario): number =>
	fleetSize(scenario) > 1 ? scenario.extensions.nbChange : 0;

/** The luckiest passenger that the scenario allows: no journey is quicker than theirs. */
export const luckiest = (scenario: Scenario): Traveller => ({
	fast: scenario.trains.fast > 0,
	changes: usefulChanges(scenario),
});

/** The fewest slots that a train spends in a station on its way. */
export const leastStop = (scenario: Scenario, station: number, fast: boolean): number =>
	fast && scenario.stations[station].size === 'small' ? 0 : leastDwell(scenario);

/** The quickest journeys from one station if no other train were in the way, optionally without one track. */
export function quickestFrom(scenario: Scenario, origin: number, {fast, changes}: Traveller, without = -1): Routes {
	const {stations, tracks, leaving} = networkOf(scenario);
	const count = stations.length;
	// A state is a station, plus `count` for each change made.
	const states = count * (1 + (leastDwell(scenario) > changeSlots ? changes : 0));
	const arrival = new Int32Array(states).fill(never);
	const cameFrom = new Int32Array(states);
	const cameBy = new Int32Array(states);
	const queued = new Uint8Array(states);
	const queue = [origin];
	const leave = (state: number, layer: number, slot: number): void => {
		for (const e of leaving[state % count]) {
			const next = layer + tracks[e].to;
			if (e === without || slot + tracks[e].minutes >= arrival[next]) continue;
			arrival[next] = slot + tracks[e].minutes;
			cameFrom[next] = state;
			cameBy[next] = e;
			if (!queued[next]) queue.push(next);
			queued[next] = 1;
		}
	};
	arrival[origin] = 0;
	for (const state of queue) {
		queued[state] = 0;
		const layer = state - (state % count);
		const stop = state === origin ? 1 : leastStop(scenario, state % count, fast);
		leave(state, layer, arrival[state] + stop);
		if (stop > changeSlots && layer + count < states) leave(state, layer + count, arrival[state] + changeSlots);
	}

	const time = arrival.slice(0, count);
	for (let state = count; state < states; state++) time[state % count] = Math.min(time[state % count], arrival[state]);
	const hopsTo = (destination: number): Hop[] => {
		const hops: Hop[] = [];
		let state = destination;
		while (arrival[state] !== time[destination]) state += count;
		for (; state !== origin && time[destination] < never; state = cameFrom[state]) {
			const [track, previous] = [cameBy[state], cameFrom[state]];
			const before = previous === origin ? 0 : arrival[state] - arrival[previous] - tracks[track].minutes;
			hops.push({track, before, change: Math.floor(state / count) > Math.floor(previous / count)});
		}
		return hops.reverse();
	};
	return {time, hopsTo};
}

/** Least times between stations and tracks, each origin worked out when first asked for. */
export class Quickest {
	readonly #routes: Routes[] = [];

	constructor(
		readonly scenario: Scenario,
		readonly traveller: Traveller = luckiest(scenario),
	) {}

	from(origin: number): Routes {
		this.#routes[origin] ??= quickestFrom(this.scenario, origin, this.traveller);
		return this.#routes[origin];
	}

	/** From the slot of boarding to the slot of arrival. */
	between(origin: number, destination: number): number {
		return this.from(origin).time[destination];
	}

	/** The fewest slots that the traveller spends in a station on the way. */
	through(station: number): number {
		const stop = leastStop(this.scenario, station, this.traveller.fast);
		return this.traveller.changes > 0 ? Math.min(stop, changeSlots) : stop;
	}

	/** From the slot of boarding to the first slot on a track that leaves `station`. */
	toLeave(origin: number, station: number): number {
		return origin === station ? 1 : this.between(origin, station) + this.through(station);
	}

	/** From coming off a track at `station` to arriving at the destination. */
	onward(station: number, destination: number): number {
		return station === destination ? 0 : this.through(station) + this.between(station, destination) - 1;
	}
}
