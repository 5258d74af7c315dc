/** The two ends of a track, a hop or any other link. */
export type Ends<End = number> = {readonly from: End; readonly to: End};

/** One number for a direction between two stations. */
export const trackKey = (from: number, to: number): number => from * 2 ** 24 + to;

/** The same for a pair of stations in either order. */
export const pairKey = (a: number, b: number): number => trackKey(Math.min(a, b), Math.max(a, b));

/** By station: those that a link leads to, or also comes from if it counts `bothWays`. */
export function neighboursAlong<End, Link extends Ends<End> = Ends<End>>(
	links: Iterable<Link & Ends<End>>,
	bothWays: (link: Link) => boolean = () => true,
): Map<End, Set<End>> {
	const neighbours = new Map<End, Set<End>>();
	const join = (a: End, b: End): unknown => neighbours.set(a, (neighbours.get(a) ?? new Set<End>()).add(b));
	for (const link of links) {
		join(link.from, link.to);
		if (bothWays(link)) join(link.to, link.from);
	}
	return neighbours;
}

/** How many stations each has a link to or from. */
export function neighbourCounts<End>(links: readonly Ends<End>[]): (station: End) => number {
	const neighbours = neighboursAlong<End>(links);
	return station => neighbours.get(station)?.size ?? 0;
}

/** What can be reached from a station, itself included. */
export function reachable<End>(start: End, onward: ReadonlyMap<End, ReadonlySet<End>>): Set<End> {
	const seen = new Set([start]);
	for (const station of seen) for (const next of onward.get(station) ?? []) seen.add(next);
	return seen;
}
