import {networkOf} from '../../model/network.js';
import type {Quickest} from '../../model/quickest.js';
import {leastDwell} from '../../model/scenario.js';

export type Pair = {readonly from: number; readonly to: number};

/** Beyond so many, further pairs add little but time. */
const mostPairs = 400;

/** The pairs whose quickest journey is not part of a longer one, longest first: they have the least slack. */
export function outermostPairs(quickest: Quickest): Pair[] {
	const {stations, tracks, leaving, entering} = networkOf(quickest.scenario);
	const pairs: Pair[] = [];
	for (const from of stations.keys()) {
		const {time} = quickest.from(from);
		for (let to = 0; to < stations.length; to++) {
			const goesOn = (e: number): boolean => time[tracks[e].to] >= time[to] + quickest.through(to) + tracks[e].minutes;
			const startsSooner = (e: number): boolean =>
				quickest.between(tracks[e].from, to) >= time[to] + quickest.through(from) + tracks[e].minutes;
			if (from !== to && !leaving[to].some(goesOn) && !entering[from].some(startsSooner)) pairs.push({from, to});
		}
	}
	return pairs.sort((a, b) => quickest.between(b.from, b.to) - quickest.between(a.from, a.to)).slice(0, mostPairs);
}

/**
 * Whether one run over a track can carry passengers of both pairs. Without changes, its train must first call at
 * both origins and then at both destinations, in some order, and neither passenger may run out of time.
 */
export function canShare(quickest: Quickest, first: Pair, second: Pair, track: number): boolean {
	if (quickest.traveller.changes > 0) return true;
	const {scenario} = quickest;
	const {from, to, minutes} = networkOf(scenario).tracks[track];
	const between = (a: number, b: number): number => (a === b ? 0 : quickest.between(a, b) + leastDwell(scenario) - 1);
	const limit = scenario.travelDuration - minutes;
	const [before1, before2] = [quickest.toLeave(first.from, from), quickest.toLeave(second.from, from)];
	const [after1, after2] = [quickest.onward(to, first.to), quickest.onward(to, second.to)];
	const fits = (one: number, two: number): boolean =>
		(one + after1 <= limit && two + after1 + between(first.to, second.to) <= limit) ||
		(two + after2 <= limit && one + after2 + between(second.to, first.to) <= limit);
	return (
		fits(between(first.from, second.from) + before2, before2) ||
		fits(before1, between(second.from, first.from) + before1)
	);
}
