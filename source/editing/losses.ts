import {neighboursAlong, reachable} from '../common/links.js';
import {counted, listed} from '../common/words.js';
import {networkOf} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';

function partCount(scenario: Scenario): number {
	const onward = neighboursAlong<number>(networkOf(scenario).tracks);
	const seen = new Set<number>();
	let parts = 0;
	for (const station of scenario.stations.keys()) {
		if (seen.has(station)) continue;
		parts++;
		for (const other of reachable(station, onward)) seen.add(other);
	}
	return parts;
}

const wayCount = ({stations}: Scenario): number => stations.reduce((sum, {through = []}) => sum + through.length, 0);

/** What a deletion took along, in sentences. `segments` counts those that went besides the thing deleted. */
export function lossesBetween(before: Scenario, after: Scenario, segments: number): string[] {
	const fewer = (list: 'promises' | 'ridership'): number => (before[list]?.length ?? 0) - (after[list]?.length ?? 0);
	const counts: [count: number, noun: string, plural?: string][] = [
		[segments, 'segment'],
		[fewer('promises'), 'promise'],
		[fewer('ridership'), 'ridership entry', 'ridership entries'],
		[wayCount(before) - wayCount(after), 'way through a station', 'ways through stations'],
	];
	const dropped = counts.filter(([count]) => count > 0).map(count => counted(...count));
	const parts = partCount(after);
	return [
		...(dropped.length > 0 ? [`With it went ${listed(dropped)}.`] : []),
		...(parts > partCount(before) ? [`The network is now in ${parts} unconnected parts.`] : []),
	];
}
