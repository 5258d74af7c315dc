import {modulo} from '../../common/arithmetic.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Plan} from '../lines/line.js';
import {Occupancy} from '../lines/occupancy.js';
import {linesOfRota, type Rota, rotaOf} from './rota.js';
import {firstTrack, type Trip} from './trip.js';

/** Trips to take off the timetable, and trips to put on it. Afterwards as many lead onto each track as start on it. */
export type TripChange = {readonly off: readonly Trip[]; readonly on: readonly Trip[]};

/** The trips being searched, with their rota and the counts that say which operating rules they break. */
export class TripBoard {
	rota: Rota;
	readonly #occupancy: Occupancy;
	#last: {readonly change: TripChange; readonly rota: Rota} | undefined;

	constructor(
		readonly model: Model,
		readonly period: number,
	) {
		this.#occupancy = new Occupancy(model.railway, period);
		this.rota = rotaOf(model.railway, [], period);
	}

	#hold(trips: readonly Trip[], sign: 1 | -1): void {
		for (const {steps, start} of trips) this.#occupancy.travel(steps, start, undefined, sign);
	}

	#holdLayovers({trips, layover}: Rota, sign: 1 | -1): void {
		for (let k = 0; k < trips.length; k++) {
			const station = this.model.railway.tracks[firstTrack(trips[k])].from;
			this.#occupancy.hold(station, modulo(trips[k].start - layover[k], this.period), layover[k], sign);
		}
	}

	#become(rota: Rota, {off, on}: TripChange): void {
		this.#holdLayovers(this.rota, -1);
		this.#hold(off, -1);
		this.#hold(on, 1);
		this.#holdLayovers(rota, 1);
		this.rota = rota;
	}

	apply(change: TripChange): void {
		const trips = [...this.rota.trips.filter(trip => !change.off.includes(trip)), ...change.on];
		this.#last = {change, rota: this.rota};
		this.#become(rotaOf(this.model.railway, trips, this.period), change);
	}

	/** Replaces the last change by another. */
	applyInstead(change: TripChange): void {
		this.undo();
		this.apply(change);
	}

	/** Takes back the last change. */
	undo(): void {
		if (this.#last) this.#become(this.#last.rota, {off: this.#last.change.on, on: this.#last.change.off});
		this.#last = undefined;
	}

	get crowding(): number {
		return this.#occupancy.crowding;
	}

	/** Trains that the trips need and the fleet lacks. */
	get lacking(): number {
		const [{trains}, {fleet}] = [this.rota, this.model];
		return Math.max(0, trains.slow - fleet.slow) + Math.max(0, trains.fast - fleet.fast);
	}

	/** Trains that the trips do not need, and that have nowhere to stand. */
	get homeless(): number {
		return this.#occupancy.homeless(fleetSize(this.model.fleet) - fleetSize(this.rota.trains));
	}

	get plan(): Plan {
		return {period: this.period, lines: linesOfRota(this.model.railway, this.rota, this.period)};
	}
}
