import {networkOf} from '../../model/network.js';
import {leastStop, type Quickest} from '../../model/quickest.js';
import {type Windows, windowsOf} from '../../model/windows.js';
import type {Span} from '../proof.js';

/** A station needs a train in every window, whatever the journeys do afterwards. */
export type Call = {
	readonly station: number;
	/** The least train-minutes for each window served. */
	readonly rate: number;
	/** Trains that stand here within so many slots of a span's ends may be making a run that lies outside it. */
	readonly lead: number;
	readonly tail: number;
};

/** Claims, from every track that leaves the station, the minutes of the cheapest. */
export function claimCall(quickest: Quickest, station: number, unclaimed: number[]): Call {
	const {scenario, traveller} = quickest;
	const {tracks, leaving} = networkOf(scenario);
	const {step} = windowsOf(scenario);
	const stop = leastStop(scenario, station, traveller.fast);
	const claimed = Math.min(...leaving[station].map(e => unclaimed[e]));
	for (const e of leaving[station]) unclaimed[e] -= claimed;

	// A stay of d slots touches ⌈(d + timeWindow − 1) / step⌉ windows at most, and costs its run and the extra standing.
	// One more step of standing buys one more window, so the best stay is within a step of the shortest, or endless.
	let rate = step;
	const shortest = Math.max(1, stop);
	for (let stay = shortest; stay <= shortest + step; stay++) {
		rate = Math.min(rate, (claimed + stay - stop) / Math.ceil((stay + scenario.timeWindow - 1) / step));
	}
	return {station, rate, lead: stop, tail: stop + Math.max(...leaving[station].map(e => tracks[e].minutes))};
}

/** The windows that lie well inside the span, and the train-minutes that calling in them takes. */
export function callsWithin(
	call: Call,
	span: Span,
	{step, last: lastWindow}: Windows,
	timeWindow: number,
): {first: number; last: number; minutes: number} {
	const first = Math.ceil((span.first + call.lead) / step) * step;
	const last = Math.min(lastWindow, Math.floor((span.last - call.tail - timeWindow + 1) / step) * step);
	// A train that stays to the end can touch the last fixed window for a single slot.
	const paid = (last - first) / step + (step === 1 ? 1 : 0);
	return {first, last, minutes: Math.max(0, paid) * call.rate};
}
