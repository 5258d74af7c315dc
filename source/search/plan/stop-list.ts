import {leastChange, leastDwell, type Railway} from '../../model/railway.js';
import {type Circuit, turnsAt} from './circuit.js';

/** By station: 1 where a change can pay whatever the trains, because tracks branch, or changing beats the dwell or is slower next door. */
function standingInterchanges(railway: Railway): Uint8Array {
	const {tracks, leaving, entering, changeTime} = railway;
	return Uint8Array.from(railway.stations, (_, g) => {
		const neighbours = new Set([...leaving[g].map(e => tracks[e].to), ...entering[g].map(e => tracks[e].from)]);
		// Trains may also part or turn at a neighbour where nobody can change.
		const isBesideLoop = [...neighbours].some(other => !railway.passengers[other]);
		const isQuick =
			leastDwell(railway, g) > leastChange(railway, g) ||
			[...neighbours].some(other => changeTime[other] > changeTime[g]);
		return neighbours.size > 2 || isBesideLoop || isQuick ? 1 : 0;
	});
}

/** A circuit's stops run from `from` up to `to`. `turns` says whether the train turns back at the first. */
type Lap = {readonly from: number; readonly to: number; readonly duration: number; readonly turns: boolean};

/** The stops of one period, flat and circuit by circuit, in the order that trains make them. Refilled for each plan. */
export class StopList {
	count = 0;
	station = new Int32Array(0);
	/** The first and last slot of each stop, counted on through its circuit. */
	first = new Int32Array(0);
	last = new Int32Array(0);
	/** The last slot, in the period. */
	phase = new Int32Array(0);
	laps: Lap[] = [];
	/** By station: its stops in the order of their phases. Only the first `countAt` are of this plan. */
	readonly at: number[][];
	readonly countAt: Int32Array;
	/** By station: 1 where a change can pay. Elsewhere it could be made as well one station earlier or later. */
	readonly isInterchange: Uint8Array;
	readonly #standing: Uint8Array;

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
	) {
		this.at = railway.stations.map(() => []);
		this.countAt = new Int32Array(railway.stations.length);
		this.#standing = standingInterchanges(railway);
		this.isInterchange = this.#standing.slice();
	}

	#add(station: number, first: number, last: number): void {
		const stop = this.count++;
		const phase = last % this.period;
		this.station[stop] = station;
		this.first[stop] = first;
		this.last[stop] = last;
		this.phase[stop] = phase;
		const here = this.at[station];
		let k = this.countAt[station]++;
		for (; k > 0 && this.phase[here[k - 1]] > phase; k--) here[k] = here[k - 1];
		here[k] = stop;
	}

	#addCircuit({steps, offset, duration}: Circuit): void {
		const {tracks, passengers} = this.railway;
		const from = this.count;
		let slot = offset;
		let before = steps[steps.length - 1];
		for (const step of steps) {
			const station = tracks[step.track].from;
			const cameFrom = tracks[before.track].from;
			if (step.wait > 0 && passengers[station]) this.#add(station, slot, slot + step.wait - 1);
			// A train turns here or is held; or it runs through the station before or after, so that passengers change beside that.
			if (step.wait > step.leastWait || tracks[step.track].to === cameFrom) this.isInterchange[station] = 1;
			if (step.wait > 0 !== before.wait > 0) this.isInterchange[step.wait > 0 ? station : cameFrom] = 1;
			slot += step.wait + step.run;
			before = step;
		}
		if (this.count > from) this.laps.push({from, to: this.count, duration, turns: turnsAt(this.railway, steps, 0)});
	}

	fill(circuits: readonly Circuit[]): void {
		const most = circuits.reduce((sum, {steps}) => sum + steps.length, 0);
		if (this.station.length < most)
			[this.station, this.first, this.last, this.phase] = [0, 1, 2, 3].map(() => new Int32Array(2 * most));
		this.count = 0;
		this.laps = [];
		this.isInterchange.set(this.#standing);
		this.countAt.fill(0);
		for (const circuit of circuits) this.#addCircuit(circuit);
	}
}
