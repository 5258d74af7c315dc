import {type Size, sizeOf} from '../../answers/formula-size.js';

/** Steps of arithmetic that take about a second. A count that needs more is scaled up from a share of the scenario. */
export const usualEffort = 60_000_000;

/** Some of a list's items, and how many of the list each stands for. */
export type Share<Item> = {readonly items: readonly Item[]; readonly weight: number};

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
