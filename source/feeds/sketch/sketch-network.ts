import {branchesOf} from '../../model/branches.js';
import {limits} from '../../model/limits.js';
import type {Segment, Station} from '../../model/scenario.js';
import type {Layout} from './service.js';
import type {Link, Sketch} from './sketch.js';

type Ends<End> = {readonly from: End; readonly to: End};

/** Sorts segments whose ends are numbered in the order of the line. */
export const inSegmentOrder = (a: Ends<number>, b: Ends<number>): number =>
	Math.max(a.from, a.to) - Math.max(b.from, b.to) || Math.min(a.from, a.to) - Math.min(b.from, b.to) || a.from - b.from;

/** How many stations each has a track to or from. */
export function neighbourCounts<End>(links: readonly Ends<End>[]): (station: End) => number {
	const neighbours = new Map<End, Set<End>>();
	for (const {from, to} of links) {
		neighbours.set(from, (neighbours.get(from) ?? new Set<End>()).add(to));
		neighbours.set(to, (neighbours.get(to) ?? new Set<End>()).add(from));
	}
	return station => neighbours.get(station)?.size ?? 0;
}

/** At an end or a junction, two platforms for each track that meets there. */
export function withSparePlatforms(layout: Layout): Layout {
	const neighbours = neighbourCounts(layout.segments);
	const spare = (tracks: number): number => (tracks === 2 ? 2 : Math.min(limits.capacity, Math.max(4, 2 * tracks)));
	const stations = layout.stations.map(
		(station): Station => ({...station, capacity: Math.max(station.capacity, spare(neighbours(station.name)))}),
	);
	return {...layout, stations};
}

/** Stations and segments in the order of the line. Junctions and ends are big. */
export function layoutOfSketch({name, stations, links}: Sketch): Layout {
	const order = [...new Set(branchesOf(stations.length, links).flat())];
	const rank = new Map(order.map((station, k) => [station, k]));
	const ranked = links.map((link): Link => {
		const [from = 0, to = 0] = [rank.get(link.from), rank.get(link.to)];
		return link.oneWay || from < to ? {...link, from, to} : {...link, from: to, to: from};
	});
	const neighbours = neighbourCounts(ranked);
	const names = order.map(station => stations[station].name);
	return withSparePlatforms({
		name,
		stations: names.map((own, g) => ({name: own, size: neighbours(g) === 2 ? 'small' : 'big', capacity: 1})),
		segments: ranked.sort(inSegmentOrder).map(
			({from, to, minutes, oneWay}): Segment => ({
				from: names[from],
				to: names[to],
				minutes,
				...(oneWay && {oneWay}),
			}),
		),
		timeWait: 1,
	});
}
