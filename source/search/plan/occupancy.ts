import {modulo} from '../../common/arithmetic.js';
import {isStation, type Place, placeOfTrack, trackOfPlace} from '../../model/network.js';
import {type Railway, spacesTrains, takesPlatformRunningThrough} from '../../model/railway.js';
import type {Circuit, Step} from './circuit.js';
import {Spacing} from './spacing.js';

/** More room than any fleet can fill, in 16 bits. */
const ampleRoom = 30_000;

/** How many trains each place holds in each slot of the period, kept up to date as they come and go. */
export class Occupancy {
	/** The train-slots beyond what places have room for. */
	#overfull = 0;
	readonly #free: Int16Array;
	/** Absent where no track has a headway or is single. */
	readonly #spacing: Spacing | undefined;

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
	) {
		this.#free = new Int16Array(railway.placeCount * period);
		for (let place = 0; place < railway.placeCount; place++) {
			this.#free.fill(Math.min(ampleRoom, railway.room[place]), place * period, (place + 1) * period);
		}
		this.#spacing = spacesTrains(railway) ? new Spacing(railway, period) : undefined;
	}

	/** How far trains are in each other's way; 0 when they are not. */
	get crowding(): number {
		return this.#overfull + (this.#spacing?.faults ?? 0);
	}

	/** Puts a circuit's trains on the network (1) or takes them off (−1). */
	apply({steps, offset}: Circuit, sign: 1 | -1): void {
		this.travel(steps, offset, steps[steps.length - 1].track, sign);
	}

	/** The same for steps that start in this slot of the period. Without a track `before` them, the caller holds the first station. */
	travel(steps: readonly Step[], start: number, before: number | undefined, sign: 1 | -1): void {
		const {railway} = this;
		let slot = start;
		let cameBy = before;
		for (const {track, wait, run} of steps) {
			const station = railway.tracks[track].from;
			if (wait === 0 && cameBy !== undefined && takesPlatformRunningThrough(railway, cameBy, track)) {
				this.hold(station, modulo(slot - 1, this.period), 1, sign);
			}
			slot = this.hold(station, slot, wait, sign);
			this.#spacing?.[sign > 0 ? 'add' : 'remove'](track, {enters: slot, slots: run});
			slot = this.hold(placeOfTrack(railway, track), slot, run, sign);
			cameBy = track;
		}
	}

	/** The same for one stay. Returns the slot after it. */
	hold(place: Place, start: number, slots: number, sign: 1 | -1): number {
		const {period} = this;
		const free = this.#free;
		let slot = start;
		for (let k = 0; k < slots; k++) {
			const cell = place * period + slot;
			const isOverfull = sign > 0 ? free[cell] <= 0 : free[cell] < 0;
			if (isOverfull) this.#overfull += sign;
			free[cell] -= sign;
			slot = slot + 1 === period ? 0 : slot + 1;
		}
		return slot;
	}

	/** How many of these spare trains have nowhere to stand. */
	homeless(spares: number): number {
		let left = spares;
		for (let place = 0; left > 0 && place < this.railway.placeCount; place++) left -= this.parkingRoom(place);
		return Math.max(0, left);
	}

	/** How many spares can stand in the place all day: on platforms that no train needs, or, without a delay limit, on an unused track. */
	parkingRoom(place: Place): number {
		const {railway, period} = this;
		if (Number.isFinite(railway.longestStay[place])) return 0;
		if (!isStation(railway, place) && this.#spacing?.allowsParking(trackOfPlace(railway, place)) === false) return 0;
		let least = Number.POSITIVE_INFINITY;
		for (let cell = place * period; cell < (place + 1) * period; cell++) least = Math.min(least, this.#free[cell]);
		return Math.max(0, least);
	}
}
