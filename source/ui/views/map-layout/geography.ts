import {sum} from '../../../common/arithmetic.js';
import {remember} from '../../../common/collections.js';
import {neighboursOf, reachFrom} from '../../../model/connections.js';
import {runsAlong} from '../../../model/corridors.js';
import type {Scenario} from '../../../model/scenario.js';
import {boundsOf, type Point, type Points} from '../points.js';
import {wayOnward} from './branches.js';

/** A cell of a terminal is about twice as high as it is wide. */
const cellAspect = 2;

/** North is up, and a mile is as long across the screen as down it. */
function projected({stations}: Scenario): Points {
	const located = [...stations.entries()].flatMap(([station, {lat, lon}]) =>
		lat === undefined || lon === undefined ? [] : [{station, lat, lon}],
	);
	const latitude = located.reduce((sum, {lat}) => sum + lat, 0) / located.length;
	const stretch = cellAspect * Math.cos((latitude * Math.PI) / 180);
	// Counted from the first station, so that a railway may cross the date line.
	const east = (lon: number): number => ((lon - located[0].lon + 540) % 360) - 180;
	return new Map(located.map(({station, lat, lon}) => [station, {x: east(lon) * stretch, y: -lat}]));
}

/** Spaces the stations of a way between its two ends, by running time. */
function placeAlong(scenario: Scenario, points: Points, way: readonly number[], from: Point, to: Point): void {
	const runs = runsAlong(scenario, way);
	const total = sum(runs);
	let share = 0;
	for (const [k, station] of way.slice(1).entries()) {
		share += runs[k] / total;
		if (!points.has(station))
			points.set(station, {x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y)});
	}
}

/** Places `first`, a neighbour of `known`, and those beyond it: on the way to a station that has a place, or else a step apart. */
function placeBeyond(scenario: Scenario, points: Points, known: number, first: number, step: number): void {
	const neighbours = neighboursOf(scenario);
	const from = points.get(known) ?? {x: 0, y: 0};
	const {stations, end = known} = wayOnward(neighbours, points, known, first);
	if (end !== known) {
		placeAlong(scenario, points, [known, ...stations, end], from, points.get(end) ?? from);
		return;
	}
	// A line goes on the way it came, and further branches fan out from that.
	const placed = neighbours[known].flatMap(station => points.get(station) ?? []);
	const ahead = placed.length > 0 ? Math.atan2(from.y - placed[0].y, from.x - placed[0].x) : 0;
	const angle = ahead + Math.max(0, placed.length - 1);
	const length = step * stations.length;
	const to = {x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle)};
	placeAlong(scenario, points, [known, ...stations], from, to);
}

/** Every station's place on the ground. Undefined unless two stations have different coordinates. */
export const geographicPoints = remember((scenario: Scenario): Points | undefined => {
	const points = projected(scenario);
	const {left, top, width, height} = boundsOf(points.values());
	if (points.size < 2 || width + height === 0) return undefined;
	const step = Math.hypot(width, height) / points.size;
	const neighbours = neighboursOf(scenario);
	const spreadFrom = (start: number): void => {
		for (const known of reachFrom(neighbours, start).stations)
			for (const next of neighbours[known]) if (!points.has(next)) placeBeyond(scenario, points, known, next, step);
	};
	for (const station of [...points.keys()])
		if (neighbours[station].some(next => !points.has(next))) spreadFrom(station);
	// A part of the network with no coordinates at all goes under the rest.
	let bottom = top + height;
	for (const station of neighbours.keys()) {
		if (points.has(station)) continue;
		bottom += step;
		points.set(station, {x: left, y: bottom});
		spreadFrom(station);
	}
	return points;
});
