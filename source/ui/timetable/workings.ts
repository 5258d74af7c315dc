import {modelOf} from '../../model/compile.js';
import {isStation, trackAt} from '../../model/network.js';
import {tripsOf} from '../../model/stops.js';
import {lengthOf, type Solution, type Stay, staysOf} from '../../model/timetable.js';
import {remember} from './remember.js';

/** A train's stay, with where it next stops and where its trip ends, as far as the horizon shows. */
export type Visit = Stay & {
	readonly train: number;
	readonly goesTo?: number;
	readonly towards?: number;
	/** Whether the horizon may have cut the trip short of its end. */
	readonly cut?: boolean;
};

/** Slots. Delayed is time on a segment beyond its running time. */
export type Shares = {readonly running: number; readonly standing: number; readonly delayed: number};

export type Workings = {
	/** In order of time. */
	readonly byTrain: readonly (readonly Visit[])[];
	readonly stops: readonly (readonly Visit[])[];
	/** In order of leaving. */
	readonly byPlace: readonly (readonly Visit[])[];
	readonly shares: readonly Shares[];
	/** By place: the train-minutes spent there. */
	readonly taken: readonly number[];
};

export const workingsOf = remember(({scenario, timetable}: Solution): Workings => {
	const {railway} = modelOf(scenario);
	const byTrain = timetable.trains.map((one, train): Visit[] => {
		const onward = new Map<number, Pick<Visit, 'goesTo' | 'towards' | 'cut'>>();
		const trips = tripsOf(scenario, one);
		for (const trip of trips) {
			const towards = trip[trip.length - 1].station;
			for (const [k, next] of trip.slice(1).entries())
				onward.set(trip[k].first, {goesTo: next.station, towards, cut: trip === trips.at(-1)});
		}
		return staysOf(one.places).map(stay => {
			// Past its last stop inside the horizon, only the way that the train takes is known.
			const way = stay.last + 1 < one.places.length ? trackAt(railway, one.places[stay.last + 1])?.to : undefined;
			return {...stay, train, goesTo: way, towards: way, cut: true, ...onward.get(stay.first)};
		});
	});
	const byPlace = Array.from({length: railway.placeCount}, (): Visit[] => []);
	for (const visits of byTrain) for (const visit of visits) byPlace[visit.place].push(visit);
	for (const visits of byPlace) visits.sort((a, b) => a.last - b.last || a.train - b.train);
	const shares = byTrain.map((visits, train): Shares => {
		const {type, places} = timetable.trains[train];
		let [running, standing] = [0, 0];
		for (const visit of visits) {
			if (isStation(railway, visit.place)) standing += lengthOf(visit);
			else running += Math.min(railway.leastStay[type][visit.place], lengthOf(visit));
		}
		return {running, standing, delayed: places.length - running - standing};
	});
	const stops = byTrain.map(visits => visits.filter(({place}) => isStation(railway, place)));
	const taken = byPlace.map(visits => visits.reduce((sum, visit) => sum + lengthOf(visit), 0));
	return {byTrain, stops, byPlace, shares, taken};
});

export const visitsDuring = (visits: readonly Visit[], first: number, last = first): Visit[] =>
	visits.filter(visit => visit.first <= last && visit.last >= first);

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
