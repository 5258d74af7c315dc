import {trackKey} from '../../common/links.js';
import type {Clock} from '../../model/clock.js';
import {limits} from '../../model/limits.js';
import type {Pair} from '../../model/promises.js';
import {type JourneysOffered, leastWindow, longestUseful, type ServedPair} from './journeys-offered.js';

/** A window and a limit on the journey, in slots. */
export type Terms = {readonly window: number; readonly limit: number};

/** A pair that is served too seldom for the scenario's terms has its `own`. */
export type PromisedPair = Pair & {readonly own?: Terms};

/** `bothWays` stands for the way back too. */
export type Entry = PromisedPair & {readonly bothWays: boolean};

export type Survey = {
	/** The longest journey that a pair without terms of its own has any use for. */
	readonly limit: number;
	readonly served: readonly PromisedPair[];
};

export const directionKey = ({from, to}: Pair): number => trackKey(from, to);

/** The least window that the pair keeps all through the hours, counting only journeys that someone would choose. */
function termsOf(clock: Clock, pair: ServedPair): Terms {
	const limit = longestUseful(clock, pair);
	return {window: leastWindow(clock, pair, limit), limit};
}

const fitsIn = (terms: Terms, most: Terms): boolean => terms.window <= most.window && terms.limit <= most.limit;

const widest = (a: Terms, b: Terms): Terms => ({
	window: Math.max(a.window, b.window),
	limit: Math.max(a.limit, b.limit),
});

/** The widest terms that the scenario's may be. With wider ones the end margin would leave few windows, or none. */
function widestShared({slots, repeats}: Clock, all: readonly Terms[]): Terms {
	if (repeats) return {window: slots, limit: Number.POSITIVE_INFINITY};
	const third = Math.floor(slots / 3);
	const usual = {window: third, limit: slots - third - 1};
	if (all.some(terms => fitsIn(terms, usual))) return usual;
	// Every pair is served seldom, so as many share as leave one window.
	const span = ({window, limit}: Terms): number => window + limit;
	const [first = usual, ...others] = all.toSorted((a, b) => span(a) - span(b));
	return others.reduce(
		(shared, terms) => (span(widest(shared, terms)) < slots ? widest(shared, terms) : shared),
		first,
	);
}

/** Sorts the pairs into those that share the scenario's terms and those that would spoil them. */
export function survey(offer: JourneysOffered): Survey {
	const pairs = Array.from(offer.pairs(), pair => ({from: pair.from, to: pair.to, own: termsOf(offer.clock, pair)}));
	const all = pairs.map(({own}) => own);
	const most = widestShared(offer.clock, all);
	return {
		limit: all.filter(terms => fitsIn(terms, most)).reduce(widest, {window: 1, limit: 1}).limit,
		served: pairs.map(({from, to, own}) => (fitsIn(own, most) ? {from, to} : {from, to, own})),
	};
}

/** One entry for both directions where they have the same terms. If there are too many, the weightiest are kept. */
export function entriesFor(served: readonly PromisedPair[], weightOf: (pair: Pair) => number): Entry[] {
	const byPair = new Map(served.map(pair => [directionKey(pair), pair]));
	const entries = served.flatMap((pair): Entry[] => {
		const back = byPair.get(directionKey({from: pair.to, to: pair.from}));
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
