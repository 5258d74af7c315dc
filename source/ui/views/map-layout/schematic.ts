import {remember} from '../../../common/collections.js';
import {Random} from '../../../common/random.js';
import {
	connectedParts,
	farthestIn,
	type Neighbours,
	neighboursOf,
	type Reach,
	reachFrom,
} from '../../../model/connections.js';
import type {Scenario} from '../../../model/scenario.js';
import {boundsOf, keyOf, type Point, type Points, stepsApart} from '../points.js';
import {branchingPoints} from './branches.js';

/** The length of all track. The less there is, the less of it crosses. */
function trackLength(neighbours: Neighbours, points: Points): number {
	let length = 0;
	for (const [station, point] of points)
		for (const other of neighbours[station]) length += stepsApart(point, points.get(other) ?? point);
	return length;
}

/** A mesh hides which line is the main one, so its track must be shorter than this share of the line diagram's. */
const worthAMesh = 0.8;

/** Stations. Untangling a larger mesh would keep the user waiting. */
const mostUntangled = 50;

/** How many segments a part has beyond those that it needs to hang together. */
const ringsIn = (neighbours: Neighbours, part: readonly number[]): number =>
	part.reduce((sum, station) => sum + neighbours[station].length, 0) / 2 - part.length + 1;

/** Whether it has so many rings that it is a web, and not a few lines. */
const isWeb = (neighbours: Neighbours, part: readonly number[]): boolean =>
	ringsIn(neighbours, part) >= Math.max(3, part.length / 4);

export const hasWeb = (scenario: Scenario): boolean =>
	connectedParts(neighboursOf(scenario)).some(part => isWeb(neighboursOf(scenario), part));

function layOut(neighbours: Neighbours, part: readonly number[]): Points {
	const branching = branchingPoints(neighbours, part);
	if (ringsIn(neighbours, part) < 2) return branching;
	const web = isWeb(neighbours, part);
	let best = {points: branching, length: (web ? 1 : worthAMesh) * trackLength(neighbours, branching)};
	const consider = (points: Points): void => {
		const length = trackLength(neighbours, points);
		if (length < best.length) best = {points, length};
	};
	// No map is better than one in which every segment is a single step, counted from both its ends.
	const least = part.reduce((sum, station) => sum + neighbours[station].length, 0);
	for (const points of meshPoints(neighbours, part)) {
		consider(points);
		if (best.length === least) return best.points;
	}
	if (web && part.length <= mostUntangled) consider(untangled(neighbours, best.points));
	return best.points;
}

const partsLaidOut = remember((scenario: Scenario): Points[] =>
	connectedParts(neighboursOf(scenario)).map(part => layOut(neighboursOf(scenario), part)),
);

/** A plain line winds to and fro, in rows of about equal length. */
function folded(line: Points, mostInRow: number): Points {
	const inRow = Math.ceil(line.size / Math.ceil(line.size / mostInRow));
	return new Map(
		[...line].map(([station, {x}]) => {
			const [row, along] = [Math.floor(x / inRow), x % inRow];
			return [station, {x: row % 2 === 0 ? along : inRow - 1 - along, y: row}];
		}),
	);
}

/** Each station's column and row in the line diagram. Separate parts of the network stand side by side as far as they fit. */
export function schematicPoints(scenario: Scenario, mostInRow: number): Points {
	const all: Points = new Map();
	let corner: Point = {x: 0, y: 0};
	let nextRow = 0;
	for (const part of partsLaidOut(scenario)) {
		const points = boundsOf(part.values()).height === 0 ? folded(part, mostInRow) : part;
		const {left, top, width, height} = boundsOf(points.values());
		if (corner.x > 0 && corner.x + width >= mostInRow) corner = {x: 0, y: nextRow};
		for (const [station, {x, y}] of points) all.set(station, {x: corner.x + x - left, y: corner.y + y - top});
		nextRow = Math.max(nextRow, corner.y + height + 1);
		corner = {x: corner.x + width + 1, y: corner.y};
	}
	return all;
}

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
function* meshPoints(neighbours: Neighbours, part: readonly number[]): Generator<Points> {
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
function untangled(neighbours: Neighbours, start: Points): Points {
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
