import {remember} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import {isStation, type Place, trackAt} from '../../model/network.js';
import {
	lengthOf,
	type Solution,
	type Stay,
	staysOf,
	stopTimeOf,
	type Train,
	writtenOut,
} from '../../model/positions.js';
import {mostOver} from '../../model/promises.js';
import type {Railway} from '../../model/railway.js';
import type {Scenario} from '../../model/scenario.js';
import {tripsOf} from '../../timetable/stops.js';
import {slotsShown, trainsShown} from './horizon.js';
import {onSameRails} from './tracks.js';

/** A train's stay, with where it next stops and where its trip ends, as far as the horizon shows. */
export type Visit = Stay & {
	readonly train: number;
	readonly goesTo?: number;
	readonly towards?: number;
	/** Whether the horizon may have cut the trip short of its end. */
	readonly cut?: boolean;
};

/** Slots. A train stands from arriving to leaving. Delayed is time on a segment beyond its running time. */
export type Shares = {readonly running: number; readonly standing: number; readonly delayed: number};

export type Workings = {
	/** In order of time. */
	readonly byTrain: readonly (readonly Visit[])[];
	/** Those at stations with passengers. */
	readonly stops: readonly (readonly Visit[])[];
	/** In order of leaving. */
	readonly byPlace: readonly (readonly Visit[])[];
	readonly shares: readonly Shares[];
	/** By place: the train-slots spent there. */
	readonly taken: readonly number[];
};

type Onward = Pick<Visit, 'goesTo' | 'towards' | 'cut'>;

/** By the first slot of each stop that the train takes passengers on from. */
function onwardFromStops(scenario: Scenario, train: Train): Map<number, Onward> {
	const onward = new Map<number, Onward>();
	const trips = tripsOf(scenario, train);
	for (const trip of trips) {
		const towards = trip[trip.length - 1].station;
		for (const [k, next] of trip.slice(1).entries())
			onward.set(trip[k].first, {goesTo: next.station, towards, cut: trip === trips.at(-1)});
	}
	return onward;
}

/** Off any trip, only the way that the train takes is known: the first station with passengers that it makes for. */
function wayAfter(railway: Railway, stays: readonly Stay[], index: number): Onward {
	for (let k = index + 1; k < stays.length; k++) {
		const station = trackAt(railway, stays[k].place)?.to;
		if (station !== undefined && railway.passengers[station]) return {goesTo: station, towards: station, cut: true};
	}
	return {cut: true};
}

function visitsByTrain(solution: Solution): Visit[][] {
	const {scenario, timetable} = solution;
	const {railway, clock, promises} = modelOf(scenario);
	// Where the timetable repeats, the trips that are under way in the last slot shown are followed to their ends.
	const beyond = slotsShown(scenario) + clock.slots + mostOver(promises, ({limit}) => limit);
	const further = clock.repeats ? writtenOut(timetable, beyond) : timetable;
	return trainsShown(solution).map(({places}, train) => {
		const onward = onwardFromStops(scenario, further.trains[train]);
		const stays = staysOf(places);
		let fromLastStop: Onward | undefined;
		return stays.map((stay, k): Visit => {
			if (railway.passengers[stay.place]) fromLastStop = onward.get(stay.first);
			const known = isStation(railway, stay.place) && k + 1 < stays.length ? fromLastStop : undefined;
			const {goesTo, towards, cut} = known ?? wayAfter(railway, stays, k);
			// Spelt out, because objects made by spreading are several times slower to make and to read.
			return {place: stay.place, first: stay.first, last: stay.last, train, goesTo, towards, cut};
		});
	});
}

export const workingsOf = remember((solution: Solution): Workings => {
	const {railway} = modelOf(solution.scenario);
	const byTrain = visitsByTrain(solution);
	const byPlace = Array.from({length: railway.placeCount}, (): Visit[] => []);
	for (const visits of byTrain) for (const visit of visits) byPlace[visit.place].push(visit);
	for (const visits of byPlace) visits.sort((a, b) => a.last - b.last || a.train - b.train);
	const shares = byTrain.map((visits, train): Shares => {
		const {type, places} = trainsShown(solution)[train];
		let [standing, delayed] = [0, 0];
		for (const visit of visits) {
			if (!isStation(railway, visit.place))
				delayed += Math.max(0, lengthOf(visit) - railway.leastStay[type][visit.place]);
			// It is not seen to leave its last place, so it stands through the last slot.
			else standing += visit === visits.at(-1) ? lengthOf(visit) : stopTimeOf(visit);
		}
		return {running: places.length - standing - delayed, standing, delayed};
	});
	const stops = byTrain.map(visits => visits.filter(({place}) => railway.passengers[place]));
	const taken = byPlace.map(visits => visits.reduce((sum, visit) => sum + lengthOf(visit), 0));
	return {byTrain, stops, byPlace, shares, taken};
});

/** On single track, those in both directions. */
export function visitsAt(solution: Solution, place: Place): readonly Visit[] {
	const [own, oncoming] = onSameRails(solution.scenario, place).map(one => workingsOf(solution).byPlace[one]);
	return oncoming ? [...own, ...oncoming] : own;
}

/** Moments, counted in slots. */
export type Interval = {readonly start: number; readonly end: number};

/** A run reaches from the slot of leaving to the slot of arriving. A station that it runs through lies between two slots. */
export function runInterval(solution: Solution, {train, place, first, last}: Visit): Interval {
	const {railway} = modelOf(solution.scenario);
	const {type, places} = trainsShown(solution)[train];
	const reach = (slot: number): number => (slot in places && !isStation(railway, places[slot]) ? 0.5 : 1);
	const [start, end] = [first - reach(first - 1), last + reach(last + 1)];
	// Cut by the horizon, it is taken to be at its normal speed.
	const usual = railway.leastStay[type][place] + 1;
	if (first === 0) return {start: Math.min(start, end - usual), end};
	return {start, end: last === places.length - 1 ? Math.max(end, start + usual) : end};
}

export const visitsDuring = (visits: readonly Visit[], first: number, last = first): Visit[] =>
	visits.filter(visit => visit.first <= last && visit.last >= first);

/** Among one train's visits, the one in this slot, or else the first or the last. Found by halving: there may be thousands. */
export function visitIndexAt(visits: readonly Visit[], slot: number): number {
	let [low, high] = [0, visits.length - 1];
	while (low < high) {
		const middle = Math.floor((low + high) / 2);
		if (visits[middle].last < slot) low = middle + 1;
		else high = middle;
	}
	return low;
}

/** The visit that a list shows as current: the selected train's if it is there now, else the next to end. */
export function currentVisit(visits: readonly Visit[], slot: number, train: number): number {
	const own = visits.findIndex(visit => visit.train === train && visit.first <= slot && visit.last >= slot);
	const next = visits.findIndex(visit => visit.last >= slot);
	return own >= 0 ? own : next >= 0 ? next : visits.length - 1;
}

/** Whole percentages that add up to 100, by largest remainder. */
export function percentages(parts: readonly number[], whole = 100): number[] {
	const total = parts.reduce((sum, part) => sum + part, 0);
	const exact = parts.map(part => (part * whole) / total);
	const rounded = exact.map(Math.floor);
	const short = whole - rounded.reduce((sum, part) => sum + part, 0);
	for (const k of [...parts.keys()].sort((a, b) => (exact[b] % 1) - (exact[a] % 1)).slice(0, short)) rounded[k]++;
	return rounded;
}
