import {Random} from '../../../common/random.js';
import {farthestIn, type Neighbours, type Reach, reachFrom} from '../../../model/connections.js';
import {boundsOf, keyOf, type Point, type Points, stepsApart} from '../points.js';

/** So many stations, spread over the network, each point out the station farthest from them. */
const lookouts = 6;

/** Stations at the edge of the network; in a grid, its corners. */
function cornersOf(neighbours: Neighbours, part: readonly number[]): number[] {
	const reaches = [reachFrom(neighbours, part[0])];
	while (reaches.length < Math.min(lookouts, part.length)) {
		const nearest = part.map(station => Math.min(...reaches.map(reach => reach.steps[station])));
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
	const width = left.steps[right.stations[0]];
	return new Map(
		left.stations.map(station => {
			const [fromLeft, fromRight] = [left.steps[station], right.steps[station]];
			const [x, y] = [(fromLeft - fromRight + width) / 2, (fromLeft + fromRight - width) / 2];
			return [station, freePoint(taken, Math.floor(x), Math.ceil(y))];
		}),
	);
}

/** Ways to lay out a part of the network that has many rings, with the corners farthest apart on top first. */
export function* meshPoints(neighbours: Neighbours, part: readonly number[]): Generator<Points> {
	const corners = cornersOf(neighbours, part).map(corner => reachFrom(neighbours, corner));
	const pairs = corners.slice(0, 2).flatMap((left, k) => corners.slice(k + 1).map(right => ({left, right})));
	const apart = ({left, right}: (typeof pairs)[number]): number => left.steps[right.stations[0]];
	for (const {left, right} of pairs.sort((a, b) => apart(b) - apart(a))) yield pointsUnder(left, right);
}

const movesAStation = 400;

/** At first a move may add this much track, which lets a station get past others; at the end, none. */
const firstAllowance = 3;

const around = [-1, 0, 1].flatMap(x => [-1, 0, 1].map(y => ({x, y}))).filter(({x, y}) => x !== 0 || y !== 0);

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
	// The same seed each time, so that a network always gets the same map.
	const random = new Random(1);
	const moves = movesAStation * stations.length;
	for (let move = 0; move < moves; move++) {
		const station = random.pick(stations);
		const neighbour = at[random.pick(neighbours[station])];
		const step = random.pick(around);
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
