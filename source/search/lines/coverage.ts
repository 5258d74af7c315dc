import type {Windows} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import {hasWindows, type Promised, type Promises, type Terms} from '../../model/promises.js';
import {usefulChanges} from '../../model/quickest.js';
import {Departures} from './departures.js';
import {JourneyTimes} from './journey-times.js';
import {type Line, unreached} from './line.js';

/** What a plan leaves unserved. */
export type Shortfall = {
	/** About one for each unserved pair, and less for one that is nearly served. */
	readonly weight: number;
	/** Each as origin × stations + destination. */
	readonly pairs: readonly number[];
};

/** Of an unserved pair's weight, the part that remains however near it is. */
const floor = 0.45;
/** The share that stands for a pair which is served in every window but the last. */
const lastWindowOnly = 0.01;

const limitTables = new WeakMap<Promises, Int16Array>();

/** By pair: the limit of the promise that every pair has. */
function usualLimits({railway, promises}: Model): Int16Array {
	const known = limitTables.get(promises);
	if (known) return known;
	const count = railway.stations.length;
	const limits = new Int16Array(count * count);
	for (const from of promises.stations) {
		for (const to of promises.stations) limits[from * count + to] = promises.of({from, to, promise: undefined}).limit;
	}
	limitTables.set(promises, limits);
	return limits;
}

/** The promises that allow one number of changes, which share their journey times. */
type Group = {readonly times: JourneyTimes; hasEveryPair: boolean; readonly listed: Promised[]};

/**
 * Judges the service of a repeating plan from one period of it. While the period is no longer than a window, one timely
 * departure serves every window, so only each pair's quickest journey matters. With a longer one, the gaps count too.
 */
export class Coverage {
	readonly #groups: Group[];
	readonly #stationCount: number;
	readonly #departures: Departures;
	/** By pair: the least that a journey overruns the limit that every pair has; served when not positive. */
	readonly #overrun: Int16Array;

	constructor(
		private readonly model: Model,
		private readonly period: number,
	) {
		const {railway, promises} = model;
		const byChanges = new Map<number, Group>();
		const groupFor = ({changes}: Terms): Group => {
			const useful = Math.min(changes, usefulChanges(model));
			const group = byChanges.get(useful) ?? {
				times: new JourneyTimes(railway, period, useful),
				hasEveryPair: false,
				listed: [],
			};
			byChanges.set(useful, group);
			return group;
		};
		if (promises.everyPair && promises.usual.windows.count > 0) groupFor(promises.usual).hasEveryPair = true;
		for (const promised of promises.listed) {
			if (hasWindows(promises, promised)) groupFor(promises.of(promised)).listed.push(promised);
		}
		this.#groups = [...byChanges.values()];
		this.#stationCount = railway.stations.length;
		this.#departures = new Departures(model, period);
		this.#overrun = new Int16Array(this.#stationCount ** 2);
	}

	/** Rows of stations worked through so far. */
	get work(): number {
		return this.#groups.reduce((sum, {times}) => sum + times.work, 0);
	}

	/** Fills in the overruns, and keeps the departures where a promise needs them. */
	#survey(lines: readonly Line[], {times, hasEveryPair, listed}: Group, gapsCount: boolean): void {
		const count = this.#stationCount;
		const overrun = this.#overrun.fill(unreached);
		const departures = this.#departures;
		const limits = hasEveryPair ? usualLimits(this.model) : undefined;
		const {windows} = this.model.promises.usual;
		const keepsDepartures = gapsCount || listed.length > 0;
		if (keepsDepartures) departures.clear(lines);

		times.forEachStop(lines, (station, phase, stay, row, at) => {
			if (keepsDepartures) departures.add(station, phase, stay, row, at);
			if (!limits) return;
			const {seated, left} = departures.inLastWindow(windows, phase, stay);
			for (let to = 0, pair = station * count; to < count; to++, pair++) {
				const over = row[at + to] - Math.min(limits[pair] - seated, left);
				if (over < overrun[pair]) overrun[pair] = over;
			}
		});
		times.work += count + (keepsDepartures ? 3 * departures.count : 0);
	}

	of(lines: readonly Line[]): Shortfall {
		const {promises} = this.model;
		const departures = this.#departures;
		const pairs: number[] = [];
		let weight = 0;
		const count = (from: number, to: number, overrun: number, limit: number, windows: Windows): void => {
			let share = overrun > 0 ? Math.min(1, overrun / windows.length) : 0;
			if (this.period > windows.length)
				share = departures.missedShare(from, to, limit, windows) || (share > 0 ? lastWindowOnly : 0);
			if (share === 0) return;
			weight += floor + (1 - floor) * share;
			pairs.push(from * this.#stationCount + to);
		};

		for (const group of this.#groups) {
			const {windows} = promises.usual;
			const gapsCount = group.hasEveryPair && this.period > windows.length;
			this.#survey(lines, group, gapsCount);
			for (const promised of group.listed) {
				const terms = promises.of(promised);
				count(promised.from, promised.to, departures.overrun(promised, terms), terms.limit, terms.windows);
			}
			if (!group.hasEveryPair) continue;
			const [overrun, limits] = [this.#overrun, usualLimits(this.model)];
			for (const from of promises.stations) {
				for (const to of promises.stations) {
					const pair = from * this.#stationCount + to;
					if (from !== to && (gapsCount || overrun[pair] > 0)) count(from, to, overrun[pair], limits[pair], windows);
				}
			}
		}
		return {weight, pairs};
	}
}
