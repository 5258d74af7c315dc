import {fleetSize, quickestType, type TrainType} from './fleet.js';
import type {Model} from './model.js';
import {hasWindows, type Promised} from './promises.js';
import {quickestFrom, type Routes, type Traveller} from './quickest-routes.js';
import {leastChange, leastRun, leastStop, leastStopBetween, restrictsMoves} from './railway.js';

/** With one train, whoever changes could have stayed aboard. */
export const usefulChanges = ({fleet, promises}: Model): number => (fleetSize(fleet) > 1 ? promises.mostChanges : 0);

/** The luckiest passenger that the model allows: no journey is quicker than theirs. */
export const luckiest = (model: Model): Traveller => ({type: quickestType(model.fleet), changes: usefulChanges(model)});

/** The same for one promise, which may allow fewer changes than another. */
export const luckiestFor = (model: Model, promised: Promised): Traveller => ({
	type: quickestType(model.fleet),
	changes: Math.min(usefulChanges(model), model.promises.of(promised).changes),
});

/** One who never changes, and so goes just as a train does. */
export const aboard = (type: TrainType): Traveller => ({type, changes: 0});

/** One traveller's least times between stations and tracks, each origin worked out when first asked for. */
export class Quickest {
	readonly #routes: Routes[] = [];
	readonly #routesAfter: Routes[] = [];

	constructor(
		readonly model: Model,
		readonly traveller: Traveller = luckiest(model),
	) {}

	from(origin: number): Routes {
		this.#routes[origin] ??= quickestFrom(this.model.railway, origin, this.traveller);
		return this.#routes[origin];
	}

	/** For a train that has just come off this track. */
	after(cameBy: number): Routes {
		const {railway} = this.model;
		const station = railway.tracks[cameBy].to;
		if (!restrictsMoves(railway, station)) return this.from(station);
		this.#routesAfter[cameBy] ??= quickestFrom(railway, station, this.traveller, {cameBy});
		return this.#routesAfter[cameBy];
	}

	/** From the slot of boarding to the slot of arrival. */
	between(origin: number, destination: number): number {
		return this.from(origin).time[destination];
	}

	/** The stations of a quickest route, both ends included. */
	stationsBetween(origin: number, destination: number): number[] {
		const hops = this.from(origin).hopsTo(destination);
		return [origin, ...hops.map(({track}) => this.model.railway.tracks[track].to)];
	}

	/** The fewest slots on a track. */
	over(track: number): number {
		return leastRun(this.model.railway, this.traveller.type, track);
	}

	/** The fewest slots that the traveller's train spends in a station on its way. */
	stopAt(station: number): number {
		return leastStop(this.model.railway, this.traveller.type, station);
	}

	/** The fewest slots that a train stands before it leaves the station: more than its stop where every train turns. */
	standBefore(station: number): number {
		const {railway} = this.model;
		if (!restrictsMoves(railway, station)) return this.stopAt(station);
		const stands = railway.entering[station].flatMap(cameBy =>
			railway.leaving[station].map(leavesBy => leastStopBetween(railway, this.traveller.type, cameBy, leavesBy)),
		);
		const least = stands.reduce((one, other) => Math.min(one, other), Number.POSITIVE_INFINITY);
		return Number.isFinite(least) ? least : this.stopAt(station);
	}

	/** The fewest slots that the traveller spends in a station on the way, aboard or changing. */
	through(station: number): number {
		const stop = this.stopAt(station);
		return this.traveller.changes > 0 ? Math.min(stop, leastChange(this.model.railway, station)) : stop;
	}

	/** From the slot of boarding to the first slot on a track that leaves `station`. */
	toLeave(origin: number, station: number): number {
		return origin === station ? 1 : this.between(origin, station) + this.through(station);
	}

	/** From coming off a track at `station` to arriving at the destination. */
	onward(station: number, destination: number): number {
		return station === destination ? 0 : this.through(station) + this.between(station, destination) - 1;
	}

	/** The same, after this very track, which may bar some ways on. */
	onwardAfter(cameBy: number, destination: number): number {
		const station = this.model.railway.tracks[cameBy].to;
		const isFree = station === destination || !restrictsMoves(this.model.railway, station);
		return isFree ? this.onward(station, destination) : this.after(cameBy).time[destination];
	}

	/** Of the promises that have a window, the one whose quickest journey is the longest; the first such, in the order of the stations. */
	farthestPromise(): Promised & {readonly time: number} {
		const {promises} = this.model;
		let farthest: Promised & {time: number} = {from: 0, to: 0, promise: undefined, time: 0};
		for (const from of promises.everyPair && promises.usual.windows.count > 0 ? promises.stations : []) {
			const {time} = this.from(from);
			for (const to of promises.stations)
				if (time[to] > farthest.time) farthest = {from, to, promise: undefined, time: time[to]};
		}
		for (const promised of promises.listed.filter(one => hasWindows(promises, one))) {
			const time = this.between(promised.from, promised.to);
			if (time > farthest.time) farthest = {...promised, time};
		}
		return farthest;
	}
}
