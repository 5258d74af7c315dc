import {never} from './arithmetic.js';

/** Offers a way from the node in hand to another, and says whether it is the shortest so far. */
export type Reach = (node: number, length: number) => boolean;

/**
 * Lowers `distances`, in which the `starts` have their own, to the shortest. `linksFrom` calls `reach` for each
 * link that leaves a node, and notes for itself how a node was reached. Nodes take their turns first come, first served
 * (Bellman, Ford and Moore), which needs no heap on graphs as sparse as a railway. Of equal ways, the first is kept.
 */
export function shortestPaths<Distances extends Int32Array | Float64Array>(
	distances: Distances,
	starts: readonly number[],
	linksFrom: (node: number, reach: Reach) => void,
): Distances {
	const queue = [...starts];
	const isQueued = new Uint8Array(distances.length);
	for (const start of starts) isQueued[start] = 1;
	let soFar = 0;
	const reach: Reach = (node, length) => {
		if (soFar + length >= distances[node]) return false;
		distances[node] = soFar + length;
		if (!isQueued[node]) queue.push(node);
		isQueued[node] = 1;
		return true;
	};
	for (const node of queue) {
		isQueued[node] = 0;
		soFar = distances[node];
		linksFrom(node, reach);
	}
	return distances;
}

/** The distances to begin with, for paths from these nodes. */
export function startingFrom(nodes: number, starts: readonly number[]): Int32Array {
	const distances = new Int32Array(nodes).fill(never);
	for (const start of starts) distances[start] = 0;
	return distances;
}
