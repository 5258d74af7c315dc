import {modulo, never} from '../../common/arithmetic.js';
import type {Model} from '../../model/model.js';
import {allFlows, tripsIn} from '../../model/ridership.js';
import {unreached} from '../lines/line.js';
import type {Rota} from './rota.js';
import {StopList} from './stop-list.js';

/** Few stay aboard a train that turns back in order to change further on than this. */
const stopsPastTurn = 3;

/** The lesser of a number and 0, without the branch that would take most of the time. */
const ifNegative = (value: number): number => value & (value >> 31);

/**
 * Journey time from one period of a rota, in slots. A table has a row for each stop and a column for each destination:
 * the cost of the rest of the journey. Each pass over the tables allows one more change.
 *
 * Changes are considered only at the stop list's interchanges, so the figure can be a little too high. The one that is
 * reported comes from `model/journey-time.ts`.
 */
export class PassengerCosts {
	/** Cells of the tables worked through so far: the measure of effort. */
	work = 0;
	readonly #stops: StopList;
	readonly #columns: number;
	/** By pair: its share of all trips. */
	readonly #shares: Float64Array;
	/** By stop: the cost from its last slot, for one who is aboard. */
	#aboard = new Int16Array(0);
	/** By stop: the cost from its last slot, for one who may also wait for a later train. */
	#waiting = new Int16Array(0);
	/** One row, carried along a round or a station's stops. */
	readonly #carried: Int32Array;

	constructor(
		private readonly model: Model,
		private readonly period: number,
	) {
		const {railway} = model;
		this.#stops = new StopList(railway, period);
		this.#columns = railway.stations.length;
		this.#carried = new Int32Array(this.#columns);
		this.#shares = new Float64Array(this.#columns ** 2);
		const flows = allFlows(model);
		const total = tripsIn(flows);
		for (const {from, to, trips} of flows) this.#shares[from * this.#columns + to] = trips / total;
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
		const {station, first, phase, at, isInterchange} = this.#stops;
		const here = station[stop];
		const arrives = first[stop] + lap;
		if (arrives < this.#carried[here]) this.#carried[here] = arrives;
		if (!mayChange || !isInterchange[here]) return;
		const ready = arrives + this.model.railway.changeTime[here];
		const readyPhase = modulo(ready, this.period);
		const departures = at[here];
		let k = 0;
		while (k < departures.length && phase[departures[k]] < readyPhase) k++;
		const onward = departures[k % departures.length];
		this.#take(
			this.#waiting,
			onward,
			ready + modulo(phase[onward] - readyPhase, this.period) + this.model.ridership.changePenalty,
		);
	}

	/** Goes backwards round each round, carrying the slot of arrival plus penalties. */
	#ride(mayChange: boolean, everyStop: boolean): void {
		const {rounds, station, last, isInterchange} = this.#stops;
		for (const {from, to, duration, turns} of rounds) {
			this.#carried.fill(never);
			// The next lap first, since passengers may stay aboard where the list happens to start.
			for (let stop = to - 1; stop >= from; stop--)
				this.#alight(stop, duration, mayChange && (!turns || stop - from < stopsPastTurn));
			for (let stop = to - 1; stop >= from; stop--) {
				if (everyStop || isInterchange[station[stop]]) this.#put(this.#aboard, stop, last[stop]);
				this.#alight(stop, 0, mayChange);
			}
		}
	}

	/** Starts the carried row with the departures of the next period. */
	#takeNextPeriod(departures: readonly number[]): void {
		this.#carried.fill(this.model.ridership.mostCost + this.period);
		for (const stop of departures) this.#take(this.#aboard, stop, this.#stops.phase[stop] + this.period);
	}

	#waitAtInterchanges(): void {
		const {at, phase, isInterchange} = this.#stops;
		for (let station = 0; station < at.length; station++) {
			if (!isInterchange[station]) continue;
			const departures = at[station];
			this.#takeNextPeriod(departures);
			for (let k = departures.length - 1; k >= 0; k--) {
				this.#take(this.#aboard, departures[k], phase[departures[k]]);
				this.#put(this.#waiting, departures[k], phase[departures[k]]);
			}
		}
	}

	/** The carried row's cost for the origin's passengers who come in this slot. */
	#weighed(origin: number, comes: number): number {
		const carried = this.#carried;
		const shares = this.#shares;
		const columns = this.#columns;
		let sum = 0;
		for (let to = 0, pair = origin * columns; to < columns; to++, pair++) sum += shares[pair] * (carried[to] - comes);
		return sum;
	}

	/** The origin's part of the mean. */
	#costFrom(origin: number): number {
		const {at, phase} = this.#stops;
		const departures = at[origin];
		this.#takeNextPeriod(departures);
		if (departures.length === 0) return this.#weighed(origin, 0);
		let total = 0;
		for (let k = departures.length - 1; k >= 0; k--) {
			const leaves = phase[departures[k]];
			const before = k > 0 ? phase[departures[k - 1]] : phase[departures[departures.length - 1]] - this.period;
			this.#take(this.#aboard, departures[k], leaves);
			// This departure is the next one for all who come after the one before.
			total += (leaves - before) * this.#weighed(origin, (before + 1 + leaves) / 2);
		}
		return total / this.period;
	}

	of(rota: Rota): number {
		this.#stops.fill(rota);
		const cells = this.#stops.count * this.#columns;
		if (this.#aboard.length < cells)
			[this.#aboard, this.#waiting] = [new Int16Array(2 * cells), new Int16Array(2 * cells)];
		const {changes} = this.model.ridership;
		for (let made = 0; made <= changes; made++) {
			if (made > 0) this.#waitAtInterchanges();
			this.#ride(made > 0, made === changes);
		}
		let total = 0;
		for (let origin = 0; origin < this.#columns; origin++) total += this.#costFrom(origin);
		return total;
	}
}
