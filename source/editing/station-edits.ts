import {InputError, quoted} from '../formats/text/input-error.js';
import type {Scenario, Segment, Station} from '../model/scenario.js';
import {
	type Ends,
	finished,
	indexOfStation,
	type NetworkEdit,
	namesIn,
	neighbourNames,
	newSegment,
	requireFreeName,
	segmentsAt,
	segmentsBetween,
	withNeighbourReplaced,
	withoutWaysTo,
	withWaysTo,
} from './network-edit.js';
import {usualPlatforms} from './new-line.js';
import {lossesBetween} from './segment-edits.js';
import {minutesProblem, slotInMinutes} from './typed-values.js';

const newStation = (name: string): Station => ({name, size: 'big', capacity: usualPlatforms});

/** A station so many minutes from another: beyond the end of a line, or else on a branch. */
export function addStation(scenario: Scenario, at: string, name: string, minutes: number): NetworkEdit {
	const index = indexOfStation(scenario, at);
	requireFreeName(name, namesIn(scenario));
	// The views draw a line from the end that is listed first, and it should not turn over.
	const isFirst = index === 0 && neighbourNames(scenario, at).length === 1;
	const segment = newSegment(scenario, isFirst ? [name, at] : [at, name], minutes);
	const stations = isFirst ? [newStation(name), ...scenario.stations] : [...scenario.stations, newStation(name)];
	const segments = isFirst ? [segment, ...scenario.segments] : [...scenario.segments, segment];
	const notes = scenario.stations[index].lat === undefined ? [] : ['It has no coordinates.'];
	return finished(withWaysTo({...scenario, stations, segments}, at, name), `added ${name} next to ${at}`, notes);
}

/** The most minutes from a segment's start at which a station can go. A segment of one slot has to grow. */
export const furthestSplit = (scenario: Scenario, {minutes}: Segment): number =>
	Math.max(slotInMinutes(scenario), minutes - slotInMinutes(scenario));

/** Two segments in place of one, the first with this share of its times. Each lasts at least a slot. */
function split(segment: Segment, name: string, share: number, slot: number): Segment[] {
	const parts = (minutes: number): number[] => {
		const first = Math.max(slot, Math.min(slot * Math.round((share * minutes) / slot), minutes - slot));
		return [first, Math.max(slot, minutes - first)];
	};
	const {fastMinutes, usualMinutes, usualFastMinutes} = segment;
	return parts(segment.minutes).map((minutes, k) => {
		const fast = fastMinutes && Math.min(parts(fastMinutes)[k], minutes);
		const usual = usualMinutes && Math.max(parts(usualMinutes)[k], minutes);
		const usualFast =
			usual && usualFastMinutes && Math.min(usual, Math.max(parts(usualFastMinutes)[k], fast ?? minutes));
		return {
			...segment,
			...(k === 0 ? {to: name} : {from: name}),
			minutes,
			...(fast && {fastMinutes: fast}),
			...(usual && {usualMinutes: usual}),
			...(usualFast && {usualFastMinutes: usualFast}),
		};
	});
}

function positionBetween(one: Station, other: Station, share: number): Pick<Station, 'lat' | 'lon'> {
	if (one.lat === undefined || one.lon === undefined || other.lat === undefined || other.lon === undefined) return {};
	const between = (a: number, b: number): number => Number((a + share * (b - a)).toFixed(5)) + 0;
	return {lat: between(one.lat, other.lat), lon: between(one.lon, other.lon)};
}

type Insertion = {
	readonly name: string;
	/** From the segment's `from`; where each direction has an entry, from the first of the ends given. */
	readonly minutes: number;
	/** A place to pass, without passengers. */
	readonly isLoop: boolean;
};

/** Splits a segment at a new station. Where each direction has its own minutes, both are split in the same proportion. */
export function insertStation(scenario: Scenario, ends: Ends, {name, minutes, isLoop}: Insertion): NetworkEdit {
	const entries = segmentsBetween(scenario, ends);
	const measured = entries.find(entry => entry.from === ends[0]) ?? entries[0];
	const {from, to} = measured;
	const slot = slotInMinutes(scenario);
	requireFreeName(name, namesIn(scenario));
	const problem = minutesProblem(String(minutes), slot, furthestSplit(scenario, measured));
	if (problem) throw new InputError(problem);

	const share = minutes / Math.max(measured.minutes, 2 * slot);
	const segments = scenario.segments.flatMap(segment =>
		entries.includes(segment) ? split(segment, name, segment.from === from ? share : 1 - share, slot) : segment,
	);
	const [start, end] = [from, to].map(station => indexOfStation(scenario, station));
	const station = {
		...newStation(name),
		...positionBetween(scenario.stations[start], scenario.stations[end], share),
		...(isLoop && {passengers: false}),
	};
	const stations = scenario.stations.toSpliced(Math.max(start, end), 0, station);
	const laid = withNeighbourReplaced({...scenario, stations, segments}, from, to, name);
	const hasGrown = entries.some(entry => entry.minutes === slot);
	return finished(
		withNeighbourReplaced(laid, to, from, name),
		`inserted ${name} between ${from} and ${to}`,
		hasGrown ? [`The segment was too short to split, so it now takes ${2 * slot} min.`] : [],
	);
}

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
