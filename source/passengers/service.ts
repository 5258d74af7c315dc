import {type Calls, callsOf, earliestArrivals, firstCalls, forPassengers} from '../check/rules/journeys.js';
import {never} from '../common/arithmetic.js';
import type {Windows} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import type {Model} from '../model/model.js';
import {hasWindows, type Promised, promisesTo, type Terms} from '../model/promises.js';
import type {Solution} from '../timetable/timetable.js';
import {placesOf} from '../timetable/to-positions.js';

/** How well one promise is kept, taking the quickest journey of each window. */
export type PairService = {
	readonly promised: Promised;
	readonly terms: Terms;
	/** Over the windows that are served; 0 when none is. */
	readonly worstJourney: number;
	readonly mostChanges: number;
	/** The most slots until a journey within the limit leaves, for one who comes by the last window's start, or in the period. */
	readonly longestWait: number;
	readonly missedWindows: number;
};

/** One train (by index) ridden from a station in one slot to another station in a later one. */
export type Leg = {
	readonly train: number;
	readonly from: number;
	readonly leaves: number;
	readonly to: number;
	readonly arrives: number;
};

type Departure = {readonly call: number; readonly slot: number; readonly duration: number; readonly changes: number};

/** In order of time, the calls from which the promise's destination is within its limit. `first` is the origin's first call. */
function departuresFor(terms: Terms, calls: Calls, first: number, arrivals: readonly Int32Array[]): Departure[] {
	const departures: Departure[] = [];
	for (let call = first; call < calls.count; call = calls.nextHere[call]) {
		const [slot, earliest] = [calls.slot[call], arrivals[terms.changes][call]];
		if (earliest - slot > terms.limit) continue;
		let changes = 0;
		while (arrivals[changes][call] !== earliest) changes++;
		departures.push({call, slot, duration: earliest - slot, changes});
	}
	return departures;
}

const isBetter = (a: Departure, b: Departure): boolean =>
	a.duration < b.duration || (a.duration === b.duration && a.changes < b.changes);

/** Windows in a row that have the same quickest departure, or none. */
type Stretch = {readonly windows: number; readonly departure?: Departure};

/** A sliding minimum that stops only where a departure enters the window or the quickest leaves it. */
function quickestByWindow({length, step, last}: Windows, departures: readonly Departure[]): Stretch[] {
	const stretches: Stretch[] = [];
	const queue: Departure[] = [];
	for (let start = 0, next = 0, head = 0; start <= last; ) {
		for (; next < departures.length && departures[next].slot < start + length; next++) {
			while (queue.length > head && isBetter(departures[next], queue[queue.length - 1])) queue.pop();
			queue.push(departures[next]);
		}
		while (head < queue.length && queue[head].slot < start) head++;
		const departure = queue.at(head);
		const until = Math.min(last, departure?.slot ?? never, (departures.at(next)?.slot ?? never) - length);
		const windows = Math.floor((until - start) / step) + 1;
		stretches.push({windows, departure});
		start += windows * step;
	}
	return stretches;
}

function pairService({clock, promises}: Model, promised: Promised, departures: readonly Departure[]): PairService {
	const terms = promises.of(promised);
	let [worstJourney, mostChanges, longestWait, missedWindows, comes] = [0, 0, 0, 0, 0];
	for (const {windows, departure} of quickestByWindow(terms.windows, departures)) {
		worstJourney = Math.max(worstJourney, departure?.duration ?? 0);
		mostChanges = Math.max(mostChanges, departure?.changes ?? 0);
		if (!departure) missedWindows += windows;
	}
	for (const {slot} of departures) {
		if (comes > (clock.repeats ? clock.slots - 1 : terms.windows.last)) break;
		longestWait = Math.max(longestWait, slot - comes);
		comes = slot + 1;
	}
	return {promised, terms, worstJourney, mostChanges, longestWait, missedWindows};
}

/** The service to one destination, by origin; nothing for a pair that is not promised. Of several promises, the one that misses most windows, or else the last. */
export type ServiceColumn = readonly (PairService | undefined)[];

/** Answers for one destination at a time, so that a caller can ask for those that it needs first. */
export function serviceTo({scenario, timetable}: Solution): (destination: number) => ServiceColumn {
	const model = modelOf(scenario);
	const {railway, promises} = model;
	const calls = callsOf(railway, forPassengers(model, placesOf({scenario, timetable})));
	const firstCall = firstCalls(calls);
	return to => {
		const arrivals = earliestArrivals(calls, to, promises.mostChanges);
		const column = railway.stations.map((): PairService | undefined => undefined);
		for (const promised of promisesTo(promises, to)) {
			if (column[promised.from] && !hasWindows(promises, promised)) continue;
			const departures = departuresFor(promises.of(promised), calls, firstCall[promised.from], arrivals);
			const service = pairService(model, promised, departures);
			if (service.missedWindows >= (column[promised.from]?.missedWindows ?? 0)) column[promised.from] = service;
		}
		return column;
	};
}

/** One destination after another, so that a caller need not keep them all. */
export function* serviceColumns(solution: Solution): Generator<ServiceColumn, void> {
	const columnTo = serviceTo(solution);
	for (const to of solution.scenario.stations.keys()) yield columnTo(to);
}

/**
 * The legs of the quickest journey in each window, in the order of `windowStarts`; none where the demand is missed.
 * The terms are those of the entry `promise`, or without one the scenario's, whether the pair has that promise or not.
 */
export function journeysBetween(
	{scenario, timetable}: Solution,
	origin: number,
	destination: number,
	promise?: number,
): Leg[][] {
	const model = modelOf(scenario);
	const ridden = forPassengers(model, placesOf({scenario, timetable}));
	const calls = callsOf(model.railway, ridden);
	const terms = model.promises.of({from: origin, to: destination, promise});
	const arrivals = earliestArrivals(calls, destination, terms.changes);

	const legsFrom = (call: number, changes: number): Leg[] => {
		const [train, from, leaves] = [calls.train[call], calls.station[call], calls.slot[call]];
		const end = arrivals[changes][call];
		if (changes === 0) return [{train, from, leaves, to: destination, arrives: end}];
		const {places} = ridden.trains[train];
		// The last call that still makes it is the one at which the onward train leaves.
		let onward = call;
		while (onward < calls.count && calls.slot[onward] < end) onward++;
		while (--onward > call) {
			const to = calls.station[onward];
			if (to === from || arrivals[changes - 1][onward] !== end) continue;
			const arrives = places.indexOf(to, leaves + 1);
			if (arrives >= 0 && arrives + model.railway.changeTime[to] <= calls.slot[onward]) {
				return [{train, from, leaves, to, arrives}, ...legsFrom(onward, changes - 1)];
			}
		}
		throw new Error('A journey that was counted has no legs');
	};

	return quickestByWindow(terms.windows, departuresFor(terms, calls, firstCalls(calls)[origin], arrivals)).flatMap(
		({windows, departure}) =>
			new Array<Leg[]>(windows).fill(departure ? legsFrom(departure.call, departure.changes) : []),
	);
}
