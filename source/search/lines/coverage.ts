import {greatestDivisor, modulo} from '../../model/arithmetic.js';
import {lastSlot} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import type {Terms} from '../../model/promises.js';
import {JourneyTimes} from './journey-times.js';
import {type Line, unreached} from './line.js';

/** What a plan leaves unserved. */
export type Shortfall = {
	/** About one for each unserved pair, and less for one that is nearly served. */
	readonly weight: number;
	/** Each as origin × stations + destination. */
	readonly pairs: readonly number[];
};

/** A stop as its passengers see it: its last slot in the period, its length, and where its row of journey times starts. */
type Departure = {readonly phase: number; readonly stay: number; readonly row: number};

/** Of an unserved pair's weight, the part that remains however near it is. */
const floor = 0.45;
/** The share that stands for a pair which is served in every window but the last. */
const lastWindowOnly = 0.01;

/**
 * Judges the service of a repeating plan from one period of it. While the period is no longer than a window, one timely
 * departure serves every window, so only each pair's quickest journey matters. With a longer one, the gaps count too.
 */
export class Coverage {
	readonly #times: JourneyTimes;
	readonly #terms: Terms;
	readonly #stationCount: number;
	/** By pair: the least that a journey overruns its limit; served when not positive. */
	readonly #overrun: Int16Array;
	/** The journey times of each `Departure`, a row of stations each. */
	#rows = new Int16Array(0);

	constructor(
		private readonly model: Model,
		private readonly period: number,
	) {
		this.#times = new JourneyTimes(model, period);
		this.#terms = model.promises.usual;
		this.#stationCount = model.railway.stations.length;
		this.#overrun = new Int16Array(this.#stationCount ** 2);
	}

	/** Rows of stations worked through so far. */
	get work(): number {
		return this.#times.work;
	}

	/** The longest that a journey may take from the stop's last slot and still serve the last window, which the horizon may cut. */
	#lastLimit(phase: number, stay: number): number {
		const {windows, limit} = this.#terms;
		if (this.model.clock.repeats) return limit;
		const leaves = windows.last + modulo(phase - windows.last, this.period);
		const windowEnds = windows.last + windows.length - 1;
		// A train that leaves after the window may still have been there in it.
		const slotsSeated = Math.max(0, leaves - windowEnds);
		if (slotsSeated >= stay) return -1;
		return Math.min(limit - slotsSeated, lastSlot(this.model.clock) - leaves);
	}

	/** The share of a pair's windows that its departures, in the order of their phases, leave out. */
	#missedShare(departures: readonly Departure[], to: number): number {
		const {period} = this;
		const {windows, limit} = this.#terms;
		// Seen within one period, windows start at every multiple of this.
		const grid = greatestDivisor(period, windows.step);
		let previous = -1;
		for (const {phase, row} of departures) if (this.#rows[row + to] <= limit) previous = phase;
		if (previous < 0) return 1;
		previous -= period;

		let missed = 0;
		for (const {phase, stay, row} of departures) {
			const slack = limit - this.#rows[row + to];
			if (slack < 0) continue;
			const earliestBoarding = phase - Math.min(slack, stay - 1);
			const windowsBetween = Math.floor((earliestBoarding - windows.length) / grid) - Math.floor(previous / grid);
			missed += Math.max(0, windowsBetween);
			previous = phase;
		}
		return (missed * grid) / period;
	}

	/** Fills in the overruns; and, where gaps count, returns each station's departures in the order of their phases. */
	#survey(lines: readonly Line[]): Departure[][] | undefined {
		const count = this.#stationCount;
		const overrun = this.#overrun.fill(unreached);
		const gapsCount = this.period > this.#terms.windows.length;
		const departures = gapsCount ? Array.from({length: count}, (): Departure[] => []) : undefined;
		const cells = count * lines.reduce((sum, line) => sum + line.circuit.stops.length, 0);
		if (departures && this.#rows.length < cells) this.#rows = new Int16Array(2 * cells);
		let used = 0;

		this.#times.forEachStop(lines, (station, phase, stay, times, at) => {
			const limit = this.#lastLimit(phase, stay);
			for (let to = 0, pair = station * count; to < count; to++, pair++) {
				const over = times[at + to] - limit;
				if (over < overrun[pair]) overrun[pair] = over;
			}
			if (!departures) return;
			departures[station].push({phase, stay, row: used});
			for (let to = 0; to < count; to++) this.#rows[used++] = times[at + to];
		});
		this.#times.work += count + (3 * used) / count;
		for (const own of departures ?? []) own.sort((a, b) => a.phase - b.phase);
		return departures;
	}

	of(lines: readonly Line[]): Shortfall {
		const departures = this.#survey(lines);
		const {stations} = this.model.promises;
		const [overrun, window] = [this.#overrun, this.#terms.windows.length];
		const pairs: number[] = [];
		let weight = 0;
		for (const from of stations) {
			for (const to of stations) {
				const pair = from * this.#stationCount + to;
				const lateness = overrun[pair] > 0 ? Math.min(1, overrun[pair] / window) : 0;
				let share = lateness;
				if (departures) share = this.#missedShare(departures[from], to) || (lateness > 0 ? lastWindowOnly : 0);
				if (share === 0 || from === to) continue;
				weight += floor + (1 - floor) * share;
				pairs.push(pair);
			}
		}
		return {weight, pairs};
	}
}
