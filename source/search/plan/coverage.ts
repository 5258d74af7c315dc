import {greatestDivisor, modulo, never} from '../../common/arithmetic.js';
import {remember} from '../../common/collections.js';
import type {Windows} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import type {Network} from '../../model/network.js';
import {hasWindows, type Pair, type Promised, type Terms} from '../../model/promises.js';
import {usefulChanges} from '../../model/quickest.js';
import type {Circuit} from './circuit.js';
import {ifNegative, JourneyTable, unreached} from './journey-table.js';

/** What a plan leaves unserved. */
export type Shortfall = {
	/** About one for each unserved pair, and less for one that is nearly served. */
	readonly weight: number;
	/** Each as origin × stations + destination. */
	readonly pairs: readonly number[];
};

export const pairOfIndex = ({stations}: Network, index: number): Pair => ({
	from: Math.floor(index / stations.length),
	to: index % stations.length,
});

/** The power is below 1, so that losing a station, and with it hundreds of pairs, is a step that a search can still take. */
export const costOfShortfall = ({weight}: Shortfall): number => weight ** 0.6;

/** Of an unserved pair's weight, the part that remains however near it is, so that serving one beats nearly serving two. */
const floor = 0.45;
/** The share that stands for a pair which is served in every window but the last: any small one will do. */
const lastWindowOnly = 0.01;

/** By origin and destination: the limit of the promise that every pair has. */
const usualLimits = remember(({railway: {stations}, promises}: Model): number[][] =>
	stations.map((_, from) => stations.map((__, to) => promises.of({from, to, promise: undefined}).limit)),
);

/** The promises that allow one number of changes, which share their journey times. */
type Group = {readonly table: JourneyTable; hasEveryPair: boolean; readonly listed: Promised[]};

/**
 * Judges the service of a repeating plan from one period of it. While the period is no longer than a window, one timely
 * departure serves every window, so only each pair's quickest journey matters. With a longer one, the gaps count too, and
 * one kind of journey is invented, which the checker then refuses: riding in a circle to change at the origin.
 */
export class Coverage {
	readonly #groups: Group[];
	readonly #columns: number;
	/** By destination, for one origin: the least that a journey of the last window overruns; served when not positive. */
	readonly #overrun: Int32Array;

	constructor(
		private readonly model: Model,
		private readonly period: number,
	) {
		const {railway, promises} = model;
		const byChanges = new Map<number, Group>();
		const groupFor = (terms: Terms): Group => {
			const changes = Math.min(terms.changes, usefulChanges(model));
			const group = byChanges.get(changes) ?? {
				table: new JourneyTable(railway, period, {changes, changePenalty: 0, stopsPastTurn: never}),
				hasEveryPair: false,
				listed: [],
			};
			byChanges.set(changes, group);
			return group;
		};
		if (promises.everyPair && promises.usual.windows.count > 0) groupFor(promises.usual).hasEveryPair = true;
		for (const promised of promises.listed) {
			if (hasWindows(promises, promised)) groupFor(promises.of(promised)).listed.push(promised);
		}
		this.#groups = [...byChanges.values()];
		this.#columns = railway.stations.length;
		this.#overrun = new Int32Array(this.#columns);
	}

	/** An estimate, in milliseconds, of all the judging so far. */
	get effort(): number {
		return (this.#groups.reduce((sum, {table}) => sum + table.work, 0) * (1 + 12 / this.#columns)) / 4e5;
	}

	/** Finds the overruns from an origin to the destinations from `first` on, which have these limits. */
	#findOverruns(table: JourneyTable, from: number, windows: Windows, first: number, limits: readonly number[]): void {
		const {stops, aboard} = table;
		const {clock} = this.model;
		const overrun = this.#overrun;
		for (let k = 0; k < limits.length; k++) overrun[first + k] = unreached;
		for (let k = 0; k < stops.countAt[from]; k++) {
			const stop = stops.at[from][k];
			// The horizon may cut the last window's journeys short. A train that leaves after it may have been there in it.
			const leaves = windows.last + modulo(stops.phase[stop] - windows.last, this.period);
			const seated = clock.repeats ? 0 : Math.max(0, leaves - (windows.last + windows.length - 1));
			const left = clock.repeats ? never : clock.slots - 1 - leaves;
			if (seated > stops.last[stop] - stops.first[stop]) continue;
			for (let j = 0, to = first, cell = stop * this.#columns + first; j < limits.length; j++, to++, cell++) {
				overrun[to] += ifNegative(aboard[cell] - Math.min(limits[j] - seated, left) - overrun[to]);
			}
			table.work += limits.length;
		}
	}

	/** The share of a promise's windows that no departure serves. */
	#missedShare({stops, aboard}: JourneyTable, from: number, to: number, limit: number, windows: Windows): number {
		const {phase, first, last} = stops;
		const [here, count] = [stops.at[from], stops.countAt[from]];
		let latest = count - 1;
		while (latest >= 0 && aboard[here[latest] * this.#columns + to] > limit) latest--;
		if (latest < 0) return 1;
		// Seen within one period, windows start at every multiple of this.
		const grid = greatestDivisor(this.period, windows.step);
		let previous = phase[here[latest]] - this.period;
		let missed = 0;
		for (let k = 0; k <= latest; k++) {
			const stop = here[k];
			const slack = limit - aboard[stop * this.#columns + to];
			if (slack < 0) continue;
			const earliestBoarding = phase[stop] - Math.min(slack, last[stop] - first[stop]);
			missed += Math.max(0, Math.floor((earliestBoarding - windows.length) / grid) - Math.floor(previous / grid));
			previous = phase[stop];
		}
		return (missed * grid) / this.period;
	}

	of(circuits: readonly Circuit[]): Shortfall {
		const {promises} = this.model;
		const pairs: number[] = [];
		let weight = 0;
		const count = (table: JourneyTable, from: number, to: number, limit: number, windows: Windows): void => {
			let share = Math.max(0, Math.min(1, this.#overrun[to] / windows.length));
			if (this.period > windows.length)
				share = this.#missedShare(table, from, to, limit, windows) || (share > 0 ? lastWindowOnly : 0);
			if (share === 0) return;
			weight += floor + (1 - floor) * share;
			pairs.push(from * this.#columns + to);
		};

		for (const {table, hasEveryPair, listed} of this.#groups) {
			table.fill(circuits);
			for (const promised of listed) {
				const {windows, limit} = promises.of(promised);
				this.#findOverruns(table, promised.from, windows, promised.to, [limit]);
				count(table, promised.from, promised.to, limit, windows);
			}
			if (!hasEveryPair) continue;
			const [{windows}, limits] = [promises.usual, usualLimits(this.model)];
			const gapsCount = this.period > windows.length;
			for (const from of promises.stations) {
				this.#findOverruns(table, from, windows, 0, limits[from]);
				for (const to of promises.stations)
					if (from !== to && (gapsCount || this.#overrun[to] > 0)) count(table, from, to, limits[from][to], windows);
			}
		}
		return {weight, pairs};
	}
}
