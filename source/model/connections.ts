import {remember} from '../common/collections.js';
import {type Ends, neighboursAlong} from '../common/links.js';
import {networkOf} from './network.js';
import type {Scenario} from './scenario.js';

/** By station: the stations one segment away. */
export type Neighbours = readonly (readonly number[])[];

/** The stations one track away, in either direction, in the order of the scenario. */
export const neighboursOf = remember((scenario: Scenario): number[][] => {
	const {tracks, stations} = networkOf(scenario);
	return linked(stations.length, tracks).map(set => [...set].sort((a, b) => a - b));
});

/** By station: those that a link joins it to, in either direction and in the order of the links. */
export function linked(stationCount: number, links: readonly Ends[]): Set<number>[] {
	const neighbours = neighboursAlong<number>(links);
	return Array.from({length: stationCount}, (_, station) => neighbours.get(station) ?? new Set());
}

/** What can be reached from one station. Typed arrays, since a large grid is searched a thousand times. */
export type Reach = {
	/** The nearest first. */
	readonly stations: readonly number[];
	/** By station: the fewest segments to it, or −1, and the station before it on that way. */
	readonly steps: Int32Array;
	readonly cameFrom: Int32Array;
};

/** Breadth first. It keeps to the stations that are open, and ends with the first that is a goal. */
export function reachFrom(
	neighbours: readonly Iterable<number>[],
	start: number,
	isOpen = (_: number): boolean => true,
	isGoal = (_: number): boolean => false,
): Reach {
	const stations = [start];
	const [steps, cameFrom] = [new Int32Array(neighbours.length).fill(-1), new Int32Array(neighbours.length)];
	steps[start] = 0;
	for (const station of stations) {
		if (isGoal(station)) return {stations: stations.slice(0, stations.indexOf(station) + 1), steps, cameFrom};
		for (const next of neighbours[station]) {
			if (steps[next] >= 0 || !isOpen(next)) continue;
			steps[next] = steps[station] + 1;
			cameFrom[next] = station;
			stations.push(next);
		}
	}
	return {stations, steps, cameFrom};
}

export const farthestIn = ({stations}: Reach): number => stations[stations.length - 1];

/** A shortest way from the start of the reach to one of its stations, or else to the farthest. */
export function wayTo(reach: Reach, goal = farthestIn(reach)): number[] {
	const way = [goal];
	while (reach.steps[way[way.length - 1]] > 0) way.push(reach.cameFrom[way[way.length - 1]]);
	return way.reverse();
}

/** A shortest way between two stations that are far apart, in the part of the network that has this one. */
export const longWayNear = (neighbours: readonly Iterable<number>[], station: number): number[] =>
	wayTo(reachFrom(neighbours, farthestIn(reachFrom(neighbours, station))));

/** The parts of the network that no segment joins to each other. */
export function connectedParts(neighbours: Neighbours): (readonly number[])[] {
	const waiting = new Set(neighbours.keys());
	const parts: (readonly number[])[] = [];
	for (const first of waiting) {
		const {stations} = reachFrom(neighbours, first);
		for (const station of stations) waiting.delete(station);
		parts.push(stations);
	}
	return parts;
}
