import type {Proof} from '../../answers/proof.js';
import {timingRules} from '../../check/rules/rules.js';
import {sum} from '../../common/arithmetic.js';
import {shortestPaths, startingFrom} from '../../common/shortest-paths.js';
import {demandCount} from '../../model/demands.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {type Promised, shortestWindow} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {mostFrequentByOrigin} from './calls.js';
import {runMinutes} from './gates.js';

/** Beyond this the argument takes too long to be tried before every search. */
const mostStations = 200;

/**
 * A part of the network that holds so many trains at every moment. `reach` says, by station, how far beyond it the part
 * extends, or if negative, how far short of it. It is known for all but so many slots at each end of the horizon.
 */
type Beat = {readonly reach: Float64Array; readonly calls: readonly Promised[]; readonly margin: number};

/** By station: its distances to the others, in slots and whichever way the tracks run. No train covers more than one in a slot. */
function distancesOf(quickest: Quickest): Float64Array[] {
	const {stations, tracks, leaving, entering} = quickest.model.railway;
	const halfStop = (station: number): number => Math.min(1, quickest.stopAt(station));
	const halfSlots = tracks.map(({from, to}, track) => halfStop(from) + 2 * quickest.over(track) + halfStop(to));
	return stations.map((_, start) => {
		const halves = shortestPaths(startingFrom(stations.length, [start]), [start], (station, reach) => {
			for (const track of leaving[station]) reach(tracks[track].to, halfSlots[track]);
			for (const track of entering[station]) reach(tracks[track].from, halfSlots[track]);
		});
		return new Float64Array(halves).map(distance => distance / 2);
	});
}

function overlap(one: Float64Array, other: Float64Array): boolean {
	for (let station = 0; station < one.length; station++) if (one[station] + other[station] >= 0) return true;
	return false;
}

/** No slot is further than this from a call that the promise asks for. */
function mostFromCall({promises}: Model, promised: Promised): number {
	const {length, step} = promises.of(promised).windows;
	return (length + step - 1) >> 1;
}

/**
 * While a train calls at a station outside every beat, it is one more than theirs. At any other moment, all of them are
 * within half an interval of where they were then. So the beats that this could make touch become one, that much wider.
 */
function widened(
	beats: readonly Beat[],
	call: Promised,
	distances: Float64Array,
	slots: number,
): {beat: Beat; others: Beat[]} {
	const reach = distances.map(distance => slots - distance);
	const [calls, others] = [[call], [...beats]];
	let margin = 0;
	for (let k = 0; k < others.length; k++) {
		if (!overlap(reach, others[k].reach)) continue;
		const [joined] = others.splice(k, 1);
		for (let station = 0; station < reach.length; station++)
			reach[station] = Math.max(reach[station], joined.reach[station] + slots);
		calls.push(...joined.calls);
		margin = Math.max(margin, joined.margin);
		k = -1;
	}
	return {beat: {reach, calls, margin: margin + slots}, others};
}

/** Stations that need a train each, however the trains share the work. Each step takes in as few other stations as it can. */
function farFlungCalls(quickest: Quickest, enough: number): Promised[] {
	const {model} = quickest;
	const {promises, clock} = model;
	const distances = distancesOf(quickest);
	let outside = mostFrequentByOrigin(promises);
	const lastCall = Math.min(...outside.map(promises.of).map(({windows}) => windows.last + windows.length - 1));
	let beats: Beat[] = [];
	while (outside.length > 0 && beats.reduce((sum, {calls}) => sum + calls.length, 0) < enough) {
		const steps = outside
			.map(call => widened(beats, call, distances[call.from], mostFromCall(model, call)))
			.filter(({beat}) => clock.repeats || 2 * beat.margin <= lastCall)
			.map(step => ({...step, left: outside.filter(({from}) => step.beat.reach[from] < 0)}));
		if (steps.length === 0) break;
		const best = steps.reduce((most, step) => (step.left.length > most.left.length ? step : most));
		[beats, outside] = [[...best.others, best.beat], best.left];
	}
	return beats.flatMap(({calls}) => calls);
}

/** A train that must be back within an interval cannot stray far, so stations that lie far apart tie up a train each. */
export function patrolBound(quickest: Quickest): Proof | undefined {
	const {model} = quickest;
	const {railway, promises, fleet} = model;
	const running = sum(runMinutes(quickest));
	// With a train for every window's length of track, one tour of the network calls everywhere in time.
	const isHopeless =
		fleetSize(fleet) > 1 + running / shortestWindow(promises) || fleetSize(fleet) >= promises.stations.length;
	if (isHopeless || railway.stations.length > mostStations || demandCount(model) === 0) return undefined;
	const calls = farFlungCalls(quickest, fleetSize(fleet) + 1).sort((a, b) => a.from - b.from);
	if (calls.length <= fleetSize(fleet)) return undefined;
	const demands = calls.map(promised => ({...promised, first: 0, last: promises.of(promised).windows.last}));
	return {cause: {kind: 'patrol'}, demands, rules: timingRules(model)};
}
