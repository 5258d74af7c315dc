import {modulo} from '../../common/arithmetic.js';
import type {Railway} from '../../model/railway.js';

/** A stay on a track: its first slot in the period, and its length. */
type TrackStay = {readonly enters: number; readonly slots: number};

/** Counts the faults against headways and single track, kept up to date as runs come and go. */
export class Spacing {
	/** The slots by which trains are too close, and one for each overtaking. */
	faults = 0;
	readonly #runs: TrackStay[][];

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
	) {
		this.#runs = railway.tracks.map(() => []);
	}

	/** How many slots two events of the period are short of being a headway apart. */
	#shortOf(headway: number, one: number, other: number): number {
		const apart = modulo(one - other, this.period);
		return Math.max(0, headway - Math.min(apart, this.period - apart));
	}

	/** The same whichever run is given first, so that a run takes away just what it added. */
	#following(headway: number, one: TrackStay, other: TrackStay): number {
		const behind = other.enters - one.enters + (other.enters < one.enters ? this.period : 0);
		// Most runs take equally long, and this is the innermost loop of the search.
		if (one.slots === other.slots) return Math.max(0, headway - Math.min(behind, this.period - behind));
		const overtakes =
			behind > 0 && (behind + other.slots < one.slots || this.period - behind + one.slots < other.slots);
		const atEntry = this.#shortOf(headway, one.enters, other.enters);
		const atExit = this.#shortOf(headway, one.enters + one.slots, other.enters + other.slots);
		return Math.max(atEntry, atExit) + Number(overtakes);
	}

	/** The least that either run would have to move to clear the other, with a slot between them. */
	#meeting(one: TrackStay, other: TrackStay): number {
		const behind = modulo(other.enters - one.enters, this.period);
		const tooEarly = one.slots + 1 - behind;
		const tooLate = behind + other.slots + 1 - this.period;
		const doNotFit = Math.max(0, tooEarly + tooLate);
		if (tooEarly > 0) return Math.max(doNotFit, Math.min(tooEarly, behind + other.slots + 1));
		return tooLate > 0 ? Math.max(doNotFit, Math.min(tooLate, this.period - behind + one.slots + 1)) : 0;
	}

	#faultsOf(track: number, run: TrackStay): number {
		const {headway, singleTrack, opposite} = this.railway;
		// A run also follows itself, one period later.
		let faults = Math.max(0, headway[track] - this.period);
		if (headway[track] > 0)
			for (const other of this.#runs[track]) faults += this.#following(headway[track], run, other);
		if (!singleTrack[track] || opposite[track] < 0) return faults;
		for (const other of this.#runs[opposite[track]]) {
			// In one order, for the same reason.
			faults += track < opposite[track] ? this.#meeting(run, other) : this.#meeting(other, run);
		}
		return faults;
	}

	add(track: number, run: TrackStay): void {
		this.faults += this.#faultsOf(track, run);
		this.#runs[track].push(run);
	}

	remove(track: number, run: TrackStay): void {
		const runs = this.#runs[track];
		let k = runs.length - 1;
		while (runs[k].enters !== run.enters || runs[k].slots !== run.slots) k--;
		runs[k] = runs[runs.length - 1];
		runs.pop();
		this.faults -= this.#faultsOf(track, run);
	}

	/** Whether a train may stand on the track for ever, as far as these rules go. Single track takes spares one way only. */
	allowsParking(track: number): boolean {
		const {headway, singleTrack, opposite} = this.railway;
		if (headway[track] > 0 && this.#runs[track].length > 0) return false;
		return (
			!singleTrack[track] ||
			opposite[track] < 0 ||
			(track < opposite[track] && this.#runs[opposite[track]].length === 0)
		);
	}
}
