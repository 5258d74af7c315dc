import {limits} from '../../model/limits.js';
import type {Pair} from '../../model/promises.js';
import type {Offer, ServedPair, Terms} from './departures.js';
import {leastEnough} from './least-enough.js';

/** A pair that is served too seldom for the scenario's terms has its `own`. */
export type PromisedPair = Pair & {readonly own?: Terms};

/** `bothWays` stands for the way back too. */
export type Entry = PromisedPair & {readonly bothWays: boolean};

export type Survey = {
	/** Terms that every pair without its own keeps. They are not yet tight. */
	readonly terms: Terms;
	readonly served: readonly PromisedPair[];
};

export const pairKey = ({from, to}: Pair): number => from * limits.stations + to;

/** The least window that the pair keeps all through the hours, counting only journeys that someone would choose. */
function termsOf(offer: Offer, pair: ServedPair): Terms {
	const {slots, repeats} = offer.clock;
	const widest = (limit: number): number => slots - (repeats ? 0 : limit);
	const useful = offer.longestUseful(pair);
	// Failing that, its first journey alone makes a promise that is kept.
	const loose = offer.keeps(pair, {window: widest(useful), limit: useful}) ? useful : pair.departures[0].duration;
	const window = leastEnough(1, widest(loose), window => offer.keeps(pair, {window, limit: loose}));
	return {window, limit: leastEnough(1, loose, limit => offer.keeps(pair, {window, limit}))};
}

/** Sorts the pairs into those that share the scenario's terms and those that would spoil them. */
export function survey(offer: Offer): Survey {
	const {slots, repeats} = offer.clock;
	const third = Math.max(1, Math.floor(slots / 3));
	// With longer terms the end margin would leave no window, and nothing would be promised to anyone.
	const canShare = ({window, limit}: Terms): boolean => repeats || (window <= third && limit < slots - third);
	const served: PromisedPair[] = [];
	let shared: Terms | undefined;
	for (const pair of offer.pairs()) {
		const own = termsOf(offer, pair);
		if (canShare(own))
			shared = {window: Math.max(own.window, shared?.window ?? 0), limit: Math.max(own.limit, shared?.limit ?? 0)};
		served.push({from: pair.from, to: pair.to, own: canShare(own) ? undefined : own});
	}
	return {terms: shared ?? {window: third, limit: third}, served};
}

/** One entry for both directions where they have the same terms. If there are too many, the weightiest are kept. */
export function entriesFor(served: readonly PromisedPair[], weightOf: (pair: Pair) => number): Entry[] {
	const byPair = new Map(served.map(pair => [pairKey(pair), pair]));
	const entries = served.flatMap((pair): Entry[] => {
		const back = byPair.get(pairKey({from: pair.to, to: pair.from}));
		const bothWays = back !== undefined && back.own?.window === pair.own?.window && back.own?.limit === pair.own?.limit;
		return bothWays && pair.from > pair.to ? [] : [{...pair, bothWays}];
	});
	const worth = ({from, to, bothWays}: Entry): number =>
		weightOf({from, to}) + (bothWays ? weightOf({from: to, to: from}) : 0);
	return entries
		.sort((a, b) => worth(b) - worth(a))
		.slice(0, limits.promises)
		.sort((a, b) => a.from - b.from || a.to - b.to);
}
