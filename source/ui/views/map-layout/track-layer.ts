import {keyOf, type Point, sideTowards, stepsApart} from '../points.js';

/** The track in one cell: the sides that it leaves by, those of them that are double, and the first two stations that it joins. */
export type Rails = {sides: number; double: number; readonly ends: readonly [number, number]};

/** What makes a path harder to follow. A fork is where it leaves a station along with another of its segments. */
const costs = {cell: 0.05, bend: 0.5, fork: 0.4, crossing: 2, alongOther: 6, throughStation: 20};

/** Cells. A longer path is not worth the time that trying detours takes. */
const longestDetoured = 80;

/** Every cell from the first corner to the last. */
function pathThrough(corners: readonly Point[]): Point[] {
	const path = [corners[0]];
	for (const corner of corners) {
		let {x, y} = path[path.length - 1];
		while (x !== corner.x || y !== corner.y) {
			x += Math.sign(corner.x - x);
			y += Math.sign(corner.y - y);
			path.push({x, y});
		}
	}
	return path;
}

/** The corners of the ways to try: one bend, then two bends between the ends, then a detour outside them. */
function* waysBetween(a: Point, b: Point): Generator<Point[]> {
	if (a.x === b.x || a.y === b.y) yield [a, b];
	else {
		yield [a, {x: a.x, y: b.y}, b];
		yield [a, {x: b.x, y: a.y}, b];
	}
	if (stepsApart(a, b) > longestDetoured) return;
	const lanes = (one: number, other: number, apart: number): number[] => {
		const [low, high] = [Math.min(one, other), Math.max(one, other)];
		const inside = [0.5, 0.25, 0.75].map(share => Math.round(low + share * (high - low)));
		return [...new Set(inside.filter(lane => lane > low && lane < high)), low - apart, high + apart];
	};
	if (a.x !== b.x) for (const y of lanes(a.y, b.y, 1)) yield [a, {x: a.x, y}, {x: b.x, y}, b];
	if (a.y !== b.y) for (const x of lanes(a.x, b.x, 2)) yield [a, {x, y: a.y}, {x, y: b.y}, b];
}

/** Lays one segment after another, in level and upright strokes, each clear of the stations and of earlier track if it can be. */
export class TrackLayer {
	readonly rails = new Map<number, Rails>();
	readonly #stations: ReadonlySet<number>;

	constructor(readonly cells: readonly Point[]) {
		this.#stations = new Set(cells.map(({x, y}) => keyOf(x, y)));
	}

	/** Returns the cells from the one station to the other, both included. */
	lay(from: number, to: number, isDouble: boolean): Point[] {
		const path = this.#clearestPath(from, to);
		for (let k = 1; k < path.length - 1; k++) {
			const key = keyOf(path[k].x, path[k].y);
			const leaves = sideTowards(path[k], path[k - 1]) | sideTowards(path[k], path[k + 1]);
			const rails = this.rails.get(key) ?? {sides: 0, double: 0, ends: [from, to]};
			rails.sides |= leaves;
			if (isDouble) rails.double |= leaves;
			this.rails.set(key, rails);
		}
		return path;
	}

	#clearestPath(from: number, to: number): Point[] {
		const [a, b] = [this.cells[from], this.cells[to]];
		if (stepsApart(a, b) <= 1) return pathThrough([a, b]);
		let best = {path: [a], cost: Number.POSITIVE_INFINITY};
		for (const corners of waysBetween(a, b)) {
			const path = pathThrough(corners);
			const clutter = this.#clutterAlong(path, from, to);
			const cost = clutter + costs.cell * path.length + costs.bend * corners.length;
			if (cost < best.cost) best = {path, cost};
			if (clutter <= (path.length > longestDetoured ? costs.fork : 0)) break;
		}
		return best.path;
	}

	#clutterAlong(path: readonly Point[], from: number, to: number): number {
		let [clutter, isForked] = [0, false];
		for (let k = 1; k < path.length - 1; k++) {
			const key = keyOf(path[k].x, path[k].y);
			const rails = this.rails.get(key);
			const leaves = sideTowards(path[k], path[k - 1]) | sideTowards(path[k], path[k + 1]);
			if (this.#stations.has(key)) clutter += costs.throughStation;
			else if (!rails) continue;
			else if (!(rails.sides & leaves)) clutter += costs.crossing;
			else if (rails.ends.includes(from) || rails.ends.includes(to)) isForked = true;
			else clutter += costs.alongOther;
		}
		return clutter + (isForked ? costs.fork : 0);
	}
}
