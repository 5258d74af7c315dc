import {never} from '../../common/arithmetic.js';
import type {Windows} from '../../model/clock.js';
import {type DemandRange, demandCount} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import {type Positions, writtenOut} from '../../model/positions.js';
import {mostOver, type Promised, promisesTo} from '../../model/promises.js';
import type {Railway} from '../../model/railway.js';

/** Every (slot, train, station) at which a passenger can board or alight, in the order of the slots. */
export type Calls = {
	readonly count: number;
	readonly slot: Int32Array;
	readonly train: Int32Array;
	readonly station: Int32Array;
	/** The next call at the same station, and the first there to which one who alights can change; `count` for none. */
	readonly nextHere: Int32Array;
	readonly firstOnward: Int32Array;
	readonly stationCount: number;
	readonly trainCount: number;
};

/** The slots that journeys can use. With a period: until every journey that starts in a window of the first has ended. */
export function slotsRidden({promises, clock}: Pick<Model, 'promises' | 'clock'>): number {
	if (!clock.repeats) return clock.slots;
	return clock.slots + mostOver(promises, ({windows, limit}) => Math.min(windows.length, clock.slots) + limit);
}

export const forPassengers = (model: Model, positions: Positions): Positions =>
	model.clock.repeats ? writtenOut(positions, slotsRidden(model)) : positions;

function changesAmong(
	{changeTime}: Railway,
	{count, slot, station}: Pick<Calls, 'count' | 'slot' | 'station'>,
): Pick<Calls, 'nextHere' | 'firstOnward'> {
	const [nextHere, firstOnward] = [new Int32Array(count), new Int32Array(count)];
	const firstHere = new Int32Array(changeTime.length).fill(count);
	for (let c = count - 1; c >= 0; c--) {
		nextHere[c] = firstHere[station[c]];
		firstHere[station[c]] = c;
	}
	// From here on it is, by station, the first call that is late enough.
	for (let c = 0; c < count; c++) {
		const g = station[c];
		while (firstHere[g] < count && slot[firstHere[g]] < slot[c] + changeTime[g]) firstHere[g] = nextHere[firstHere[g]];
		firstOnward[c] = firstHere[g];
	}
	return {nextHere, firstOnward};
}

/** For a timetable as `forPassengers` gives it. */
export function callsOf(railway: Railway, {trains}: Positions): Calls {
	const {stations, passengers} = railway;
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
	const changes = changesAmong(railway, {count, slot, station});
	return {count, slot, train, station, ...changes, stationCount: stations.length, trainCount: trains.length};
}

/** By call: when its train is next at the destination. */
function directArrivals({count, slot, train, station, trainCount}: Calls, destination: number): Int32Array {
	const arrivals = new Int32Array(count).fill(never);
	const nextThere = new Int32Array(trainCount).fill(never);
	for (let c = count - 1; c >= 0; c--) {
		if (station[c] === destination) nextThere[train[c]] = slot[c];
		else arrivals[c] = nextThere[train[c]];
	}
	return arrivals;
}

/** One more leg in front of the journeys in `fewer`, found by a sweep from the last slot to the first. */
function addLeg(calls: Calls, destination: number, fewer: Int32Array): Int32Array {
	const {count, slot, train, station, nextHere, firstOnward} = calls;
	const arrivals = new Int32Array(count);
	// By call: the best of `fewer` over it and the later calls at its station.
	const waitingFor = new Int32Array(count + 1).fill(never);
	// A leg ends in another station than it starts, so each train keeps its best two stations to alight at.
	const best = new Int32Array(calls.trainCount).fill(never);
	const bestAt = new Int32Array(calls.trainCount).fill(-1);
	const second = new Int32Array(calls.trainCount).fill(never);
	for (let c = count - 1; c >= 0; c--) {
		const t = train[c];
		const g = station[c];
		arrivals[c] = bestAt[t] === g ? second[t] : best[t];
		const alighting = g === destination ? slot[c] : waitingFor[firstOnward[c]];
		if (alighting < best[t]) {
			if (bestAt[t] !== g) second[t] = best[t];
			best[t] = alighting;
			bestAt[t] = g;
		} else if (bestAt[t] !== g && alighting < second[t]) {
			second[t] = alighting;
		}
		waitingFor[c] = Math.min(fewer[c], waitingFor[nextHere[c]]);
	}
	return arrivals;
}

/** result[k][c]: the first slot in which one who boards at call c can be at the destination, with at most k changes. */
export function earliestArrivals(calls: Calls, destination: number, changes: number): Int32Array[] {
	const byChanges = [directArrivals(calls, destination)];
	for (let k = 0; k < changes; k++) byChanges.push(addLeg(calls, destination, byChanges[k]));
	return byChanges;
}

/** By station: its first call, from which `nextHere` leads to the others. */
export function firstCalls({count, station, stationCount}: Calls): Int32Array {
	const first = new Int32Array(stationCount).fill(count);
	for (let c = count - 1; c >= 0; c--) first[station[c]] = c;
	return first;
}

/** The demands that no journey meets, for one destination after another. */
export function* missedByDestination(model: Model, positions: Positions): Generator<DemandRange[], void> {
	const {promises, railway} = model;
	if (demandCount(model) === 0) return;
	const calls = callsOf(railway, forPassengers(model, positions));
	const firstCall = firstCalls(calls);
	for (const to of promises.stations) {
		const missed: DemandRange[] = [];
		// The windows that lie wholly between one timely departure and the next are the missed ones.
		const missBetween = ({from, promise}: Promised, windows: Windows, before: number, after: number): void => {
			const first = Math.ceil((before + 1) / windows.step) * windows.step;
			const last = Math.min(windows.last, Math.floor((after - windows.length) / windows.step) * windows.step);
			if (first <= last) missed.push({from, to, promise, first, last});
		};
		const owed = promisesTo(promises, to);
		const arrivals = owed.length > 0 ? earliestArrivals(calls, to, promises.mostChanges) : [];
		for (const promised of owed) {
			const {windows, limit, changes} = promises.of(promised);
			const arrival = arrivals[changes];
			let previous = -1;
			for (let c = firstCall[promised.from]; c < calls.count; c = calls.nextHere[c]) {
				if (arrival[c] - calls.slot[c] > limit) continue;
				if (calls.slot[c] - previous > windows.length) missBetween(promised, windows, previous, calls.slot[c]);
				previous = calls.slot[c];
			}
			missBetween(promised, windows, previous, never);
		}
		yield missed;
	}
}

export const inOrderOfPairs = (a: DemandRange, b: DemandRange): number =>
	a.from - b.from || a.to - b.to || a.first - b.first;

/** The demands that no journey meets, by origin, destination and window. */
export const missedDemands = (model: Model, positions: Positions): DemandRange[] =>
	[...missedByDestination(model, positions)].flat().sort(inOrderOfPairs);
