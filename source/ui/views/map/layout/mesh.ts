import {keyOf, type Point, type Points} from './points.js';
import {farthestIn, type Neighbours, type Reach, reachFrom} from './reach.js';

/** So many stations, spread over the network, each point out the station farthest from them. */
const lookouts = 6;

const stepsTo = ({steps}: Reach, station: number): number => steps.get(station) ?? 0;

/** Stations at the edge of the network; in a grid, its corners. */
function cornersOf(neighbours: Neighbours, part: readonly number[]): number[] {
	const reaches = [reachFrom(neighbours, part[0])];
	while (reaches.length < Math.min(lookouts, part.length)) {
		const nearest = part.map(station => Math.min(...reaches.map(reach => stepsTo(reach, station))));
		reaches.push(reachFrom(neighbours, part[nearest.indexOf(Math.max(...nearest))]));
	}
	return [...new Set(reaches.map(farthestIn))].sort((a, b) => a - b);
}

/** Moves down from a point that is taken, since the stations that share a point are side by side in the network. */
function freePoint(taken: Set<number>, x: number, y: number): Point {
	let row = y;
	while (taken.has(keyOf(x, row))) row++;
	taken.add(keyOf(x, row));
	return {x, y: row};
}

/**
 * Places each station by its distances from the two top corners. In a grid, their difference gives the station's column
 * and their sum its row.
 */
function pointsUnder(left: Reach, right: Reach): Points {
	const taken = new Set<number>();
	const width = stepsTo(left, right.stations[0]);
	return new Map(
		left.stations.map(station => {
			const [fromLeft, fromRight] = [stepsTo(left, station), stepsTo(right, station)];
			const [x, y] = [(fromLeft - fromRight + width) / 2, (fromLeft + fromRight - width) / 2];
			return [station, freePoint(taken, Math.floor(x), Math.ceil(y))];
		}),
	);
}

/** Ways to lay out a part of the network that has many rings, with the corners farthest apart on top first. */
export function* meshPoints(neighbours: Neighbours, part: readonly number[]): Generator<Points> {
	const corners = cornersOf(neighbours, part).map(corner => reachFrom(neighbours, corner));
	const pairs = corners.slice(0, 2).flatMap((left, k) => corners.slice(k + 1).map(right => ({left, right})));
	const apart = ({left, right}: (typeof pairs)[number]): number => stepsTo(left, right.stations[0]);
	for (const {left, right} of pairs.sort((a, b) => apart(b) - apart(a))) yield pointsUnder(left, right);
}
