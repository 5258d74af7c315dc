import {boundsOf, keyOf, type Point, type Points, stepsApart} from './points.js';
import type {Neighbours} from './reach.js';

const movesAStation = 400;

/** At first a move may add this much track, which lets a station get past others; at the end, none. */
const firstAllowance = 3;

const around = [-1, 0, 1].flatMap(x => [-1, 0, 1].map(y => ({x, y}))).filter(({x, y}) => x !== 0 || y !== 0);

/** The same numbers each time, so that a network always gets the same map. */
function dice(): (sides: number) => number {
	let state = 1;
	return sides => {
		state = (state * 48_271) % 2_147_483_647;
		return state % sides;
	};
}

/** A long straight segment counts for more, since it must bend round the stations on its way. */
function lengthBetween(a: Point, b: Point): number {
	const steps = stepsApart(a, b);
	return steps > 1 && (a.x === b.x || a.y === b.y) ? steps + 1 : steps;
}

/** Shortens the track of a mesh by moving one station after another next to a neighbour, swapping with any that is there. */
export function untangled(neighbours: Neighbours, start: Points): Points {
	const stations = [...start.keys()];
	const at = neighbours.map((_, station) => start.get(station) ?? {x: 0, y: 0});
	const holders = new Map(stations.map(station => [keyOf(at[station].x, at[station].y), station]));
	const trackAt = (station: number | undefined): number =>
		station === undefined
			? 0
			: neighbours[station].reduce((sum, other) => sum + lengthBetween(at[station], at[other]), 0);
	const put = (station: number | undefined, point: Point): void => {
		if (station === undefined) holders.delete(keyOf(point.x, point.y));
		else {
			holders.set(keyOf(point.x, point.y), station);
			at[station] = point;
		}
	};
	const roll = dice();
	const moves = movesAStation * stations.length;
	for (let move = 0; move < moves; move++) {
		const station = stations[roll(stations.length)];
		const neighbour = at[neighbours[station][roll(neighbours[station].length)]];
		const step = around[roll(around.length)];
		const [from, to] = [at[station], {x: neighbour.x + step.x, y: neighbour.y + step.y}];
		const other = holders.get(keyOf(to.x, to.y));
		const before = trackAt(station) + trackAt(other);
		put(other, from);
		put(station, to);
		if (trackAt(station) + trackAt(other) - before < firstAllowance * (1 - move / moves)) continue;
		put(other, to);
		put(station, from);
	}
	// A screen is wider than it is high.
	const {width, height} = boundsOf(stations.map(station => at[station]));
	return new Map(
		stations.map(station => [station, height > width ? {x: at[station].y, y: at[station].x} : at[station]]),
	);
}
