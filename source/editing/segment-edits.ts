import {counted, listed} from '../common/words.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {connectedParts, neighboursOf} from '../model/connections.js';
import type {Scenario} from '../model/scenario.js';
import {
	type Ends,
	finished,
	indexOfStation,
	type NetworkEdit,
	neighbourNames,
	newSegment,
	segmentsBetween,
	withoutWaysTo,
	withWaysTo,
} from './network-edit.js';

/** Joins two stations. Where trains could already get from one to the other, that makes a ring. */
export function addSegment(scenario: Scenario, ends: Ends, minutes: number): NetworkEdit {
	const [from, to] = ends;
	for (const name of ends) indexOfStation(scenario, name);
	if (neighbourNames(scenario, from).includes(to))
		throw new InputError(`There is a segment between ${quoted(from)} and ${quoted(to)} already.`);
	const laid = {...scenario, segments: [...scenario.segments, newSegment(scenario, ends, minutes)]};
	return finished(withWaysTo(withWaysTo(laid, from, to), to, from), `added the segment ${from}–${to}`);
}

/** Takes both directions away, also where each has its own entry. */
export function deleteSegment(scenario: Scenario, ends: Ends): NetworkEdit {
	const [from, to] = ends;
	const entries = segmentsBetween(scenario, ends);
	const lifted = {...scenario, segments: scenario.segments.filter(segment => !entries.includes(segment))};
	const after = withoutWaysTo(withoutWaysTo(lifted, from, to), to, from);
	return finished(after, `deleted the segment ${from}–${to}`, lossesBetween(scenario, after, 0));
}

export function setEveryTrack(scenario: Scenario, track: 'single' | 'double'): NetworkEdit {
	const segments = scenario.segments.map(({singleTrack: _, ...segment}) =>
		track === 'single' ? {...segment, singleTrack: true} : segment,
	);
	return finished({...scenario, segments}, `made every segment ${track} track`);
}

const partCount = (scenario: Scenario): number => connectedParts(neighboursOf(scenario)).length;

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
