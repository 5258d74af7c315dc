import {fleetSize, quickestType, type TrainType} from './fleet.js';
import {never} from './journeys.js';
import type {Model} from './model.js';
import {leastDwell, leastRun, leastStop, type Railway} from './railway.js';

/** Who travels: on which type of train, and with how many changes at most. */
export type Traveller = {readonly type: TrainType; readonly changes: number};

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
export const usefulChanges = ({fleet, promises}: Model): number => (fleetSize(fleet) > 1 ? promises.mostChanges : 0);

/** The luckiest passenger that the model allows: no journey is quicker than theirs. */
export const luckiest = (model: Model): Traveller => ({type: quickestType(model.fleet), changes: usefulChanges(model)});

/** One who never changes, and so goes just as a train does. */
export const aboard = (type: TrainType): Traveller => ({type, changes: 0});

const canChangingPay = (railway: Railway): boolean =>
	railway.stations.some((_, station) => leastDwell(railway, station) > changeSlots);

/** The quickest journeys from one station if no other train were in the way, optionally without one track. */
export function quickestFrom(railway: Railway, origin: number, {type, changes}: Traveller, without = -1): Routes {
	const {stations, tracks, leaving} = railway;
	const count = stations.length;
	// A state is a station, plus `count` for each change made.
	const states = count * (1 + (changes > 0 && canChangingPay(railway) ? changes : 0));
	const arrival = new Int32Array(states).fill(never);
	const cameFrom = new Int32Array(states);
	const cameBy = new Int32Array(states);
	const queued = new Uint8Array(states);
	const queue = [origin];
	const leave = (state: number, layer: number, slot: number): void => {
		for (const e of leaving[state % count]) {
			const next = layer + tracks[e].to;
			const arrives = slot + leastRun(railway, type, e);
			if (e === without || arrives >= arrival[next]) continue;
			arrival[next] = arrives;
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
		const stop = state === origin ? 1 : leastStop(railway, type, state % count);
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
			const before = previous === origin ? 0 : arrival[state] - arrival[previous] - leastRun(railway, type, track);
			hops.push({track, before, change: Math.floor(state / count) > Math.floor(previous / count)});
		}
		return hops.reverse();
	};
	return {time, hopsTo};
}

/** One traveller's least times between stations and tracks, each origin worked out when first asked for. */
export class Quickest {
	readonly #routes: Routes[] = [];

	constructor(
		readonly model: Model,
		readonly traveller: Traveller = luckiest(model),
	) {}

	from(origin: number): Routes {
		this.#routes[origin] ??= quickestFrom(this.model.railway, origin, this.traveller);
		return this.#routes[origin];
	}

	/** From the slot of boarding to the slot of arrival. */
	between(origin: number, destination: number): number {
		return this.from(origin).time[destination];
	}

	/** The fewest slots on a track. */
	over(track: number): number {
		return leastRun(this.model.railway, this.traveller.type, track);
	}

	/** The fewest slots that the traveller's train spends in a station on its way. */
	stopAt(station: number): number {
		return leastStop(this.model.railway, this.traveller.type, station);
	}

	/** The fewest slots that the traveller spends in a station on the way, aboard or changing. */
	through(station: number): number {
		return this.traveller.changes > 0 ? Math.min(this.stopAt(station), changeSlots) : this.stopAt(station);
	}

	/** From the slot of boarding to the first slot on a track that leaves `station`. */
	toLeave(origin: number, station: number): number {
		return origin === station ? 1 : this.between(origin, station) + this.through(station);
	}

	/** From coming off a track at `station` to arriving at the destination. */
	onward(station: number, destination: number): number {
		return station === destination ? 0 : this.through(station) + this.between(station, destination) - 1;
	}

	/** The promised pair whose quickest journey is the longest; the first such, in the order of the stations. */
	farthestPair(): {from: number; to: number; time: number} {
		const {stations} = this.model.promises;
		let farthest = {from: 0, to: 0, time: 0};
		for (const from of stations) {
			const {time} = this.from(from);
			for (const to of stations) if (time[to] > farthest.time) farthest = {from, to, time: time[to]};
		}
		return farthest;
	}
}
