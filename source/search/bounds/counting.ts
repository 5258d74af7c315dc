import {networkOf, placeOfTrack, roomAt} from '../../model/network.js';
import {leastStop, type Quickest} from '../../model/quickest.js';
import {fleetSize, type Scenario} from '../../model/scenario.js';
import {type DemandRange, demandCount, windowsOf} from '../../model/windows.js';
import {occupancyRule} from '../../sat/rules/occupancy.js';
import {type Need, type Proof, type Span, timingRules} from '../proof.js';
import {type Call, callsWithin, claimCall} from './calls.js';
import {type Gate, packGates, passages, runMinutes} from './gates.js';
import {canShare, outermostPairs} from './pairs.js';

/** Claims on a resource of which there are `supply` minutes in each slot. */
type Claims = {readonly gates: readonly Gate[]; readonly calls: readonly Call[]; readonly supply: number};

/** Covers the rounding of the calls' rates. */
const tolerance = 1e-6;
const startsTried = 10;

/** A longer span makes a longer argument, so it must show this much more to be preferred. */
const worthwhile = 1.04;

/** A span in which more is claimed than there is: the earliest that shows about the whole shortage. */
function overdrawnSpan(scenario: Scenario, {gates, calls, supply}: Claims): Span | undefined {
	const {timeSlots, timeWindow} = scenario;
	const windows = windowsOf(scenario);
	const perSlot =
		gates.reduce((sum, gate) => sum + gate.minutes / gate.spacing, 0) +
		calls.reduce((sum, call) => sum + call.rate / windows.step, 0);
	if (perSlot < 0.75 * supply) return undefined;

	const latestLead = gates.reduce((most, {lead}) => Math.max(most, lead), 0);
	const starts = new Set(Array.from({length: startsTried + 1}, (_, k) => Math.round((k * latestLead) / startsTried)));
	// The more gates, the dearer each span, and the less the choice of its end matters.
	const fineness = gates.length > 400 ? 3 : 8;
	let best: {span: Span; load: number} | undefined;
	for (let end = 1, last = 0; last < timeSlots - 1; end += 1 + (end >> fineness)) {
		last = Math.min(end, timeSlots - 1);
		for (const first of starts) {
			const span = {first, last};
			let claimed = 0;
			for (const gate of gates) claimed += gate.minutes * passages(gate, span, windows, timeSlots).runs;
			for (const call of calls) claimed += callsWithin(call, span, windows, timeWindow).minutes;
			const load = first <= last ? (claimed - tolerance) / (last - first + 1) : 0;
			if (load > (best ? best.load * worthwhile : supply)) best = {span, load};
		}
	}
	return best?.span;
}

/** The gates' claims by pair, and the demands behind them. */
function tally(scenario: Scenario, gates: readonly Gate[], span: Span): {needs: Need[]; demands: DemandRange[]} {
	const windows = windowsOf(scenario);
	const needs = new Map<string, Need>();
	const demands = new Map<string, DemandRange>();
	for (const gate of gates) {
		const {from, to, spacing} = gate;
		const {first, runs} = passages(gate, span, windows, scenario.timeSlots);
		if (runs === 0) continue;
		const known = needs.get(`${from},${to}`) ?? {spacing, runs, stretch: 0, minutes: 0};
		needs.set(`${from},${to}`, {
			from,
			to,
			spacing: Math.max(spacing, known.spacing),
			runs: Math.min(runs, known.runs),
			stretch: known.stretch + gate.minutes,
			minutes: known.minutes + runs * gate.minutes,
		});
		for (let window = first; window < first + runs * spacing; window += spacing) {
			demands.set(`${from},${to},${window}`, {from, to, first: window, last: window});
		}
	}
	return {needs: [...needs.values()].sort((a, b) => b.minutes - a.minutes), demands: [...demands.values()]};
}

function trainMinutesBound(scenario: Scenario, gates: readonly Gate[], calls: readonly Call[]): Proof | undefined {
	const span = overdrawnSpan(scenario, {gates, calls, supply: fleetSize(scenario)});
	if (!span) return undefined;
	const {tracks, leaving} = networkOf(scenario);
	const {needs, demands} = tally(scenario, gates, span);
	const called = {stations: 0, minutes: 0};
	for (const call of calls) {
		const {first, last, minutes} = callsWithin(call, span, windowsOf(scenario), scenario.timeWindow);
		if (minutes === 0) continue;
		called.stations++;
		called.minutes += minutes;
		demands.push({from: call.station, to: tracks[leaving[call.station][0]].to, first, last});
	}
	// Train-minutes are whole, so their least total rounds up.
	const total = {...called, minutes: Math.ceil(called.minutes - tolerance)};
	return {cause: {kind: 'train-minutes', span, needs, calls: total}, demands, rules: timingRules};
}

/** A track is held for its minutes by each run, and a platform for the stop before it. */
function throughputBound(quickest: Quickest, gates: readonly Gate[]): Proof | undefined {
	const {scenario, traveller} = quickest;
	const network = networkOf(scenario);
	const held = Array.from({length: network.placeCount}, (): Gate[] => []);
	for (const gate of gates.filter(({tracks}) => tracks.length === 1)) {
		const [track] = gate.tracks;
		const {from, minutes} = network.tracks[track];
		const runs = held[placeOfTrack(network, track)];
		if (runs.some(other => canShare(quickest, gate, other, track))) continue;
		runs.push({...gate, minutes});
		held[from].push({...gate, minutes: leastStop(scenario, from, traveller.fast)});
	}
	for (const [place, claims] of held.entries()) {
		const span = overdrawnSpan(scenario, {gates: claims, calls: [], supply: roomAt(network, place)});
		if (!span) continue;
		const {needs, demands} = tally(scenario, claims, span);
		return {
			cause: {kind: 'throughput', place, span, needs},
			demands,
			rules: [...timingRules, occupancyRule(network, place)],
		};
	}
	return undefined;
}

/** Needs against what there is. For scenarios that the simple bounds have passed; docs/proofs.md has the arguments. */
export function countingBound(quickest: Quickest): Proof | undefined {
	const {scenario} = quickest;
	if (demandCount(scenario) === 0) return undefined;
	const {leaving} = networkOf(scenario);
	const pairs = outermostPairs(quickest);
	const everyStation = [...scenario.stations.keys()];
	const termini = everyStation.filter(station => leaving[station].length === 1);

	for (const called of [[], termini, everyStation]) {
		const unclaimed = runMinutes(quickest);
		const calls = called.map(station => claimCall(quickest, station, unclaimed));
		const gates = packGates(quickest, pairs, unclaimed);
		const proof =
			(calls.length === 0 ? throughputBound(quickest, gates) : undefined) ?? trainMinutesBound(scenario, gates, calls);
		if (proof) return proof;
	}
	return undefined;
}
