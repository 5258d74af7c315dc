import {greatestDivisor, modulo} from '../../common/arithmetic.js';
import {lastSlot, type Windows} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import type {Pair, Terms} from '../../model/promises.js';
import {type Line, unreached} from './line.js';

/** A stop as its passengers see it: its last slot in the period, its length, and where its row of journey times starts. */
type Departure = {readonly phase: number; readonly stay: number; readonly row: number};

/** For one who must board in the last window: the slots seated before the train leaves, and the slots `left` after that. */
type LastChance = {readonly seated: number; readonly left: number};

const anyTime: LastChance = {seated: 0, left: unreached};
const noChance: LastChance = {seated: 0, left: -1};

/** Each station's departures in one period of a plan, with the journey time from each to every destination. */
export class Departures {
	/** In the order of their phases. */
	readonly #byStation: Departure[][];
	/** A row of stations for each departure. */
	#rows = new Int16Array(0);
	#used = 0;
	readonly #stationCount: number;

	constructor(
		private readonly model: Model,
		private readonly period: number,
	) {
		this.#stationCount = model.railway.stations.length;
		this.#byStation = model.railway.stations.map(() => []);
	}

	/** Makes room for the stops of these lines. */
	clear(lines: readonly Line[]): void {
		const cells = this.#stationCount * lines.reduce((sum, line) => sum + line.circuit.stops.length, 0);
		if (this.#rows.length < cells) this.#rows = new Int16Array(2 * cells);
		for (let station = 0; station < this.#stationCount; station++) this.#byStation[station] = [];
		this.#used = 0;
	}

	add(station: number, phase: number, stay: number, times: Int16Array, at: number): void {
		const own = this.#byStation[station];
		let place = own.length;
		for (; place > 0 && own[place - 1].phase > phase; place--) own[place] = own[place - 1];
		own[place] = {phase, stay, row: this.#used};
		for (let to = 0; to < this.#stationCount; to++) this.#rows[this.#used++] = times[at + to];
	}

	get count(): number {
		return this.#used / this.#stationCount;
	}

	/** The horizon may cut the journeys of the last window short. */
	inLastWindow(windows: Windows, phase: number, stay: number): LastChance {
		const {clock} = this.model;
		if (clock.repeats) return anyTime;
		const leaves = windows.last + modulo(phase - windows.last, this.period);
		// A train that leaves after the window may still have been there in it.
		const seated = Math.max(0, leaves - (windows.last + windows.length - 1));
		return seated >= stay ? noChance : {seated, left: lastSlot(clock) - leaves};
	}

	/** The least that a journey of the last window overruns its limit; served when not positive. */
	overrun({from, to}: Pair, {windows, limit}: Terms): number {
		let least = unreached;
		for (const {phase, stay, row} of this.#byStation[from]) {
			const {seated, left} = this.inLastWindow(windows, phase, stay);
			least = Math.min(least, this.#rows[row + to] - Math.min(limit - seated, left));
		}
		return least;
	}

	/** The share of a promise's windows that no departure serves. */
	missedShare(from: number, to: number, limit: number, windows: Windows): number {
		const {period} = this;
		const departures = this.#byStation[from];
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
}
