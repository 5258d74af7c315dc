import type {Calls} from '../check/rules/journeys.js';
import {toMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import type {Timetable} from '../model/positions.js';
import {type Flow, tripsIn} from '../model/ridership.js';
import {byDestination, type FlowTime, type Ridden, startingSlots} from './journey-time.js';

export const partNames = ['waiting', 'riding', 'changes'] as const;

/**
 * Minutes that add up to a journey time: waiting for the first train, riding, and changes, which are the time between two
 * trains and the penalty. One who cannot arrive only waits.
 */
export type Parts = Readonly<Record<(typeof partNames)[number], number>>;

/** The least and the most minutes between two departures that are worth taking. */
export type Gaps = {readonly shortest: number; readonly longest: number};

/** `gaps` is absent where there is no second departure. */
export type FlowParts = FlowTime & Parts & {readonly gaps?: Gaps};

const endless = Number.POSITIVE_INFINITY;

/** A journey is ranked by one number: its arrival times this, plus its slots aboard. Of two that arrive together, the shorter ride wins. */
const rideSpan = 2 ** 20;

/** By call: the rank of the best journey that boards there, with one leg more than those in `fewer`. */
function withOneMoreLeg(calls: Calls, destination: number, fewer: Float64Array | undefined): Float64Array {
	const ranks = new Float64Array(calls.count);
	const onPlatform = new Float64Array(calls.count + 1).fill(endless);
	// By train: where it is best left, and for those who board there, the best other station.
	const exits = Array.from({length: calls.trainCount}, () => ({station: -1, rank: endless, elsewhere: endless}));
	for (let call = calls.count - 1; call >= 0; call--) {
		const [station, slot, exit] = [calls.station[call], calls.slot[call], exits[calls.train[call]]];
		const isSameStation = exit.station === station;
		ranks[call] = (isSameStation ? exit.elsewhere : exit.rank) - slot;

		const rank = slot + (station === destination ? slot * rideSpan : onPlatform[calls.firstOnward[call]]);
		if (!isSameStation) exit.elsewhere = Math.min(exit.elsewhere, Math.max(exit.rank, rank));
		if (rank < exit.rank) Object.assign(exit, {station, rank});
		if (fewer) onPlatform[call] = Math.min(fewer[call], onPlatform[calls.nextHere[call]]);
	}
	return ranks;
}

/** By call: the best rank with any number of changes, their penalties counted as a later arrival. */
function ranksTo({ridership}: Model, calls: Calls, destination: number): Float64Array {
	const best = new Float64Array(calls.count).fill(endless);
	let ranks: Float64Array | undefined;
	for (let changes = 0; changes <= ridership.changes; changes++) {
		ranks = withOneMoreLeg(calls, destination, ranks);
		const penalty = changes * ridership.changePenalty * rideSpan;
		for (let call = 0; call < calls.count; call++) best[call] = Math.min(best[call], ranks[call] + penalty);
	}
	return best;
}

/** A departure that no later one matches. `end` is its arrival with the penalties. */
type Departure = {readonly slot: number; readonly end: number; readonly ride: number};

/** By origin, in the order of time. */
function departuresTo(model: Model, calls: Calls, destination: number): Departure[][] {
	const ranks = ranksTo(model, calls, destination);
	const departures = model.railway.stations.map((): Departure[] => []);
	const toBeat = new Float64Array(calls.stationCount).fill(endless);
	for (let call = calls.count - 1; call >= 0; call--) {
		const [station, slot, rank] = [calls.station[call], calls.slot[call], ranks[call]];
		if (rank >= toBeat[station]) continue;
		toBeat[station] = rank;
		if (departures[station].at(-1)?.slot === slot) departures[station].pop();
		departures[station].push({slot, end: Math.floor(rank / rideSpan), ride: rank % rideSpan});
	}
	return departures.map(own => own.reverse());
}

/** Up to the first departure after the last passenger has come, which with a period is the first one again. */
function gapsBetween(model: Model, departures: readonly Departure[]): Gaps | undefined {
	const starts = startingSlots(model);
	const gaps = departures
		.slice(1)
		.flatMap(({slot}, k) => (departures[k].slot < starts ? [slot - departures[k].slot] : []));
	if (gaps.length === 0) return undefined;
	return {shortest: toMinutes(model.clock, Math.min(...gaps)), longest: toMinutes(model.clock, Math.max(...gaps))};
}

/** Undefined if a repeating timetable must be written out further to be sure. */
function partsOf(model: Model, flow: Flow, departures: readonly Departure[], slots: number): FlowParts | undefined {
	const {clock, ridership} = model;
	const starts = startingSlots(model);
	let [all, riding, changes, stranded, next] = [0, 0, 0, 0, 0];
	// With a period, the start after the last shows that the departure which ends the last gap is the right one.
	for (let start = 0; start < starts + Number(clock.repeats); start++) {
		while (departures[next]?.slot < start) next++;
		const {slot, end, ride} = departures.at(next) ?? {slot: 0, end: endless, ride: 0};
		if (clock.repeats && Math.min(end, Math.min(start, starts - 1) + ridership.mostCost) > slots) return undefined;
		if (start === starts) break;
		all += Math.min((end < endless || clock.repeats ? end : slots) - start, ridership.mostCost);
		if (end === endless) stranded++;
		if (end - start > ridership.mostCost) continue;
		riding += ride;
		changes += end - slot - ride;
	}
	const mean = (total: number): number => toMinutes(clock, total / starts);
	return {
		...flow,
		minutes: mean(all),
		stranded: stranded / starts,
		waiting: mean(all - riding - changes),
		riding: mean(riding),
		changes: mean(changes),
		gaps: gapsBetween(model, departures),
	};
}

function flowPartsOn(model: Model, {calls, slots}: Ridden, flows: readonly Flow[]): FlowParts[] | undefined {
	const departures = departuresTo(model, calls, flows[0].to);
	const parts = flows.map(flow => partsOf(model, flow, departures[flow.from], slots));
	return parts.every(own => own !== undefined) ? parts : undefined;
}

/** Every flow's journey time with its parts. It takes some times longer than the journey time alone. */
export const flowParts = (model: Model, timetable: Timetable): FlowParts[] =>
	[...model.railway.stations.keys()].flatMap(byDestination(model, timetable, flowPartsOn));

/** Weighted by trips. */
export function meanParts(flows: readonly FlowParts[]): Parts {
	const mean = (part: keyof Parts): number =>
		flows.reduce((sum, flow) => sum + flow[part] * flow.trips, 0) / tripsIn(flows);
	return {waiting: mean('waiting'), riding: mean('riding'), changes: mean('changes')};
}
