/** Stations joined end to end, by index. A ring ends where it starts. */
export type Branch = number[];

/** The way from `start` to the station that is most links away from it. */
function farthestWalk(neighbours: readonly Set<number>[], start: number): Branch {
	const cameFrom = new Map([[start, start]]);
	let last = start;
	for (const [station] of cameFrom) {
		last = station;
		for (const next of neighbours[station]) if (!cameFrom.has(next)) cameFrom.set(next, station);
	}
	const walk = [last];
	while (last !== start) {
		last = cameFrom.get(last) ?? start;
		walk.push(last);
	}
	return walk.reverse();
}

/** Cuts a network into long branches, the main line first, so that every link lies on exactly one. */
export function branchesOf(stationCount: number, links: readonly {from: number; to: number}[]): Branch[] {
	const neighbours = Array.from({length: stationCount}, () => new Set<number>());
	for (const {from, to} of links) {
		neighbours[from].add(to);
		neighbours[to].add(from);
	}
	const branches: Branch[] = neighbours.flatMap((others, station) => (others.size === 0 ? [[station]] : []));
	const cut = (a: number, b: number): void => {
		neighbours[a].delete(b);
		neighbours[b].delete(a);
	};
	for (const [station, others] of neighbours.entries()) {
		while (others.size > 0) {
			const branch = farthestWalk(neighbours, farthestWalk(neighbours, station).at(-1) ?? station);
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
