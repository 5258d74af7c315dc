import {type Place, placeOfTrack} from '../../model/network.js';
import type {Railway} from '../../model/railway.js';
import type {Line} from './line.js';

/** How many trains each place holds in each slot of the period, kept up to date as lines come and go. */
export class Occupancy {
	/** The train-slots beyond what places have room for. */
	crowding = 0;
	readonly #free: Int16Array;

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
	) {
		this.#free = new Int16Array(railway.placeCount * period);
		for (let place = 0; place < railway.placeCount; place++) {
			this.#free.fill(railway.room[place], place * period, (place + 1) * period);
		}
	}

	/** Puts a line's trains on the network (1) or takes them off (−1). */
	apply({circuit, offset}: Line, sign: 1 | -1): void {
		let slot = offset;
		for (const {track, wait, run} of circuit.steps) {
			slot = this.#hold(this.railway.tracks[track].from, slot, wait, sign);
			slot = this.#hold(placeOfTrack(this.railway, track), slot, run, sign);
		}
	}

	#hold(place: Place, start: number, slots: number, sign: 1 | -1): number {
		const {period} = this;
		const free = this.#free;
		let slot = start;
		for (let k = 0; k < slots; k++) {
			const cell = place * period + slot;
			const isOverfull = sign > 0 ? free[cell] <= 0 : free[cell] < 0;
			if (isOverfull) this.crowding += sign;
			free[cell] -= sign;
			slot = slot + 1 === period ? 0 : slot + 1;
		}
		return slot;
	}

	/** How many more trains could stand in the place all day. */
	spareRoom(place: Place): number {
		let least = Number.POSITIVE_INFINITY;
		for (let cell = place * this.period; cell < (place + 1) * this.period; cell++)
			least = Math.min(least, this.#free[cell]);
		return Math.max(0, least);
	}
}
