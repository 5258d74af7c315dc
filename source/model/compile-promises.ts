import {type Clock, windowsOn} from './clock.js';
import type {Flow, Ridership} from './model.js';
import type {Network} from './network.js';
import {type Pair, type Promised, type Promises, promisesTo, type Terms} from './promises.js';
import {quickestFrom} from './quickest-routes.js';
import {atQuickest, type Railway} from './railway.js';
import {defaultChangePenalty, type PromiseEntry, type RidershipEntry, type Scenario, toSlots} from './scenario.js';

const minutesInDay = 1440;

/**
 * For a promise that has no limit of its own: the scenario's, cut by the detour limit to so much more than a slow train
 * takes with the railway to itself and no junction in its way.
 */
function usualLimits(scenario: Scenario, railway: Railway): (pair: Pair) => number {
	const limit = toSlots(scenario, scenario.travelDuration);
	const {detourLimit} = scenario.extensions;
	if (detourLimit === undefined) return () => limit;
	const open = {
		...atQuickest(railway),
		turnRound: railway.turnRound.map(() => 0),
		through: railway.through.map(() => undefined),
	};
	const stoppingTimes: Int32Array[] = [];
	return ({from, to}) => {
		stoppingTimes[from] ??= quickestFrom(open, from, {type: 'slow', changes: 0}).time;
		return Math.min(limit, stoppingTimes[from][to] + toSlots(scenario, detourLimit));
	};
}

/** The terms of an entry of `promises`, or with no entry the scenario's, before any detour limit. */
function termsOf(scenario: Scenario, clock: Clock, own: Partial<PromiseEntry> = {}): Terms {
	const {slidingWindows, nbChange, endMargin} = scenario.extensions;
	const limit = toSlots(scenario, own.travelDuration ?? scenario.travelDuration);
	const margin = endMargin && !clock.repeats ? limit : 0;
	const windows = windowsOn(clock, toSlots(scenario, own.timeWindow ?? scenario.timeWindow), slidingWindows, margin);
	return {windows, limit, changes: own.nbChange ?? nbChange, margin};
}

const pairNamed = ({stationIndex}: Network, {from, to}: {from: string; to: string}): Pair => ({
	from: stationIndex.get(from) ?? -1,
	to: stationIndex.get(to) ?? -1,
});

export function promisesOf(scenario: Scenario, railway: Railway, clock: Clock): Promises {
	const {promises: entries = [], everyPair = true} = scenario;
	const usual = termsOf(scenario, clock);
	const ofEntries = entries.map(entry => termsOf(scenario, clock, entry));
	const usualLimit = usualLimits(scenario, railway);
	const listed = entries.flatMap((entry, promise): Promised[] => {
		const {from, to} = pairNamed(railway, entry);
		const there = {from, to, promise};
		return entry.oneWay ? [there] : [there, {from: to, to: from, promise}];
	});
	const of = (promised: Promised): Terms => {
		const {promise} = promised;
		if (promise !== undefined && entries[promise].travelDuration !== undefined) return ofEntries[promise];
		const terms = promise === undefined ? usual : ofEntries[promise];
		const limit = usualLimit(promised);
		return limit === terms.limit
			? terms
			: {windows: terms.windows, limit, changes: terms.changes, margin: terms.margin};
	};
	return {
		stations: [...railway.passengers.keys()].filter(station => railway.passengers[station]),
		everyPair,
		listed,
		of,
		usual,
		mostChanges: ofEntries.reduce((most, {changes}) => Math.max(most, changes), everyPair ? usual.changes : 0),
	};
}

/** By destination, then origin. Repeated entries add up. */
function flowsListed(railway: Railway, entries: readonly RidershipEntry[]): Flow[][] {
	const tripsTo = railway.stations.map(() => new Map<number, number>());
	for (const entry of entries) {
		const {from, to} = pairNamed(railway, entry);
		if (entry.trips > 0) tripsTo[to].set(from, (tripsTo[to].get(from) ?? 0) + entry.trips);
	}
	return tripsTo.map((origins, to) =>
		[...origins].map(([from, trips]) => ({from, to, trips})).sort((a, b) => a.from - b.from),
	);
}

export function ridershipOf(scenario: Scenario, railway: Railway, promises: Promises): Ridership {
	const listed = scenario.ridership && flowsListed(railway, scenario.ridership);
	const promisedFlows = (to: number): Flow[] =>
		[...new Set(promisesTo(promises, to).map(({from}) => from))]
			.sort((a, b) => a - b)
			.map(from => ({from, to, trips: 1}));
	return {
		flowsTo: listed ? to => listed[to] : promisedFlows,
		changes: scenario.extensions.nbChange,
		changePenalty: toSlots(scenario, scenario.changePenalty ?? defaultChangePenalty),
		mostCost: toSlots(scenario, minutesInDay),
	};
}
