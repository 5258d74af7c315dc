import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import {trackKey} from '../../common/links.js';
import {type ByType, byType, type TrainType} from '../../model/fleet.js';
import {fairShare} from '../../passengers/hop-times.js';
import type {MeanHop, Stretch} from './hop-means.js';

/** What the running times depend on, by the feed's index of a station. */
export type Conditions = {
	readonly slotSeconds: number;
	/** The fewest slots of a stay. */
	readonly dwellAt: (station: number) => number;
	/** Whether a fast train saves a stop by running through. */
	readonly isSkippable: (station: number) => boolean;
	/** The fewest slots that a train may be given after a stop. */
	readonly leastRun?: (from: number, to: number) => number;
};

/** A track of a hop, and which of its times counts there: `fast` after running through, and `slow` after a stop. */
type Part = {readonly from: number; readonly to: number; readonly type: TrainType; readonly share: number};

const keyOf = ({from, to}: Part): number => trackKey(from, to);
/** Every track has a slow time, and a fast one only if some train comes onto it without a stop. */
const hasTime = (part: Part, type: TrainType): boolean => type === 'slow' || part.type === 'fast';

/**
 * Running times in whole slots with which a new train does not beat the operator's mean over any of the operator's ways.
 * A stay on a track leaves out the slot of arrival.
 */
export class UsualRuns {
	/** By `trackKey`: the slots, and what they would be if slots could be cut. */
	readonly #slots: ByType<Map<number, number>> = byType(() => new Map());
	readonly #exact: ByType<Map<number, number>> = byType(() => new Map());

	/** The same holds over each of `alsoKept`. */
	constructor(
		private readonly conditions: Conditions,
		ways: readonly Stretch[],
		alsoKept: readonly Stretch[] = [],
	) {
		const hops = [...new Set(ways.flat())];
		const {slow: stopping, fast: express} = byType(type => hops.filter(hop => this.#typeOver([hop]) === type));
		const stretches = [...ways, ...alsoKept].sort((a, b) => a.length - b.length);
		const settle = (type: TrainType): void => {
			for (const way of ways) this.#round(way, type);
			for (const stretch of stretches) if (this.#typeOver(stretch) === type) this.#lengthen(stretch);
		};

		this.#setExact(stopping, 'slow');
		// Where only expresses come, a stopping train takes as long as it does the other way, or failing that as they do.
		this.#setExact(express, 'slow', true);
		settle('slow');
		// An express starts each hop in a stopping train's time, so its own times come last.
		this.#setExact(express, 'fast');
		settle('fast');
	}

	/** A track that no train uses takes as long as the way back. */
	over(type: TrainType, from: number, to: number): number {
		const {slow, [type]: own} = this.#slots;
		return own.get(trackKey(from, to)) ?? slow.get(trackKey(from, to)) ?? slow.get(trackKey(to, from)) ?? 1;
	}

	#partsOf({stations, shares}: MeanHop): Part[] {
		return shares.map((share, k) => {
			const [from, to] = [stations[k], stations[k + 1]];
			return {from, to, share, type: k > 0 && this.conditions.isSkippable(from) ? 'fast' : 'slow'};
		});
	}

	#typeOver(way: Stretch): TrainType {
		return way.some(hop => this.#partsOf(hop).some(({type}) => type === 'fast')) ? 'fast' : 'slow';
	}

	#slotsOn({type, from, to}: Part): number {
		return this.over(type, from, to);
	}

	/** From leaving to arriving. A stop that is usually longer than the least makes the run to it that much longer. */
	#meanSlots({stations, seconds, stop}: MeanHop): number {
		const {slotSeconds, dwellAt} = this.conditions;
		const end = stations[stations.length - 1];
		return seconds / slotSeconds + Math.max(0, stop / slotSeconds - (dwellAt(end) - 1));
	}

	/** What a hop's mean leaves for each of its tracks that has no time of this type yet. */
	#sharesOf(hop: MeanHop, type: TrainType): {part: Part; slots: number; runs: number}[] {
		const parts = this.#partsOf(hop);
		const open = parts.filter(part => hasTime(part, type));
		const settled = parts.filter(part => !open.includes(part));
		const left = this.#meanSlots(hop) - 1 - sum(settled.map(part => this.#slotsOn(part)));
		const whole = sum(open.map(({share}) => share));
		return open.map(part => ({
			part,
			slots: whole > 0 ? (left * part.share) / whole : left / open.length,
			runs: hop.runs,
		}));
	}

	/** Gives each track of these hops that has no exact time yet the mean of its shares, or else what the way back has. */
	#setExact(hops: readonly MeanHop[], type: TrainType, prefersWayBack = false): void {
		const exact = this.#exact[type];
		const waysBack = new Map(prefersWayBack ? exact : []);
		const shares = hops.flatMap(hop => this.#sharesOf(hop, type));
		for (const [key, own] of groupedBy(shares, ({part}) => keyOf(part))) {
			const mean = sum(own.map(({slots, runs}) => slots * runs)) / sum(own.map(({runs}) => runs));
			if (!exact.has(key)) exact.set(key, waysBack.get(trackKey(own[0].part.to, own[0].part.from)) ?? mean);
		}
	}

	/** Gives a time to those tracks of the way that have none yet. */
	#round(way: Stretch, type: TrainType): void {
		const [slots, exact] = [this.#slots[type], this.#exact[type]];
		const parts = way.flatMap(hop => this.#partsOf(hop)).filter(part => hasTime(part, type));
		const open = parts.filter(part => !slots.has(keyOf(part)));
		const rounded = roundAlong(
			open.map(
				(part): Unrounded => ({
					slots: exact.get(keyOf(part)) ?? 1,
					least: type === 'slow' ? this.conditions.leastRun?.(part.from, part.to) : undefined,
					most: type === 'fast' ? this.over('slow', part.from, part.to) : undefined,
					// The same both ways keeps the segment one entry.
					preferred: slots.get(trackKey(part.to, part.from)),
				}),
			),
		);
		for (const [k, part] of open.entries()) slots.set(keyOf(part), rounded[k]);
	}

	/** Adds a slot at a time to the track that is furthest below its exact time. A fast time never passes the slow one. */
	#lengthen(stretch: Stretch): void {
		const least = fairShare * sum(stretch.map(hop => this.#meanSlots(hop)));
		const parts = stretch.flatMap(hop => this.#partsOf(hop));
		const slowly = parts.map((part): Part => ({...part, type: 'slow'}));
		const lack = (part: Part): number => (this.#exact[part.type].get(keyOf(part)) ?? 0) - this.#slotsOn(part);
		while (stretch.length + sum(parts.map(part => this.#slotsOn(part))) < least) {
			const quicker = parts.filter((part, k) => this.#slotsOn(part) < this.#slotsOn(slowly[k]));
			const part = (quicker.length > 0 ? quicker : slowly).reduce((a, b) => (lack(b) > lack(a) ? b : a));
			this.#slots[part.type].set(keyOf(part), this.#slotsOn(part) + 1);
		}
	}
}

/** A time to be made whole slots. `preferred` is taken where it is about as good. */
export type Unrounded = {
	readonly slots: number;
	readonly least?: number;
	readonly most?: number;
	readonly preferred?: number;
};

/** How far one track may stray, so that it never pays for a whole line's short hops. */
export function rangeOf({slots, least = 1, most = Number.POSITIVE_INFINITY}: Unrounded): {least: number; most: number} {
	const leeway = Math.max(1, slots / 5);
	const highest = Math.max(least, Math.min(most, Math.floor(slots + leeway)));
	return {least: Math.min(highest, Math.max(least, Math.ceil(slots - leeway))), most: highest};
}

/** Rounds each time, and carries what it gains or loses to the next, so that the sum is right too. */
export function roundAlong(exact: readonly Unrounded[]): number[] {
	const ranges = exact.map(rangeOf);
	let owed = 0;
	const whole = exact.map(({slots, preferred}, k) => {
		const fits = preferred !== undefined && Math.abs(preferred - slots) < 1 && Math.abs(preferred - slots - owed) <= 1;
		const value = Math.min(ranges[k].most, Math.max(ranges[k].least, fits ? preferred : Math.round(slots + owed)));
		owed += slots - value;
		return value;
	});
	// Short hops at the end leave a debt, which the tracks that were rounded the other way can settle.
	for (let left = Math.round(sum(exact.map(({slots}) => slots))) - sum(whole); left !== 0; left -= Math.sign(left)) {
		const step = Math.sign(left);
		const able = [...whole.keys()].filter(k => whole[k] + step >= ranges[k].least && whole[k] + step <= ranges[k].most);
		if (able.length === 0) break;
		const need = (k: number): number => step * (exact[k].slots - whole[k]);
		whole[able.reduce((a, b) => (need(b) > need(a) ? b : a))] += step;
	}
	return whole;
}
