import type {Scenario} from '../../model/scenario.js';
import {type Windows, windowsOf} from '../../model/windows.js';
import {JourneyTimes} from './journey-times.js';
import {type Line, modulo, unreached} from './line.js';

/** What a plan leaves unserved. */
export type Shortfall = {
	/** About one for each unserved pair, and less for one that is nearly served. */
	readonly weight: number;
	/** Each as origin × stations + destination. */
	readonly pairs: readonly number[];
};

type Departure = {readonly phase: number; readonly stay: number; readonly at: number};

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** Of an unserved pair's weight, the part that remains however near it is. */
const floor = 0.45;

/** Judges the service of a repeating plan from one period of it. */
export class Coverage {
	readonly #times: JourneyTimes;
	readonly #windows: Windows;
	/** By pair: the least that a journey overruns its limit; served when not positive. */
	readonly #overrun: Int16Array;
	#rows = new Int16Array(0);

	constructor(
		private readonly scenario: Scenario,
		private readonly period: number,
	) {
		this.#times = new JourneyTimes(scenario, period);
		this.#windows = windowsOf(scenario);
		this.#overrun = new Int16Array(scenario.stations.length ** 2);
	}

	/** Rows of stations worked through so far. */
	get work(): number {
		return this.#times.work;
	}

	/** The longest that a journey may take from the stop's last slot and still serve the last window, which the horizon may cut. */
	#lastLimit(phase: number, stay: number): number {
		const {timeSlots, timeWindow, travelDuration} = this.scenario;
		const {last} = this.#windows;
		const leaves = last + modulo(phase - last, this.period);
		const boardsEarly = Math.max(0, leaves - (last + timeWindow - 1));
		return boardsEarly >= stay ? -1 : Math.min(travelDuration - boardsEarly, timeSlots - 1 - leaves);
	}

	/** The share of a pair's windows that its departures, in the order of their phases, leave out. */
	#missedShare(departures: readonly Departure[], to: number): number {
		const {period} = this;
		const {timeWindow, travelDuration} = this.scenario;
		const grid = greatestDivisor(period, this.#windows.step);
		let previous = -1;
		for (const {phase, at} of departures) if (this.#rows[at + to] <= travelDuration) previous = phase;
		if (previous < 0) return 1;
		previous -= period;
		let missed = 0;
		for (const {phase, stay, at} of departures) {
			const slack = travelDuration - this.#rows[at + to];
			if (slack < 0) continue;
			const boards = phase - Math.min(slack, stay - 1);
			missed += Math.max(0, Math.floor((boards - timeWindow) / grid) - Math.floor(previous / grid));
			previous = phase;
		}
		return (missed * grid) / period;
	}

	of(lines: readonly Line[]): Shortfall {
		const {stations, timeWindow} = this.scenario;
		const count = stations.length;
		const overrun = this.#overrun.fill(unreached);
		// While a period is no longer than a window, one timely departure serves every window.
		const departures = this.period > timeWindow ? stations.map((): Departure[] => []) : undefined;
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
			departures[station].push({phase, stay, at: used});
			for (let to = 0; to < count; to++) this.#rows[used++] = times[at + to];
		});

		const pairs: number[] = [];
		let weight = 0;
		for (let from = 0; from < count; from++) {
			departures?.[from].sort((a, b) => a.phase - b.phase);
			for (let to = 0, pair = from * count; to < count; to++, pair++) {
				const lateness = overrun[pair] > 0 ? Math.min(1, overrun[pair] / timeWindow) : 0;
				const share = departures ? this.#missedShare(departures[from], to) || (lateness > 0 ? 0.01 : 0) : lateness;
				if (share === 0 || from === to) continue;
				weight += floor + (1 - floor) * share;
				pairs.push(pair);
			}
		}
		this.#times.work += departures ? count + (3 * used) / count : count;
		return {weight, pairs};
	}
}
