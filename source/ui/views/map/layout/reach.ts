/** By station: the stations one segment away. */
export type Neighbours = readonly (readonly number[])[];

/** The stations that can be reached from one, the nearest first, with the number of segments to each. */
export type Reach = {readonly stations: readonly number[]; readonly steps: ReadonlyMap<number, number>};

/** It keeps to the stations that are open, and ends with the first that is a goal. */
export function reachFrom(
	neighbours: Neighbours,
	start: number,
	isOpen = (_: number): boolean => true,
	isGoal = (_: number): boolean => false,
): Reach {
	const stations = [start];
	const steps = new Map([[start, 0]]);
	for (const [k, station] of stations.entries()) {
		if (isGoal(station)) return {stations: stations.slice(0, k + 1), steps};
		const onward = (steps.get(station) ?? 0) + 1;
		for (const next of neighbours[station]) {
			if (steps.has(next) || !isOpen(next)) continue;
			steps.set(next, onward);
			stations.push(next);
		}
	}
	return {stations, steps};
}

export const farthestIn = ({stations}: Reach): number => stations[stations.length - 1];

/** A shortest way from the start of the reach to one of its stations. */
export function wayTo(neighbours: Neighbours, {steps}: Reach, goal: number): number[] {
	const way = [goal];
	for (let left = steps.get(goal) ?? 0; left > 0; left--)
		way.push(neighbours[way[way.length - 1]].find(other => steps.get(other) === left - 1) ?? goal);
	return way.reverse();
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
	return {stations: wayTo(neighbours, reach, farthestIn(reach)), end: endAfter(farthestIn(reach))};
}

/** The parts of the network that no segment joins to each other. */
export function partsOf(neighbours: Neighbours): (readonly number[])[] {
	const waiting = new Set(neighbours.keys());
	const parts: (readonly number[])[] = [];
	for (const first of waiting) {
		const {stations} = reachFrom(neighbours, first);
		for (const station of stations) waiting.delete(station);
		parts.push(stations);
	}
	return parts;
}
