import {remember} from '../../common/collections.js';
import {networkOf, type Place, trackAt} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {neighboursOf, stationOrder} from './line-order.js';

/** Stations that follow one another. A ring ends with the station it starts at. */
export type Route = readonly number[];

const unreached = -1;

/** Breadth first: the way to `goal`, or else to the station farthest off. */
function wayFrom(scenario: Scenario, start: number, avoided: readonly number[], goal?: number): number[] {
	const neighbours = neighboursOf(scenario);
	// Not a Map, which is too slow for the thousand routes of a large grid.
	const cameFrom = new Int32Array(neighbours.length).fill(unreached);
	for (const station of [...avoided, start]) cameFrom[station] = start;
	const queue = [start];
	for (const station of queue) {
		for (const next of neighbours[station]) {
			if (cameFrom[next] !== unreached) continue;
			cameFrom[next] = station;
			queue.push(next);
		}
	}
	const way = [goal !== undefined && cameFrom[goal] !== unreached ? goal : queue[queue.length - 1]];
	while (way[way.length - 1] !== start) way.push(cameFrom[way[way.length - 1]]);
	return way.reverse();
}

export function routeBetween(scenario: Scenario, from: number, to: number): Route | undefined {
	const way = wayFrom(scenario, from, [], to);
	return way.at(-1) === to && from !== to ? way : undefined;
}

/** End-to-end routes that between them pass every station and segment, the longest first. */
export const routesOf = remember((scenario: Scenario): Route[] => {
	const neighbours = neighboursOf(scenario);
	const order = stationOrder(scenario);
	const covered = new Set<number>();
	const segment = (a: number, b: number): number => Math.min(a, b) * order.length + Math.max(a, b);
	const routes: Route[] = [];
	const through = (a: number, b: number): number[] => {
		const onward = wayFrom(scenario, b, [a]);
		const route = [...wayFrom(scenario, a, onward).reverse(), ...onward];
		const [first, last] = [route[0], route[route.length - 1]];
		if (order.indexOf(first) > order.indexOf(last)) route.reverse();
		return route.length > 2 && neighbours[first].includes(last) ? [...route, route[0]] : route;
	};
	// Starting from the ends makes each route as long as it can be.
	for (const a of order.toSorted((g, h) => neighbours[g].length - neighbours[h].length)) {
		if (neighbours[a].length === 0) routes.push([a]);
		for (const b of neighbours[a]) {
			if (covered.has(segment(a, b))) continue;
			const route = through(a, b);
			for (const [k, next] of route.slice(1).entries()) covered.add(segment(route[k], next));
			routes.push(route);
		}
	}
	return routes.sort((a, b) => b.length - a.length);
});

/** The step of a route, counted from 0, that joins two stations in either direction; -1 if none does. */
export const stepOf = (route: Route, a: number, b: number): number =>
	route.findIndex((station, k) => (station === a && route[k + 1] === b) || (station === b && route[k + 1] === a));

/** The chosen route if it passes the place, or else the longest that does. */
export function routeThrough(scenario: Scenario, place: Place, chosen?: Route): Route {
	const track = trackAt(networkOf(scenario), place);
	const passes = (route: Route): boolean => (track ? stepOf(route, track.from, track.to) >= 0 : route.includes(place));
	return chosen && passes(chosen) ? chosen : (routesOf(scenario).find(passes) ?? routesOf(scenario)[0]);
}

/** By its ends; and where a longer route has the same, by where it differs. */
export function routeName(scenario: Scenario, route: Route): string {
	const nameOf = (station: number): string => scenario.stations[station].name;
	const [first, last] = [route[0], route[route.length - 1]];
	if (route.length === 1) return nameOf(first);
	const name =
		first === last ? `Ring from ${nameOf(first)} by ${nameOf(route[1])}` : `${nameOf(first)} – ${nameOf(last)}`;
	const main = routesOf(scenario).find(
		other => other[0] === first && other.at(-1) === last && (first !== last || other[1] === route[1]),
	);
	const own = route.find(station => main && !main.includes(station));
	const skipped = main?.find(station => !route.includes(station));
	if (own !== undefined) return `${name} by ${nameOf(own)}`;
	return skipped === undefined ? name : `${name}, skipping ${nameOf(skipped)}`;
}
