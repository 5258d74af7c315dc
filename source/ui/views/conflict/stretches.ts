import type {Place} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {type Route, routesOf} from '../../timetable/routes.js';
import {tracksBetween} from '../../timetable/tracks.js';

/** The route's stations and tracks, from the station at one position to that at another. */
export function placesAlong(scenario: Scenario, route: Route, first = 0, last = route.length - 1): Place[] {
	const stations = route.slice(first, last + 1);
	return [...stations, ...stations.slice(1).flatMap((next, k) => tracksBetween(scenario, stations[k], next))];
}

/** Few routes that between them pass every place at fault, the one with most of them first. */
export function routesAtFault(scenario: Scenario, faults: ReadonlySet<Place>): Route[] {
	const candidates = routesOf(scenario).map(route => ({route, places: new Set(placesAlong(scenario, route))}));
	const routes: Route[] = [];
	for (let left = [...faults]; left.length > 0; ) {
		const counts = candidates.map(({places}) => left.filter(place => places.has(place)).length);
		if (Math.max(...counts) === 0) break;
		const {route, places} = candidates[counts.indexOf(Math.max(...counts))];
		routes.push(route);
		left = left.filter(place => !places.has(place));
	}
	return routes;
}

/** The positions on a route of the stations at either end; the same twice for a station alone. */
export type Stretch = readonly [first: number, last: number];

export function stretchesAtFault(scenario: Scenario, route: Route, faults: ReadonlySet<Place>): Stretch[] {
	const goesOn = (k: number): boolean =>
		k + 1 < route.length && tracksBetween(scenario, route[k], route[k + 1]).some(track => faults.has(track));
	const stretches: Stretch[] = [];
	for (let first = 0, last = 0; first < route.length; first = ++last) {
		while (goesOn(last)) last++;
		if (last > first || faults.has(route[first])) stretches.push([first, last]);
	}
	return stretches;
}

/** The positions of at most `most` stations to draw: the route's two ends, and those nearest to the given ones. */
export function positionsToDraw(route: Route, wanted: readonly number[], most: number): number[] {
	const distance = (k: number): number =>
		k === 0 || k === route.length - 1 ? -1 : Math.min(route.length, ...wanted.map(other => Math.abs(other - k)));
	const nearestFirst = [...route.keys()].map(k => ({k, far: distance(k)})).sort((a, b) => a.far - b.far);
	return nearestFirst
		.slice(0, most)
		.map(({k}) => k)
		.sort((a, b) => a - b);
}
