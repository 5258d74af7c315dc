import {branchesOf} from '../../model/branches.js';
import {limits} from '../../model/limits.js';
import type {Scenario, Segment, Station} from '../../model/scenario.js';
import type {Sketch} from './sketch.js';

/** Stations and segments in the order of the line, with two platforms for each track that meets there. */
export function networkOfSketch(
	{name, stations, links}: Sketch,
	inOrder = false,
): Pick<Scenario, 'name' | 'stations' | 'segments'> {
	const order = inOrder ? [...stations.keys()] : [...new Set(branchesOf(stations.length, links).flat())];
	const rank = new Map(order.map((station, k) => [station, k]));
	const rankOf = (station: number): number => rank.get(station) ?? 0;
	const neighbours = stations.map(() => new Set<number>());
	for (const {from, to} of links) {
		neighbours[from].add(to);
		neighbours[to].add(from);
	}
	const stationOf = (index: number): Station => {
		const {name, size, lat, lon} = stations[index];
		const plain = neighbours[index].size === 2;
		const capacity = plain ? 2 : Math.min(limits.capacity, Math.max(4, 2 * neighbours[index].size));
		return {name, size: size ?? (plain ? 'small' : 'big'), capacity, ...(lat !== undefined && {lat, lon})};
	};
	const segments = links
		.map(link => (link.oneWay || rankOf(link.from) < rankOf(link.to) ? link : {...link, from: link.to, to: link.from}))
		.sort(
			(a, b) =>
				Math.max(rankOf(a.from), rankOf(a.to)) - Math.max(rankOf(b.from), rankOf(b.to)) ||
				rankOf(a.from) - rankOf(b.from),
		)
		.map(
			({from, to, minutes, oneWay}): Segment => ({
				from: stations[from].name,
				to: stations[to].name,
				minutes,
				...(oneWay && {oneWay}),
			}),
		);
	return {name, stations: order.map(stationOf), segments};
}
