import {farthestIn, longWayNear, type Neighbours, reachFrom, wayTo} from '../../../model/connections.js';
import {keyOf, type Point, type Points} from '../points.js';

/** Stations that leave the diagram at `fork`. They end at a terminus, or come back to it at `rejoins`. */
type Branch = {readonly fork: Point; readonly stations: readonly number[]; readonly rejoins?: Point};

/** A branch's columns, and the stretch of a row that it needs with its bends. */
type Extent = {readonly columns: readonly number[]; readonly left: number; readonly right: number};

/** Each as bad as a branch that lies so many rows further off. */
const costs = {crossing: 3, throughStation: 8, widening: 0.5, above: 0.1};

function spansOf({fork, stations, rejoins}: Branch): Extent[] {
	const spanOf = (columns: number[], end: number): Extent => ({
		columns,
		left: Math.min(fork.x, end, ...columns),
		right: Math.max(fork.x, end, ...columns),
	});
	const outward = (way: number): number[] => stations.map((_, k) => fork.x + way * (k + 1));
	if (!rejoins) return [1, -1].map(way => spanOf(outward(way), fork.x));
	// Spread between its two ends, or overhanging them evenly if it is too long for that.
	const way = rejoins.x < fork.x ? -1 : 1;
	const step = Math.max(1, Math.abs(rejoins.x - fork.x) / (stations.length + 1));
	const first = (fork.x + rejoins.x - way * step * (stations.length - 1)) / 2;
	const columns = stations.map((_, k) => Math.round(first + way * step * k));
	return [spanOf(columns, rejoins.x)];
}

/** A line diagram: the longest route in one row, and each branch in the nearest row that has room for it. */
class LineDiagram {
	readonly points: Points = new Map();
	readonly #taken = new Map<number, 'station' | 'row' | 'upright'>();
	#left = 0;
	#right = 0;

	constructor(readonly neighbours: Neighbours) {}

	/** Puts stations in a row, and then all that branches off them. */
	lay(stations: readonly number[], {columns, left, right}: Extent, y: number): void {
		for (let x = left; x <= right; x++) if (!this.#taken.has(keyOf(x, y))) this.#taken.set(keyOf(x, y), 'row');
		for (const [k, station] of stations.entries()) {
			this.points.set(station, {x: columns[k], y});
			this.#taken.set(keyOf(columns[k], y), 'station');
		}
		[this.#left, this.#right] = [Math.min(this.#left, left), Math.max(this.#right, right)];
		for (const [k, station] of stations.entries())
			for (const next of this.neighbours[station])
				if (!this.points.has(next)) this.#add(this.#branchFrom(station, {x: columns[k], y}, next));
	}

	#branchFrom(station: number, fork: Point, first: number): Branch {
		const {stations, end} = wayOnward(this.neighbours, this.points, station, first);
		return {fork, stations, rejoins: end === undefined ? undefined : this.points.get(end)};
	}

	/** Branches of one station share the upright that leaves it. */
	#hasRoom({left, right}: Extent, y: number, fork: Point): boolean {
		for (let x = left; x <= right; x++) {
			const taken = this.#taken.get(keyOf(x, y));
			if (taken && !(x === fork.x && taken === 'upright')) return false;
		}
		return true;
	}

	/** The nearest row on one side of the fork with room for the span. */
	#rowFor(span: Extent, fork: Point, side: number): {span: Extent; y: number; cost: number} {
		const widening = Math.max(0, this.#left - span.left) + Math.max(0, span.right - this.#right);
		let cost = widening * costs.widening + (side < 0 ? costs.above : 0);
		for (let y = fork.y + side; ; y += side, cost++) {
			if (this.#hasRoom(span, y, fork)) return {span, y, cost};
			const passed = this.#taken.get(keyOf(fork.x, y));
			cost += passed === 'station' ? costs.throughStation : passed === 'row' ? costs.crossing : 0;
		}
	}

	#add(branch: Branch): void {
		const {fork, rejoins, stations} = branch;
		const choices = spansOf(branch).flatMap(span => [1, -1].map(side => this.#rowFor(span, fork, side)));
		const [{span, y}] = choices.sort((a, b) => a.cost - b.cost);
		const ends = rejoins ? [fork, rejoins] : [fork];
		for (const end of ends)
			for (let row = Math.min(end.y, y); row <= Math.max(end.y, y); row++)
				if (!this.#taken.has(keyOf(end.x, row))) this.#taken.set(keyOf(end.x, row), 'upright');
		this.lay(stations, span, y);
	}
}

/** For one connected part of the network. The points are in the order in which they were laid. */
export function branchingPoints(neighbours: Neighbours, part: readonly number[]): Points {
	const trunk = longWayNear(neighbours, part[0]);
	// It reads from left to right as the scenario lists it.
	if (trunk[0] > trunk[trunk.length - 1]) trunk.reverse();
	const diagram = new LineDiagram(neighbours);
	diagram.lay(trunk, {columns: [...trunk.keys()], left: 0, right: trunk.length - 1}, 0);
	return diagram.points;
}

/**
 * The stations still to be placed that follow from `first`, a neighbour of `fork`: the shortest way to a placed station,
 * which is then its `end`, or else the way to the farthest one.
 */
export function wayOnward(
	neighbours: Neighbours,
	placed: ReadonlyMap<number, unknown>,
	fork: number,
	first: number,
): {stations: number[]; end?: number} {
	const endAfter = (last: number): number | undefined =>
		neighbours[last].find(other => placed.has(other) && (other !== fork || last !== first));
	const reach = reachFrom(
		neighbours,
		first,
		other => !placed.has(other),
		last => endAfter(last) !== undefined,
	);
	return {stations: wayTo(reach), end: endAfter(farthestIn(reach))};
}
