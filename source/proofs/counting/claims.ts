import type {Need, Span} from '../../answers/proof.js';
import {type Clock, lastSlot, windowStarts} from '../../model/clock.js';
import {type DemandRange, demandKey, demandOf, rangeOf} from '../../model/demands.js';
import {promisedOf, promiseKey} from '../../model/promises.js';
import {callsWithin, type OwedCall} from './calls.js';
import {type Gate, passages} from './gates.js';

/** Claims on a resource (the fleet, a track, a station's platforms) of which there are `supply` minutes in each slot. */
export type Claims = {readonly gates: readonly Gate[]; readonly calls: readonly OwedCall[]; readonly supply: number};

/** Covers the rounding of the calls' rates. */
export const tolerance = 1e-6;

/** Claims that take less of the supply than this in the long run are not worth a search for a span. */
const promisingLoad = 0.75;
/** Any span is sound, so a few starts are tried and not all. */
const startsTried = 10;

/** A longer span makes a longer argument, so it must show this much more to be preferred. */
const worthwhile = 1.04;

function longRunLoad({gates, calls}: Claims): number {
	const ofGates = gates.reduce((sum, gate) => sum + gate.minutes / gate.spacing, 0);
	return ofGates + calls.reduce((sum, call) => sum + call.rate / call.windows.step, 0);
}

function claimedWithin({gates, calls}: Claims, span: Span, clock: Clock): number {
	let claimed = 0;
	for (const gate of gates) claimed += gate.minutes * passages(gate, span, clock).runs;
	for (const call of calls) claimed += callsWithin(call, span, clock).minutes;
	return claimed;
}

/** Spans that start while the first passengers are still on their way to the gates, and end ever later. */
function* spansToTry(gates: readonly Gate[], clock: Clock): Generator<Span> {
	const latestLead = gates.reduce((most, {lead}) => Math.max(most, lead), 0);
	const starts = new Set(Array.from({length: startsTried + 1}, (_, k) => Math.round((k * latestLead) / startsTried)));
	// The more gates, the dearer each span, and the less the choice of its end matters.
	const growth = gates.length > 400 ? 1 / 8 : 1 / 256;
	for (let end = 1, last = 0; last < lastSlot(clock); end += 1 + Math.floor(end * growth)) {
		last = Math.min(end, lastSlot(clock));
		for (const first of starts) if (first <= last) yield {first, last};
	}
}

/** A span in which more is claimed than there is: the earliest that shows about the whole shortage. */
export function overdrawnSpan(claims: Claims, clock: Clock): Span | undefined {
	if (clock.repeats) {
		const period = {first: 0, last: clock.slots - 1};
		return claimedWithin(claims, period, clock) - tolerance > claims.supply * clock.slots ? period : undefined;
	}
	if (longRunLoad(claims) < promisingLoad * claims.supply) return undefined;
	let best: {span: Span; load: number} | undefined;
	for (const span of spansToTry(claims.gates, clock)) {
		const load = (claimedWithin(claims, span, clock) - tolerance) / (span.last - span.first + 1);
		if (load > (best ? best.load * worthwhile : claims.supply)) best = {span, load};
	}
	return best?.span;
}

/** The gates' claims within a span by promise, largest first, and the demands behind them. */
export function tally(gates: readonly Gate[], span: Span, clock: Clock): {needs: Need[]; demands: DemandRange[]} {
	const needs = new Map<string, Need>();
	const demands = new Map<string, DemandRange>();
	for (const gate of gates) {
		const {spacing} = gate;
		const {first, runs} = passages(gate, span, clock);
		if (runs === 0) continue;
		const known = needs.get(promiseKey(gate)) ?? {spacing, runs, stretch: 0, minutes: 0};
		needs.set(promiseKey(gate), {
			...promisedOf(gate),
			spacing: Math.max(spacing, known.spacing),
			runs: Math.min(runs, known.runs),
			stretch: known.stretch + gate.minutes,
			minutes: known.minutes + runs * gate.minutes,
		});
		// With a period, passengers `spacing` apart come, sooner or later, in any of its windows.
		const windows = clock.repeats
			? windowStarts(gate.windows)
			: Array.from({length: runs}, (_, k) => first + k * spacing);
		for (const window of windows) demands.set(demandKey(demandOf(gate, window)), rangeOf(demandOf(gate, window)));
	}
	return {needs: [...needs.values()].sort((a, b) => b.minutes - a.minutes), demands: [...demands.values()]};
}
