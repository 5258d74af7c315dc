import {leastEnough} from '../common/arithmetic.js';
import type {Model} from '../model/model.js';
import {tripsUntil} from '../timetable/rounds.js';
import {type Call, callsAlong, isStop, isWithin, type Timetable} from '../timetable/timetable.js';

/** In slots. `end` is the arrival plus the penalties for changing, and `ride` the time aboard. */
export type Journey = {readonly departure: number; readonly end: number; readonly ride: number};

const endless = Number.POSITIVE_INFINITY;

const noJourney: Journey = {departure: endless, end: endless, ride: 0};

/** A journey is ranked by one number: its end times this, plus its ride. Of two that end together, the shorter ride wins. */
const rideSpan = 2 ** 20;

/** The journeys worth taking in the first so many slots of a timetable, for one destination after another. */
export class BestJourneys {
	/** By stop, train after train and in the order of time. */
	readonly #station: Int32Array;
	readonly #arrival: Int32Array;
	readonly #departure: Int32Array;
	/** By train: its first stop. One more entry ends the last train's. */
	readonly #firstStop = [0];
	/** By station: its stops, in the order of departure. */
	readonly #stopsAt: Int32Array[];
	/** By stop: the first there to which one who alights can change; one past the last stop for none. */
	readonly #onward: Int32Array;
	/** By stop: the rank of the best journey that boards there, with any changes and with those allowed so far. */
	readonly #best: Float64Array;
	readonly #soFar: Float64Array;
	/** By stop: the best of `#soFar` over it and the later stops at its station. */
	readonly #onPlatform: Float64Array;

	constructor(
		private readonly model: Model,
		timetable: Timetable,
		readonly slots: number,
	) {
		const {railway} = model;
		const stops: Call[] = [];
		const stopsAt = railway.stations.map((): number[] => []);
		for (const trips of tripsUntil(timetable, slots)) {
			for (const call of callsAlong(trips))
				if (isStop(railway, call) && isWithin(call, slots)) stopsAt[call.station].push(stops.push(call) - 1);
			this.#firstStop.push(stops.length);
		}
		this.#station = Int32Array.from(stops.map(({station}) => station));
		this.#arrival = Int32Array.from(stops.map(({arrival}) => arrival));
		this.#departure = Int32Array.from(stops.map(({departure}) => departure));
		this.#stopsAt = stopsAt.map(here => Int32Array.from(here.sort((a, b) => stops[a].departure - stops[b].departure)));
		const firstOnward = ({station, arrival}: Call): number => {
			const [here, ready] = [this.#stopsAt[station], arrival + railway.changeTime[station]];
			return (
				here[leastEnough(0, here.length, k => k === here.length || stops[here[k]].departure >= ready)] ?? stops.length
			);
		};
		this.#onward = Int32Array.from(stops.map(firstOnward));
		[this.#best, this.#soFar, this.#onPlatform] = [0, 0, 1].map(more => new Float64Array(stops.length + more));
	}

	#waitOnPlatforms(): void {
		const [soFar, onPlatform] = [this.#soFar, this.#onPlatform];
		for (const here of this.#stopsAt) {
			let best = endless;
			for (let k = here.length - 1; k >= 0; k--) {
				if (soFar[here[k]] < best) best = soFar[here[k]];
				onPlatform[here[k]] = best;
			}
		}
	}

	/** Goes back along each train, with the rank of the best stop further on to alight at. */
	#ride(destination: number, penalty: number): void {
		const [station, arrival, departure, onward] = [this.#station, this.#arrival, this.#departure, this.#onward];
		const [best, soFar, onPlatform, firstStop] = [this.#best, this.#soFar, this.#onPlatform, this.#firstStop];
		for (let train = 0; train < firstStop.length - 1; train++) {
			let exit = endless;
			for (let stop = firstStop[train + 1] - 1; stop >= firstStop[train]; stop--) {
				const rank = exit - departure[stop];
				soFar[stop] = rank;
				if (rank + penalty < best[stop]) best[stop] = rank + penalty;
				const here =
					arrival[stop] + (station[stop] === destination ? arrival[stop] * rideSpan : onPlatform[onward[stop]]);
				if (here < exit) exit = here;
			}
		}
	}

	/** Each pass allows one more change. */
	to(destination: number): this {
		const {changes, changePenalty} = this.model.ridership;
		this.#best.fill(endless);
		this.#onPlatform.fill(endless);
		for (let made = 0; made <= changes; made++) {
			if (made > 0) this.#waitOnPlatforms();
			this.#ride(destination, made * changePenalty * rideSpan);
		}
		return this;
	}

	/** In the order of time: those that no later one matches, and last one that never leaves. */
	from(origin: number): Journey[] {
		const [here, best] = [this.#stopsAt[origin], this.#best];
		const journeys = [noJourney];
		let toBeat = endless;
		for (let k = here.length - 1; k >= 0; k--) {
			const rank = best[here[k]];
			if (rank >= toBeat) continue;
			toBeat = rank;
			const departure = this.#departure[here[k]];
			const end = Math.floor(rank / rideSpan);
			if (journeys[journeys.length - 1].departure === departure) journeys.pop();
			journeys.push({departure, end, ride: rank - end * rideSpan});
		}
		return journeys.reverse();
	}
}
