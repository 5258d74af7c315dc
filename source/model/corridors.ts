import {remember} from '../common/collections.js';
import {neighboursOf, reachFrom, wayTo} from './connections.js';
import {networkOf, type Place, trackAt} from './network.js';
import {runningTimeOf, tracksBetween} from './places.js';
import type {Scenario} from './scenario.js';
import {stationOrder} from './station-order.js';

/** Stations that follow one another. A ring ends with the station it starts at. */
export type Corridor = readonly number[];

export function corridorBetween(scenario: Scenario, from: number, to: number): Corridor | undefined {
	const reach = reachFrom(neighboursOf(scenario), from);
	return reach.steps[to] > 0 ? wayTo(reach, to) : undefined;
}

/** End-to-end corridors that between them pass every station and segment, the longest first. */
export const corridorsOf = remember((scenario: Scenario): Corridor[] => {
	const neighbours = neighboursOf(scenario);
	const order = stationOrder(scenario);
	const covered = new Set<number>();
	const segment = (a: number, b: number): number => Math.min(a, b) * order.length + Math.max(a, b);
	const corridors: Corridor[] = [];
	const through = (a: number, b: number): number[] => {
		const onward = wayTo(reachFrom(neighbours, b, station => station !== a));
		const taken = new Set(onward);
		const corridor = [...wayTo(reachFrom(neighbours, a, station => !taken.has(station))).reverse(), ...onward];
		const [first, last] = [corridor[0], corridor[corridor.length - 1]];
		if (order.indexOf(first) > order.indexOf(last)) corridor.reverse();
		return corridor.length > 2 && neighbours[first].includes(last) ? [...corridor, corridor[0]] : corridor;
	};
	// Starting from the ends makes each corridor as long as it can be.
	for (const a of order.toSorted((g, h) => neighbours[g].length - neighbours[h].length)) {
		if (neighbours[a].length === 0) corridors.push([a]);
		for (const b of neighbours[a]) {
			if (covered.has(segment(a, b))) continue;
			const corridor = through(a, b);
			for (const [k, next] of corridor.slice(1).entries()) covered.add(segment(corridor[k], next));
			corridors.push(corridor);
		}
	}
	return corridors.sort((a, b) => b.length - a.length);
});

/** The step of a corridor, counted from 0, that joins two stations in either direction; -1 if none does. */
export const stepOf = (corridor: Corridor, a: number, b: number): number =>
	corridor.findIndex(
		(station, k) => (station === a && corridor[k + 1] === b) || (station === b && corridor[k + 1] === a),
	);

/** The chosen corridor if it passes the place, or else the longest that does. */
export function corridorThrough(scenario: Scenario, place: Place, chosen?: Corridor): Corridor {
	const track = trackAt(networkOf(scenario), place);
	const passes = (corridor: Corridor): boolean =>
		track ? stepOf(corridor, track.from, track.to) >= 0 : corridor.includes(place);
	return chosen && passes(chosen) ? chosen : (corridorsOf(scenario).find(passes) ?? corridorsOf(scenario)[0]);
}

/** By its ends; and where a longer corridor has the same, by where it differs. */
export function corridorName(scenario: Scenario, corridor: Corridor): string {
	const nameOf = (station: number): string => scenario.stations[station].name;
	const [first, last] = [corridor[0], corridor[corridor.length - 1]];
	if (corridor.length === 1) return nameOf(first);
	const name =
		first === last ? `Ring from ${nameOf(first)} by ${nameOf(corridor[1])}` : `${nameOf(first)} – ${nameOf(last)}`;
	const main = corridorsOf(scenario).find(
		other => other[0] === first && other.at(-1) === last && (first !== last || other[1] === corridor[1]),
	);
	const own = corridor.find(station => main && !main.includes(station));
	const skipped = main?.find(station => !corridor.includes(station));
	if (own !== undefined) return `${name} by ${nameOf(own)}`;
	return skipped === undefined ? name : `${name}, skipping ${nameOf(skipped)}`;
}

/** The corridor's stations and tracks, from the station at one position to that at another. */
export function placesAlong(scenario: Scenario, corridor: Corridor, first = 0, last = corridor.length - 1): Place[] {
	const stations = corridor.slice(first, last + 1);
	return [...stations, ...stations.slice(1).flatMap((next, k) => tracksBetween(scenario, stations[k], next))];
}

/** Few corridors that between them pass every place at fault, the one with most of them first. */
export function corridorsAtFault(scenario: Scenario, faults: ReadonlySet<Place>): Corridor[] {
	const candidates = corridorsOf(scenario).map(corridor => ({
		corridor,
		places: new Set(placesAlong(scenario, corridor)),
	}));
	const corridors: Corridor[] = [];
	for (let left = [...faults]; left.length > 0; ) {
		const counts = candidates.map(({places}) => left.filter(place => places.has(place)).length);
		if (Math.max(...counts) === 0) break;
		const {corridor, places} = candidates[counts.indexOf(Math.max(...counts))];
		corridors.push(corridor);
		left = left.filter(place => !places.has(place));
	}
	return corridors;
}

/** The positions on a corridor of the stations at either end; the same twice for a station alone. */
export type Stretch = readonly [first: number, last: number];

export function stretchesAtFault(scenario: Scenario, corridor: Corridor, faults: ReadonlySet<Place>): Stretch[] {
	const goesOn = (k: number): boolean =>
		k + 1 < corridor.length && tracksBetween(scenario, corridor[k], corridor[k + 1]).some(track => faults.has(track));
	const stretches: Stretch[] = [];
	for (let first = 0, last = 0; first < corridor.length; first = ++last) {
		while (goesOn(last)) last++;
		if (last > first || faults.has(corridor[first])) stretches.push([first, last]);
	}
	return stretches;
}

export const tracksAlong = (scenario: Scenario, corridor: Corridor): Place[] =>
	corridor.slice(1).map((next, k) => tracksBetween(scenario, corridor[k], next)[0]);

/** The slots that a slow train needs for each step. */
export const runsAlong = (scenario: Scenario, corridor: Corridor): number[] =>
	tracksAlong(scenario, corridor).map(place => runningTimeOf(scenario, place));
