import {InputError, quoted} from '../formats/text/input-error.js';
import type {Scenario, Segment} from '../model/scenario.js';
import {lossesBetween} from './losses.js';
import {
	finished,
	indexOfStation,
	type NetworkEdit,
	neighbourNames,
	segmentsAt,
	withNeighbourReplaced,
	withoutWaysTo,
} from './network-edit.js';

/** One segment in place of two in a row. It is as restrictive as the worse of them. */
function joinedUp(scenario: Scenario, from: string, to: string, [first, second]: readonly Segment[]): Segment {
	const fast = ({fastMinutes, minutes}: Segment): number => fastMinutes ?? minutes;
	const usual = ({usualMinutes, minutes}: Segment): number => usualMinutes ?? minutes;
	const usualFast = (part: Segment): number => part.usualFastMinutes ?? usual(part);
	const [one, other] = [first, second].map(({headway = scenario.headway}) => headway);
	const hasOwnHeadway = (first.headway ?? second.headway) !== undefined && one !== undefined && other !== undefined;
	return {
		from,
		to,
		minutes: first.minutes + second.minutes,
		...((first.oneWay || second.oneWay) && {oneWay: true}),
		...((first.fastMinutes ?? second.fastMinutes) !== undefined && {fastMinutes: fast(first) + fast(second)}),
		...((first.usualMinutes ?? second.usualMinutes) !== undefined && {usualMinutes: usual(first) + usual(second)}),
		...((first.usualFastMinutes ?? second.usualFastMinutes) !== undefined && {
			usualFastMinutes: usualFast(first) + usualFast(second),
		}),
		...((first.singleTrack || second.singleTrack) && {singleTrack: true}),
		...(hasOwnHeadway && {headway: Math.max(one, other)}),
	};
}

/** The segments that would take a station's place: none unless it lies between two others that are not joined yet. */
export function bypassOf(scenario: Scenario, name: string): Segment[] {
	const neighbours = neighbourNames(scenario, name);
	if (neighbours.length !== 2 || neighbourNames(scenario, neighbours[0]).includes(neighbours[1])) return [];
	const own = segmentsAt(scenario, name);
	const leading = (start: string, end: string): Segment[] =>
		own.filter(({from, to, oneWay}) => (from === start && to === end) || (!oneWay && from === end && to === start));
	const directions = own.some(({oneWay}) => oneWay) ? [neighbours, neighbours.toReversed()] : [neighbours];
	return directions.flatMap(([from, to]) => {
		const parts = [...leading(from, name), ...leading(name, to)];
		return parts.length === 2 ? [joinedUp(scenario, from, to, parts)] : [];
	});
}

function withoutPairsOf(scenario: Scenario, name: string): Scenario {
	const {promises = [], ridership = [], ...rest} = scenario;
	const stays = ({from, to}: {from: string; to: string}): boolean => from !== name && to !== name;
	return {
		...rest,
		...(promises.some(stays) && {promises: promises.filter(stays)}),
		...(ridership.some(stays) && {ridership: ridership.filter(stays)}),
	};
}

/** Deletes a station and all that names it. The line stays whole where the station had two neighbours. */
export function deleteStation(scenario: Scenario, name: string): NetworkEdit {
	const index = indexOfStation(scenario, name);
	if (scenario.stations.length === 1)
		throw new InputError(`${quoted(name)} is the only station. Add another first, or rename it.`);
	const [own, bypass] = [segmentsAt(scenario, name), bypassOf(scenario, name)];
	const segments = scenario.segments.flatMap(segment => {
		if (segment === own[0]) return bypass;
		return own.includes(segment) ? [] : [segment];
	});
	let after = withoutPairsOf({...scenario, stations: scenario.stations.toSpliced(index, 1), segments}, name);
	const neighbours = neighbourNames(scenario, name);
	for (const [k, neighbour] of neighbours.entries()) {
		after =
			bypass.length > 0
				? withNeighbourReplaced(after, neighbour, name, neighbours[1 - k])
				: withoutWaysTo(after, neighbour, name);
	}
	const joined = bypass.slice(0, 1).map(({from, to, minutes}) => `${from} to ${to} now takes ${minutes} min.`);
	const losses = lossesBetween(scenario, after, bypass.length > 0 ? 0 : own.length);
	return finished(after, `deleted ${name}`, [...joined, ...losses]);
}
