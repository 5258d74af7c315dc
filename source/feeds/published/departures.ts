import {never} from '../../common/arithmetic.js';
import type {Clock} from '../../model/clock.js';
import type {Pair} from '../../model/promises.js';

/** The slots in which one can board at the origin, in order, and for each the slots from there to the destination. */
export type ServedPair = Pair & {readonly slots: Int32Array; readonly durations: Uint16Array};

/** As a duration. */
export const noJourney = 0xffff;

/** The longest journey that anyone would choose: one that no later departure catches up with. */
export function longestUseful(clock: Clock, {slots, durations}: ServedPair): number {
	let [longest, earliest] = [0, never];
	for (let k = slots.length - 1; k >= 0; k--) {
		if (durations[k] === noJourney || slots[k] + durations[k] >= earliest) continue;
		earliest = slots[k] + durations[k];
		if (slots[k] < clock.slots) longest = Math.max(longest, durations[k]);
	}
	return longest;
}

/** The least sliding window that always has a journey of at most `cut` slots, up to the end margin of `limit`. */
export function leastWindow(clock: Clock, {slots, durations}: ServedPair, limit: number, cut = limit): number {
	// A window fits between two departures unless it is longer than their gap, or would reach into the margin.
	const end = clock.repeats ? never : clock.slots - limit;
	let [least, previous] = [1, -1];
	for (let k = 0; k < slots.length && previous < clock.slots - 1; k++) {
		if (durations[k] > cut) continue;
		least = Math.max(least, Math.min(slots[k], end) - previous);
		previous = slots[k];
	}
	return previous < clock.slots - 1 ? Math.max(least, end - previous) : least;
}
