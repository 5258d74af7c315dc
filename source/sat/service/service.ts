import {type Size, sizeOf} from '../../answers/formula-size.js';
import {numbersFrom} from '../../common/collections.js';
import type {Demand} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import type {Promised} from '../../model/promises.js';
import {type Literal, shared} from '../cnf/formula.js';

/** A demand, perhaps narrowed to the first so many `slots` of its window. */
export type Asked = Demand & {readonly slots?: number};

/** Encodes a demand, and returns literals of which one can be true only if the demand is met. */
export type Service = (demand: Asked) => Literal[];

/** The same for the literal of a promise's journey that leaves in a slot. */
export function sharedByPromise(
	make: (promised: Promised, slot: number) => Literal,
): (promised: Promised, slot: number) => Literal {
	const made = shared((from: number, to: number, entry: number, slot: number) =>
		make({from, to, promise: entry < 0 ? undefined : entry}, slot),
	);
	return ({from, to, promise = -1}, slot) => made(from, to, promise, slot);
}

/** The slots of a demand's window. Beyond a whole period, they offer nothing new. */
export function boardingSlots({promises, clock}: Model, demand: Asked): number[] {
	const {window, slots = promises.of(demand).windows.length} = demand;
	return numbersFrom(window, window + Math.min(slots, clock.slots) - 1);
}

// For counting the clauses of a large scenario from a share of it.

/** Steps of arithmetic that take about a second. A count that needs more is scaled up from a share of the scenario. */
export const usualEffort = 60_000_000;

/** Some of a list's items, and how many of the list each stands for. */
type Share<Item> = {readonly items: readonly Item[]; readonly weight: number};

const goldenRatio = (Math.sqrt(5) - 1) / 2;

/** All the items, or else `most` of them, spread by the golden ratio so as not to fall in step with the list's order. */
export function shareOf<Item>(all: readonly Item[], most: number): Share<Item> {
	const count = Math.max(1, Math.floor(most));
	if (all.length <= count) return {items: all, weight: 1};
	const items = Array.from({length: count}, (_, k) => all[Math.floor(((0.5 + k * goldenRatio) % 1) * all.length)]);
	return {items, weight: all.length / count};
}

export const scaledUp = (size: Size, weight: number): Size =>
	weight === 1 ? size : sizeOf(Math.round(size.variables * weight), Math.round(size.clauses * weight), true);
