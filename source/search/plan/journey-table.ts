import {modulo, never} from '../../common/arithmetic.js';
import type {Railway} from '../../model/railway.js';
import type {Circuit} from './circuit.js';
import {StopList} from './stop-list.js';

/** Longer than any journey, in 16 bits. */
export const unreached = 30_000;

/** The lesser of a number and 0, without the branch that would take most of the time. */
export const ifNegative = (value: number): number => value & (value >> 31);

/** How passengers travel. Where a circuit starts with a turn, they stay aboard to change at most `stopsPastTurn` further on. */
type Travel = {readonly changes: number; readonly changePenalty: number; readonly stopsPastTurn: number};

/**
 * The journey times of one period of a plan, in slots, by which the searches judge both promises and cost. A table has a
 * row for each stop and a column for each destination, and each pass over the tables allows one more change.
 *
 * Changes are considered only at the stop list's interchanges, so a figure can be a little too high, but never too low.
 * The ones that are reported come from `passengers/journey-time.ts`.
 */
export class JourneyTable {
	/** Cells worked through so far: the measure of effort. */
	work = 0;
	readonly stops: StopList;
	/** [stop × stations + destination]: the cost from the stop's last slot, for one who is aboard. */
	aboard = new Int16Array(0);
	/** The same at interchanges, for one who may also wait for a later train. */
	#waiting = new Int16Array(0);
	/** One row, carried along a circuit or a station's stops. */
	readonly #carried: Int32Array;
	readonly #columns: number;

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
		private readonly travel: Travel,
	) {
		this.stops = new StopList(railway, period);
		this.#columns = railway.stations.length;
		this.#carried = new Int32Array(this.#columns);
	}

	/** Lowers the carried row to a table's row plus `offset`, wherever that is less. */
	#take(table: Int16Array, stop: number, offset: number): void {
		const carried = this.#carried;
		const columns = this.#columns;
		for (let to = 0, cell = stop * columns; to < columns; to++, cell++) {
			carried[to] += ifNegative(table[cell] + offset - carried[to]);
		}
		this.work += columns;
	}

	/** Writes the carried row, less `offset`, into a table. */
	#put(table: Int16Array, stop: number, offset: number): void {
		const carried = this.#carried;
		const columns = this.#columns;
		for (let to = 0, cell = stop * columns; to < columns; to++, cell++) {
			table[cell] = unreached + ifNegative(carried[to] - offset - unreached);
		}
		this.work += columns;
	}

	/** Carries what one who arrives aboard at this stop can reach by alighting, or by changing. */
	#alight(stop: number, lap: number, mayChange: boolean): void {
		const {station, first, phase, at, countAt, isInterchange} = this.stops;
		const here = station[stop];
		const arrives = first[stop] + lap;
		if (arrives < this.#carried[here]) this.#carried[here] = arrives;
		if (!mayChange || !isInterchange[here]) return;
		const ready = arrives + this.railway.changeTime[here];
		const readyPhase = ready % this.period;
		let k = 0;
		while (k < countAt[here] && phase[at[here][k]] < readyPhase) k++;
		const onward = at[here][k % countAt[here]];
		this.#take(
			this.#waiting,
			onward,
			ready + modulo(phase[onward] - readyPhase, this.period) + this.travel.changePenalty,
		);
	}

	/** Goes backwards round each circuit, carrying the slot of arrival plus penalties. */
	#ride(mayChange: boolean, everyStop: boolean): void {
		const {laps, station, last, isInterchange} = this.stops;
		for (const {from, to, duration, turns} of laps) {
			this.#carried.fill(never);
			// The next lap first, since passengers may stay aboard where the list happens to start.
			for (let stop = to - 1; stop >= from; stop--)
				this.#alight(stop, duration, mayChange && (!turns || stop - from < this.travel.stopsPastTurn));
			for (let stop = to - 1; stop >= from; stop--) {
				if (everyStop || isInterchange[station[stop]]) this.#put(this.aboard, stop, last[stop]);
				this.#alight(stop, 0, mayChange);
			}
		}
	}

	/** Starts the carried row with a station's departures of the next period, or with a cost of `most` from then. */
	#takeNextPeriod(station: number, most: number): void {
		const {at, countAt, phase} = this.stops;
		this.#carried.fill(most + this.period);
		for (let k = 0; k < countAt[station]; k++)
			this.#take(this.aboard, at[station][k], phase[at[station][k]] + this.period);
	}

	#waitAtInterchanges(): void {
		const {at, countAt, phase, isInterchange} = this.stops;
		for (let station = 0; station < at.length; station++) {
			if (!isInterchange[station] || countAt[station] === 0) continue;
			this.#takeNextPeriod(station, unreached);
			for (let k = countAt[station] - 1; k >= 0; k--) {
				const stop = at[station][k];
				this.#take(this.aboard, stop, phase[stop]);
				this.#put(this.#waiting, stop, phase[stop]);
			}
		}
	}

	fill(circuits: readonly Circuit[]): this {
		this.stops.fill(circuits);
		const cells = this.stops.count * this.#columns;
		if (this.aboard.length < cells)
			[this.aboard, this.#waiting] = [new Int16Array(2 * cells), new Int16Array(2 * cells)];
		for (let made = 0; made <= this.travel.changes; made++) {
			if (made > 0) this.#waitAtInterchanges();
			this.#ride(made > 0, made === this.travel.changes);
		}
		return this;
	}

	/** The carried row's cost for the origin's passengers who come in this slot. */
	#weighed(shares: Float64Array, origin: number, comes: number): number {
		const carried = this.#carried;
		const columns = this.#columns;
		let sum = 0;
		for (let to = 0, pair = origin * columns; to < columns; to++, pair++) sum += shares[pair] * (carried[to] - comes);
		return sum;
	}

	/** The mean cost, waiting included, of passengers who come at any time. `shares` are by origin × stations + destination. */
	meanCost(shares: Float64Array, mostCost: number): number {
		const {at, countAt, phase} = this.stops;
		let total = 0;
		for (let origin = 0; origin < this.#columns; origin++) {
			const [here, count] = [at[origin], countAt[origin]];
			this.#takeNextPeriod(origin, mostCost);
			if (count === 0) total += this.period * this.#weighed(shares, origin, 0);
			for (let k = count - 1; k >= 0; k--) {
				const leaves = phase[here[k]];
				const before = k > 0 ? phase[here[k - 1]] : phase[here[count - 1]] - this.period;
				this.#take(this.aboard, here[k], leaves);
				// This departure is the next one for all who come after the one before.
				total += (leaves - before) * this.#weighed(shares, origin, (before + 1 + leaves) / 2);
			}
		}
		return total / this.period;
	}
}
