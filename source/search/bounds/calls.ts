import type {Clock, Windows} from '../../model/clock.js';
import type {Pair} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import type {Span} from '../proof.js';

/** A station needs a train in every window, whatever the journeys do afterwards. This is what that costs. */
export type Call = {
	/** A promise from the station, whose windows are the ones counted. */
	readonly pair: Pair;
	readonly windows: Windows;
	/** The least train-minutes for each window served. */
	readonly rate: number;
	/** Trains that stand here within so many slots of a span's ends may be making a run that lies outside it. */
	readonly lead: number;
	readonly tail: number;
};

/**
 * The least train-minutes for each window that a stay touches. A stay costs the `claimed` minutes of the run that ends
 * it, and its standing beyond the `stop`, which no run includes.
 */
function priceOfWindow({length, step}: Windows, claimed: number, stop: number): number {
	// A train that never leaves pays for every slot from one window to the next.
	let price = step;
	// One more step of standing buys one more window, so the best stay that ends is within a step of the shortest.
	const shortest = Math.max(1, stop);
	for (let stay = shortest; stay <= shortest + step; stay++) {
		const windowsTouched = Math.ceil((stay + length - 1) / step);
		const cost = claimed + stay - stop;
		price = Math.min(price, cost / windowsTouched);
	}
	return price;
}

/** Claims, from every track that leaves the station, the minutes of the cheapest: a stay ends on one of them. */
export function claimCall(quickest: Quickest, station: number, unclaimed: number[]): Call {
	const {railway, promises} = quickest.model;
	const exits = railway.leaving[station];
	const claimed = Math.min(...exits.map(e => unclaimed[e]));
	for (const e of exits) unclaimed[e] -= claimed;

	const pair = {from: station, to: promises.stations[promises.stations[0] === station ? 1 : 0]};
	const {windows} = promises.of(pair);
	const stop = quickest.standBefore(station);
	const longestExit = Math.max(...exits.map(e => quickest.over(e)));
	return {pair, windows, rate: priceOfWindow(windows, claimed, stop), lead: stop, tail: stop + longestExit};
}

/** The windows that lie well inside the span, and the train-minutes that calling in them takes. */
export function callsWithin(call: Call, span: Span, clock: Clock): {first: number; last: number; minutes: number} {
	const {length, step, count, last: lastWindow} = call.windows;
	if (clock.repeats) return {first: 0, last: lastWindow, minutes: count * call.rate};
	const first = Math.ceil((span.first + call.lead) / step) * step;
	const last = Math.min(lastWindow, Math.floor((span.last - call.tail - length + 1) / step) * step);
	const inside = (last - first) / step + 1;
	// A train that stays to the end can touch the last fixed window for a single slot, so that one is free.
	const paidFor = step === 1 ? inside : inside - 1;
	return {first, last, minutes: Math.max(0, paidFor) * call.rate};
}
