import type {Clock, Windows} from './clock.js';
import {modelOf} from './compile.js';
import {type Calls, callsOf, earliestArrivals, forPassengers, never} from './journeys.js';
import type {Model} from './model.js';
import type {Terms} from './promises.js';
import type {Solution} from './timetable.js';

/** How well one origin is joined to one destination, taking the quickest journey of each window. */
export type PairService = {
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

/** For each origin, in order of time, the calls from which the destination is within the limit. */
function departuresTo(model: Model, to: number, calls: Calls, arrivals: readonly Int32Array[]): Departure[][] {
	const {railway, promises} = model;
	const departures = railway.stations.map((): Departure[] => []);
	const termsFrom = railway.stations.map((_, from) => promises.of({from, to}));
	for (let call = 0; call < calls.count; call++) {
		const [from, slot] = [calls.station[call], calls.slot[call]];
		const earliest = arrivals[termsFrom[from].changes][call];
		if (earliest - slot > termsFrom[from].limit) continue;
		let changes = 0;
		while (arrivals[changes][call] !== earliest) changes++;
		departures[from].push({call, slot, duration: earliest - slot, changes});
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

function pairService(clock: Clock, terms: Terms, departures: readonly Departure[]): PairService {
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
	return {terms, worstJourney, mostChanges, longestWait, missedWindows};
}

/** The service to one destination, by origin; nothing for a pair that is not promised. */
export type ServiceColumn = readonly (PairService | undefined)[];

/** One destination after another, so that a caller can let keys through in between. */
export function* serviceColumns({scenario, timetable}: Solution): Generator<ServiceColumn, void> {
	const model = modelOf(scenario);
	const {railway, promises} = model;
	const calls = callsOf(railway, forPassengers(model, timetable));
	for (const to of railway.stations.keys()) {
		const departures = departuresTo(model, to, calls, earliestArrivals(calls, to, promises.mostChanges));
		const isPromised = (from: number): boolean => from !== to && railway.passengers[from] && railway.passengers[to];
		yield departures.map((own, from) =>
			isPromised(from) ? pairService(model.clock, promises.of({from, to}), own) : undefined,
		);
	}
}

/** The legs of the quickest journey in each window, in the order of `windowStarts`; none where the demand is missed. */
export function journeysBetween({scenario, timetable}: Solution, origin: number, destination: number): Leg[][] {
	const model = modelOf(scenario);
	const ridden = forPassengers(model, timetable);
	const calls = callsOf(model.railway, ridden);
	const arrivals = earliestArrivals(calls, destination, model.promises.mostChanges);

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
			if (arrives >= 0 && arrives < calls.slot[onward]) {
				return [{train, from, leaves, to, arrives}, ...legsFrom(onward, changes - 1)];
			}
		}
		throw new Error('A journey that was counted has no legs');
	};

	const promised = model.promises.of({from: origin, to: destination}).windows;
	return quickestByWindow(promised, departuresTo(model, destination, calls, arrivals)[origin]).flatMap(
		({windows, departure}) =>
			new Array<Leg[]>(windows).fill(departure ? legsFrom(departure.call, departure.changes) : []),
	);
}
