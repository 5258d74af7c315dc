import {never} from '../../model/journeys.js';
import {networkOf, roomAt} from '../../model/network.js';
import type {Quickest} from '../../model/quickest.js';
import {fleetSize, type Scenario} from '../../model/scenario.js';
import {type Demand, demandCount, windowsOf} from '../../model/windows.js';
import {occupancyRule} from '../../sat/rules/occupancy.js';
import {type Cause, type Proof, rangeOf, timingRules} from '../proof.js';

/** How many trains the network holds at once, on platforms and tracks. */
export function totalRoom(scenario: Scenario): number {
	const network = networkOf(scenario);
	let room = 0;
	for (let place = 0; place < network.placeCount; place++) room += roomAt(network, place);
	return room;
}

export function crowdingBound(scenario: Scenario): Proof | undefined {
	if (fleetSize(scenario) <= totalRoom(scenario)) return undefined;
	const network = networkOf(scenario);
	const rules = Array.from({length: network.placeCount}, (_, place) => occupancyRule(network, place));
	return {cause: {kind: 'crowded'}, demands: [], rules};
}

/** The pair whose quickest journey is the longest; the first such, in the order of the stations. */
export function farthestPair(quickest: Quickest): {from: number; to: number; time: number} {
	let farthest = {from: 0, to: 0, time: 0};
	for (const from of quickest.scenario.stations.keys()) {
		const {time} = quickest.from(from);
		for (let to = 0; to < time.length; to++) if (time[to] > farthest.time) farthest = {from, to, time: time[to]};
	}
	return farthest;
}

/** One demand that no timetable meets, even with the railway to itself. */
export function journeyBound(quickest: Quickest): Proof | undefined {
	const {scenario} = quickest;
	if (demandCount(scenario) === 0) return undefined;
	const {from, to, time} = farthestPair(quickest);
	const blame = (kind: Extract<Cause, {demand: Demand}>['kind'], window: number, rules: Proof['rules']): Proof => {
		const demand = {from, to, window};
		return {cause: {kind, demand}, demands: [rangeOf(demand)], rules};
	};
	if (time >= never) return blame('unreachable', 0, []);
	if (fleetSize(scenario) === 0) return blame('no-trains', 0, []);
	if (time > scenario.travelDuration) return blame('too-slow', 0, timingRules);
	const {step, last} = windowsOf(scenario);
	const cutOff = Math.max(0, Math.ceil((scenario.timeSlots - time) / step)) * step;
	return cutOff <= last ? blame('horizon', cutOff, timingRules) : undefined;
}
