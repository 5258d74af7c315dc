import type {Proof} from '../../answers/proof.js';
import {roomRule} from '../../check/rules/crowding.js';
import {timingRules} from '../../check/rules/rules.js';
import {demandCount} from '../../model/demands.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {everyPlace, placeOfTrack} from '../../model/network.js';
import type {Quickest} from '../../model/quickest.js';
import {callsWithin, claimCall, mostFrequentByOrigin, type OwedCall} from './calls.js';
import {overdrawnSpan, tally, tolerance} from './claims.js';
import {type Gate, packGates, runMinutes} from './gates.js';
import {canShare, outermostPromises} from './pairs.js';

/** A train makes one run at a time, so n trains have n × L minutes for all the runs and calls within L slots. */
function trainMinutesBound(model: Model, gates: readonly Gate[], calls: readonly OwedCall[]): Proof | undefined {
	const span = overdrawnSpan({gates, calls, supply: fleetSize(model.fleet)}, model.clock);
	if (!span) return undefined;
	const {needs, demands} = tally(gates, span, model.clock);
	const called = {stations: 0, minutes: 0};
	for (const call of calls) {
		const {first, last, minutes} = callsWithin(call, span, model.clock);
		if (minutes === 0) continue;
		called.stations++;
		called.minutes += minutes;
		demands.push({...call.promised, first, last});
	}
	// Train-minutes are whole, so their least total rounds up.
	const total = {...called, minutes: Math.ceil(called.minutes - tolerance)};
	return {cause: {kind: 'train-minutes', span, needs, calls: total}, demands, rules: timingRules(model)};
}

/**
 * A gate of one track forces runs onto that very track. Each holds it for the running time, and a platform for the stop
 * before it, and neither has more minutes than its room gives.
 */
function throughputBound(quickest: Quickest, gates: readonly Gate[]): Proof | undefined {
	const {model} = quickest;
	const {railway, clock} = model;
	const claimsOn = everyPlace(railway).map((): Gate[] => []);
	for (const gate of gates.filter(({tracks}) => tracks.length === 1)) {
		const [track] = gate.tracks;
		const station = railway.tracks[track].from;
		const onTrack = claimsOn[placeOfTrack(railway, track)];
		if (onTrack.some(other => canShare(quickest, gate, other, track))) continue;
		onTrack.push({...gate, minutes: quickest.over(track)});
		claimsOn[station].push({...gate, minutes: quickest.standBefore(station)});
	}
	for (const [place, claims] of claimsOn.entries()) {
		const span = overdrawnSpan({gates: claims, calls: [], supply: railway.room[place]}, clock);
		if (!span) continue;
		const {needs, demands} = tally(claims, span, clock);
		const rules = [...timingRules(model), roomRule(railway, place)];
		return {cause: {kind: 'throughput', place, each: claims[0].minutes, span, needs}, demands, rules};
	}
	return undefined;
}

/** Sets what the promises need against what there is. For models that the simple bounds have passed. */
export function countingBound(quickest: Quickest): Proof | undefined {
	const {model} = quickest;
	if (demandCount(model) === 0) return undefined;
	const outermost = outermostPromises(quickest);
	const everyOrigin = mostFrequentByOrigin(model.promises);
	const termini = everyOrigin.filter(({from}) => model.railway.leaving[from].length === 1);

	// Calls and gates claim the same minutes, and which of them makes better use of a minute varies.
	for (const called of [[], termini, everyOrigin]) {
		const unclaimed = runMinutes(quickest);
		const calls = called.map(promised => claimCall(quickest, promised, unclaimed));
		const gates = packGates(quickest, outermost, unclaimed);
		const overloaded = calls.length === 0 ? throughputBound(quickest, gates) : undefined;
		const proof = overloaded ?? trainMinutesBound(model, gates, calls);
		if (proof) return proof;
	}
	return undefined;
}
