import {remember} from '../../../common/collections.js';
import {connectedParts, type Neighbours, neighboursOf} from '../../../model/connections.js';
import type {Scenario} from '../../../model/scenario.js';
import {boundsOf, type Point, type Points, stepsApart} from '../points.js';
import {branchingPoints} from './branches.js';
import {meshPoints, untangled} from './mesh.js';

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
