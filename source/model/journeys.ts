import {type DemandRange, demandCount} from './demands.js';
import type {Model} from './model.js';
import type {Terms} from './promises.js';
import type {Railway} from './railway.js';
import {writtenOut} from './repeating.js';
import type {Timetable} from './timetable.js';

/** Every (slot, train, station) at which a passenger can board or alight, in the order of the slots. */
export type Calls = {
	readonly count: number;
	readonly slot: Int32Array;
	readonly train: Int32Array;
	readonly station: Int32Array;
	readonly stationCount: number;
	readonly trainCount: number;
};

/** Later than any slot. */
export const never = 0x3fffffff;

/** The slots that journeys can use. With a period: until every journey that starts in a window of the first has ended. */
export function slotsRidden({promises, clock}: Pick<Model, 'promises' | 'clock'>): number {
	const {windows, limit} = promises.usual;
	return clock.repeats ? clock.slots + Math.min(windows.length, clock.slots) + limit : clock.slots;
}

export const forPassengers = (model: Model, timetable: Timetable): Timetable =>
	model.clock.repeats ? writtenOut(timetable, slotsRidden(model)) : timetable;

/** For a timetable as `forPassengers` gives it. */
export function callsOf({stations, passengers}: Railway, {trains}: Timetable): Calls {
	const slots = trains[0]?.places.length ?? 0;
	const [slot, train, station] = [0, 1, 2].map(() => new Int32Array(trains.length * slots));
	let count = 0;
	for (let i = 0; i < slots; i++) {
		for (let t = 0; t < trains.length; t++) {
			const place = trains[t].places[i];
			if (place >= stations.length || !passengers[place]) continue;
			slot[count] = i;
			train[count] = t;
			station[count++] = place;
		}
	}
	return {count, slot, train, station, stationCount: stations.length, trainCount: trains.length};
}

/** One more leg in front of the journeys in `fewer`, found by a sweep from the last slot to the first. */
function addLeg(calls: Calls, destination: number, fewer: Int32Array | undefined): Int32Array {
	const {count, slot, train, station} = calls;
	const arrivals = new Int32Array(count);
	const afterChange = new Int32Array(calls.stationCount).fill(never);
	// A leg ends in another station than it starts, so each train keeps its best two stations to alight at.
	const best = new Int32Array(calls.trainCount).fill(never);
	const bestAt = new Int32Array(calls.trainCount).fill(-1);
	const second = new Int32Array(calls.trainCount).fill(never);
	for (let end = count, start = count; end > 0; end = start) {
		while (start > 0 && slot[start - 1] === slot[end - 1]) start--;
		for (let c = start; c < end; c++) {
			const t = train[c];
			const g = station[c];
			arrivals[c] = bestAt[t] === g ? second[t] : best[t];
			const alighting = g === destination ? slot[c] : afterChange[g];
			if (alighting < best[t]) {
				if (bestAt[t] !== g) second[t] = best[t];
				best[t] = alighting;
				bestAt[t] = g;
			} else if (bestAt[t] !== g && alighting < second[t]) {
				second[t] = alighting;
			}
		}
		// Only now, because the next leg starts in a strictly later slot.
		if (fewer) for (let c = start; c < end; c++) afterChange[station[c]] = Math.min(afterChange[station[c]], fewer[c]);
	}
	return arrivals;
}

/** result[k][c]: the first slot in which one who boards at call c can be at the destination, with at most k changes. */
export function earliestArrivals(calls: Calls, destination: number, changes: number): Int32Array[] {
	const byChanges: Int32Array[] = [];
	for (let k = 0; k <= changes; k++) byChanges.push(addLeg(calls, destination, byChanges.at(-1)));
	return byChanges;
}

/** The demands that no journey meets, by origin, destination and window. */
export function missedDemands(model: Model, timetable: Timetable): DemandRange[] {
	const {promises, railway} = model;
	const missed: DemandRange[] = [];
	if (demandCount(model) === 0) return missed;
	const calls = callsOf(railway, forPassengers(model, timetable));
	for (const to of promises.stations) {
		const arrivals = earliestArrivals(calls, to, promises.mostChanges);
		const termsFrom: Terms[] = [];
		for (const from of promises.stations) termsFrom[from] = promises.of({from, to});

		// The windows that lie wholly between one timely departure and the next are the missed ones.
		const previous = new Int32Array(railway.stations.length).fill(-1);
		const depart = (from: number, slot: number): void => {
			const {windows} = termsFrom[from];
			const first = Math.ceil((previous[from] + 1) / windows.step) * windows.step;
			const last = Math.min(windows.last, Math.floor((slot - windows.length) / windows.step) * windows.step);
			if (first <= last && from !== to) missed.push({from, to, first, last});
			previous[from] = slot;
		};
		for (let c = 0; c < calls.count; c++) {
			const {limit, changes} = termsFrom[calls.station[c]];
			if (arrivals[changes][c] - calls.slot[c] <= limit) depart(calls.station[c], calls.slot[c]);
		}
		for (const from of promises.stations) depart(from, never);
	}
	return missed.sort((a, b) => a.from - b.from || a.to - b.to || a.first - b.first);
}
