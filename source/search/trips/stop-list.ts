import {modulo} from '../../common/arithmetic.js';
import {isTurn} from '../../model/network.js';
import type {Railway} from '../../model/railway.js';
import {standingInterchanges} from '../lines/journey-times.js';
import {type Rota, roundsOf} from './rota.js';
import {firstTrack, lastTrack, type Trip} from './trip.js';

/** A round's stops run from `from` up to `to`, and it lasts `duration` slots. Its first stop is one where it `turns`, unless it is a ring. */
type RoundOfStops = {readonly from: number; readonly to: number; readonly duration: number; readonly turns: boolean};

/** The stops of one period, flat and round by round, in the order that trains make them. Refilled for each timetable. */
export class StopList {
	count = 0;
	station = new Int32Array(0);
	/** The first and last slot of each stop, counted on through its round. */
	first = new Int32Array(0);
	last = new Int32Array(0);
	/** The last slot, in the period. */
	phase = new Int32Array(0);
	rounds: RoundOfStops[] = [];
	/** By station: its stops in the order of their phases. */
	readonly at: number[][];
	/** By station: 1 where a change can pay. Elsewhere it could be made as well one station earlier or later. */
	readonly isInterchange: Uint8Array;
	readonly #standing: Uint8Array;

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
	) {
		this.at = railway.stations.map(() => []);
		this.#standing = standingInterchanges(railway);
		this.isInterchange = this.#standing.slice();
	}

	#makeRoom(stops: number): void {
		if (this.station.length >= stops) return;
		[this.station, this.first, this.last, this.phase] = [0, 1, 2, 3].map(() => new Int32Array(2 * stops));
	}

	#add(station: number, first: number, last: number): void {
		const stop = this.count++;
		const phase = modulo(last, this.period);
		this.station[stop] = station;
		this.first[stop] = first;
		this.last[stop] = last;
		this.phase[stop] = phase;
		const here = this.at[station];
		let k = here.length;
		for (; k > 0 && this.phase[here[k - 1]] > phase; k--) here[k] = here[k - 1];
		here[k] = stop;
	}

	/** Returns the slot in which the trip ends. */
	#addTrip({steps}: Trip, arrived: number, layover: number): number {
		const {tracks, passengers} = this.railway;
		let slot = arrived;
		for (let k = 0; k < steps.length; k++) {
			const {track, run, leastWait} = steps[k];
			const wait = k === 0 ? layover : steps[k].wait;
			const {from: station, to} = tracks[track];
			if (wait > 0 && passengers[station]) this.#add(station, slot, slot + wait - 1);
			// A train starts here or is held for a connection; or it runs through, and passengers change on either side.
			if (wait > leastWait) this.isInterchange[station] = 1;
			if (k > 0 && wait === 0 && passengers[station]) {
				if (steps[k - 1].wait > 0) this.isInterchange[tracks[steps[k - 1].track].from] = 1;
				if (steps[k + 1]?.wait > 0) this.isInterchange[to] = 1;
			}
			slot += wait + run;
		}
		return slot;
	}

	fill(rota: Rota): void {
		const {trips, layover} = rota;
		this.#makeRoom(trips.reduce((sum, {steps}) => sum + steps.length, 0));
		this.count = 0;
		this.rounds = [];
		this.isInterchange.set(this.#standing);
		for (const here of this.at) here.length = 0;
		for (const round of roundsOf(rota)) {
			const [from, began] = [this.count, trips[round[0]].start - layover[round[0]]];
			let slot = began;
			for (const k of round) slot = this.#addTrip(trips[k], slot, layover[k]);
			if (this.count === from) continue;
			const turns = isTurn(this.railway, lastTrack(trips[round[round.length - 1]]), firstTrack(trips[round[0]]));
			this.rounds.push({from, to: this.count, duration: slot - began, turns});
		}
	}
}
