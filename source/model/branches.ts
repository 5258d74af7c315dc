import {linked, longWayNear} from './connections.js';

/** Stations joined end to end, by index. A ring ends where it starts. */
export type Branch = number[];

/** Cuts a network into long branches, the main line first, so that every link lies on exactly one. */
export function branchesOf(stationCount: number, links: readonly {from: number; to: number}[]): Branch[] {
	const neighbours = linked(stationCount, links);
	const branches: Branch[] = neighbours.flatMap((others, station) => (others.size === 0 ? [[station]] : []));
	const cut = (a: number, b: number): void => {
		neighbours[a].delete(b);
		neighbours[b].delete(a);
	};
	for (const [station, others] of neighbours.entries()) {
		while (others.size > 0) {
			const branch = longWayNear(neighbours, station);
			for (let k = 1; k < branch.length; k++) cut(branch[k - 1], branch[k]);
			// Go on along whatever is left at either end, up to the first station that the branch has already.
			for (const _ of ['one end', 'the other']) {
				for (let end = branch[branch.length - 1]; branch.indexOf(end) === branch.length - 1; ) {
					const [next] = neighbours[end];
					if (next === undefined) break;
					cut(end, next);
					branch.push(next);
					end = next;
				}
				branch.reverse();
			}
			branches.push(branch[0] > branch[branch.length - 1] ? branch.reverse() : branch);
		}
	}
	return branches.sort((a, b) => b.length - a.length);
}
