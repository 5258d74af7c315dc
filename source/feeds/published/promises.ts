import {leastEnough, never} from '../../common/arithmetic.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {quickestType} from '../../model/fleet.js';
import {limits} from '../../model/limits.js';
import {allFlows} from '../../model/model.js';
import {everyPairCount, type Pair} from '../../model/promises.js';
import {Quickest} from '../../model/quickest.js';
import {hasUsualTimes, type PromiseEntry, type Scenario, withExtensions} from '../../model/scenario.js';
import {slotsInDay} from '../../model/time-words.js';
import type {Solution} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {JourneysOffered, leastWindow, type ServedPair} from './journeys-offered.js';
import {directionKey, type Entry, entriesFor, survey} from './promised-pairs.js';

/** Ordered pairs: those with no journey, with terms of their own, and served but past the limit on promises. */
export type PairCounts = {readonly unserved: number; readonly seldom: number; readonly leftOut: number};

/** The slots that a stopping train takes, as the detour limit counts them. */
function stoppingTimes(scenario: Scenario): (pair: Pair) => number {
	const {promises} = modelOf(withExtensions({...scenario, travelDuration: never / 4}, {detourLimit: 0}));
	return ({from, to}) => promises.of({from, to, promise: undefined}).limit;
}

/** How far to follow a timetable that repeats: twice across the railway, with a period's wait at each of some changes. */
function longestJourney(scenario: Scenario, stopping: (pair: Pair) => number): number {
	const {clock, promises} = modelOf(scenario);
	const day = slotsInDay(clock);
	let across = 0;
	for (const from of clock.repeats ? promises.stations : []) {
		for (const to of promises.stations)
			if (stopping({from, to}) <= day) across = Math.max(across, stopping({from, to}));
	}
	return Math.min(limits.timeSlots - 2 * clock.slots, 2 * across + 4 * clock.slots);
}

/** The trips of a pair, or without a ridership how often trains come to its two ends. */
function weights({scenario, timetable}: Solution): (pair: Pair) => number {
	const model = modelOf(scenario);
	const {railway} = model;
	if (scenario.ridership) {
		const trips = new Map(allFlows(model).map(flow => [directionKey(flow), flow.trips]));
		return pair => trips.get(directionKey(pair)) ?? 0;
	}
	const arrivals = new Int32Array(railway.placeCount);
	for (const {places} of placesOf({scenario, timetable}).trains)
		for (const [slot, place] of places.entries()) if (place !== places[slot - 1]) arrivals[place]++;
	return ({from, to}) => arrivals[from] * arrivals[to];
}

const directionsOf = ({from, to, bothWays}: Entry): Pair[] =>
	bothWays
		? [
				{from, to},
				{from: to, to: from},
			]
		: [{from, to}];

/** Allows the changes that the timetable needs, then tightens the window, the journey limit and the detour limit in turn. */
export function withPromises(solution: Solution): {scenario: Scenario; pairs: PairCounts} {
	const {scenario} = solution;
	const model = modelOf(scenario);
	const {clock, promises} = model;
	const stopping = stoppingTimes(scenario);
	const offer = new JourneysOffered(solution, longestJourney(scenario, stopping));
	const {limit: loose, served} = survey(offer);
	const unserved = everyPairCount(promises) - served.length;
	const everyPair = unserved === 0 && served.every(({own}) => !own);
	const entries = everyPair ? [] : entriesFor(served, weights(solution));
	const sharing = new Set(
		(everyPair ? served : entries.filter(({own}) => !own).flatMap(directionsOf)).map(directionKey),
	);

	/** Raises a figure, from pair to pair, to what each of them needs. */
	const raised = (least: number, needs: (pair: ServedPair, soFar: number) => number): number => {
		let figure = least;
		for (const pair of offer.pairs())
			if (sharing.has(directionKey(pair))) figure = Math.max(figure, needs(pair, figure));
		return figure;
	};
	const window = raised(1, pair => leastWindow(clock, pair, loose));
	// Rounding can make a new train slower than any of the operator's, and no limit may shut out every new timetable.
	const newTrains = new Quickest(model, {type: quickestType(model.fleet), changes: offer.changes});
	const onUsualTimes = ({from, to}: Pair): number => (hasUsualTimes(scenario) ? newTrains.between(from, to) : 0);
	const limit = raised(1, (pair, soFar) =>
		Math.max(
			onUsualTimes(pair),
			leastEnough(Math.min(soFar, loose), loose, limit => leastWindow(clock, pair, limit) <= window),
		),
	);
	const detour = raised(0, (pair, soFar) =>
		leastEnough(
			Math.max(soFar, onUsualTimes(pair) - stopping(pair)),
			limit,
			more => leastWindow(clock, pair, limit, Math.min(limit, stopping(pair) + more)) <= window,
		),
	);

	const minutes = (slots: number): number => toMinutes(clock, slots);
	const written = (entry: Entry): PromiseEntry => ({
		from: scenario.stations[entry.from].name,
		to: scenario.stations[entry.to].name,
		...(!entry.bothWays && {oneWay: true}),
		...(entry.own && {
			timeWindow: minutes(entry.own.window),
			travelDuration: minutes(Math.max(entry.own.limit, ...directionsOf(entry).map(onUsualTimes))),
		}),
	});
	const promised = everyPair ? served.length : entries.flatMap(directionsOf).length;
	return {
		scenario: {
			...withExtensions(scenario, {nbChange: offer.changes, detourLimit: minutes(detour)}),
			timeWindow: minutes(window),
			travelDuration: minutes(limit),
			...(!everyPair && {everyPair, promises: entries.map(written)}),
		},
		pairs: {unserved, seldom: promised - sharing.size, leftOut: served.length - promised},
	};
}
