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
