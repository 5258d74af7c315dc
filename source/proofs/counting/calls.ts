import type {Span} from '../../answers/proof.js';
import type {Clock, Windows} from '../../model/clock.js';
import {hasWindows, type Promised, type Promises} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';

/** The origin of a promise needs a train in every window, whatever the journeys do afterwards. This is what that costs. */
export type OwedCall = {
	/** A promise from the station, whose windows are the ones counted. */
	readonly promised: Promised;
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

/** For each station that needs a train, the promise that needs one there most often. */
export function mostFrequentByOrigin(promises: Promises): Promised[] {
	const {stations, everyPair, listed} = promises;
	const toAnother = (from: number): Promised => ({
		from,
		to: stations[stations[0] === from ? 1 : 0],
		promise: undefined,
	});
	const windowOf = (promised: Promised): number => promises.of(promised).windows.length;
	const byOrigin = new Map<number, Promised>();
	for (const promised of [...(everyPair ? stations.map(toAnother) : []), ...listed]) {
		const known = byOrigin.get(promised.from);
		if (hasWindows(promises, promised) && (!known || windowOf(promised) < windowOf(known)))
			byOrigin.set(promised.from, promised);
	}
	return [...byOrigin.values()];
}

/** Claims, from every track that leaves the station, the minutes of the cheapest: a stay ends on one of them. */
export function claimCall(quickest: Quickest, promised: Promised, unclaimed: number[]): OwedCall {
	const station = promised.from;
	const {railway, promises} = quickest.model;
	const exits = railway.leaving[station];
	const claimed = Math.min(...exits.map(e => unclaimed[e]));
	for (const e of exits) unclaimed[e] -= claimed;

	const {windows} = promises.of(promised);
	const stop = quickest.standBefore(station);
	const longestExit = Math.max(...exits.map(e => quickest.over(e)));
	return {promised, windows, rate: priceOfWindow(windows, claimed, stop), lead: stop, tail: stop + longestExit};
}

/** The windows that lie well inside the span, and the train-minutes that calling in them takes. */
export function callsWithin(call: OwedCall, span: Span, clock: Clock): {first: number; last: number; minutes: number} {
	const {length, step, count, last: lastWindow} = call.windows;
	if (clock.repeats) return {first: 0, last: lastWindow, minutes: count * call.rate};
	const first = Math.ceil((span.first + call.lead) / step) * step;
	const last = Math.min(lastWindow, Math.floor((span.last - call.tail - length + 1) / step) * step);
	const inside = (last - first) / step + 1;
	// A train that stays to the end can touch the last fixed window for a single slot, so that one is free.
	const paidFor = step === 1 ? inside : inside - 1;
	return {first, last, minutes: Math.max(0, paidFor) * call.rate};
}
