import {limits} from '../../model/limits.js';
import type {Pair} from '../../model/promises.js';
import {leastEnough, type Offer, type ServedPair, type Terms} from './departures.js';

/** A pair that is served too seldom for the scenario's terms has its `own`. */
export type PromisedPair = Pair & {readonly own?: Terms};

/** `bothWays` stands for the way back too. */
export type Entry = PromisedPair & {readonly bothWays: boolean};

export type Survey = {
	/** Terms that every pair without its own keeps. The window is the least that allows, but the limit is not yet tight. */
	readonly terms: Terms;
	readonly served: readonly PromisedPair[];
};

/** The rest of the hours is left for windows, so that the end margin does not swallow them all. */
const longestJourneyShare = 2 / 3;

export const pairKey = ({from, to}: Pair): number => from * limits.stations + to;

/** The longest window of which the hours have one, with time for a journey after it. */
const longestWindow = ({clock}: Offer, limit: number): number => clock.slots - (clock.repeats ? 0 : limit);

function leastWindow(offer: Offer, pair: ServedPair, limit: number): number | undefined {
	const most = longestWindow(offer, limit);
	const isEnough = (window: number): boolean => offer.keeps(pair, {window, limit});
	return most >= 1 && isEnough(most) ? leastEnough(1, most, isEnough) : undefined;
}

function ownTerms(offer: Offer, pair: ServedPair): Terms {
	const useful = offer.longestUseful(pair);
	// Its first journey alone always makes a promise that is kept.
	const loose = leastWindow(offer, pair, useful) === undefined ? pair.departures[0].duration : useful;
	const window = leastWindow(offer, pair, loose) ?? longestWindow(offer, loose);
	return {window, limit: leastEnough(1, loose, limit => offer.keeps(pair, {window, limit}))};
}

/** Sorts the pairs into those that share the scenario's terms and those that would spoil them. */
export function survey(offer: Offer): Survey {
	const {slots, repeats} = offer.clock;
	let longest = 1;
	for (const pair of offer.pairs()) longest = Math.max(longest, offer.longestUseful(pair));
	const limit = repeats ? longest : Math.max(1, Math.min(longest, Math.floor(slots * longestJourneyShare)));

	const windows = new Map<number, number>();
	for (const pair of offer.pairs()) windows.set(pairKey(pair), leastWindow(offer, pair, limit) ?? slots + 1);
	const sorted = [...new Set(windows.values())].sort((a, b) => a - b);
	const widestUpTo = (most: number): number | undefined => sorted.findLast(window => window <= most);
	const room = longestWindow(offer, limit);
	// A window that the hours hold only once promises next to nothing, so the pairs that need one do not set it for all.
	const window = widestUpTo(repeats ? room : room / 2) ?? widestUpTo(room - 1) ?? Math.max(1, Math.floor(room / 2));

	const served: PromisedPair[] = [];
	for (const pair of offer.pairs()) {
		const fits = (windows.get(pairKey(pair)) ?? 0) <= window;
		served.push({from: pair.from, to: pair.to, own: fits ? undefined : ownTerms(offer, pair)});
	}
	return {terms: {window, limit}, served};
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
