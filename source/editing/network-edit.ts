import {counted, listed} from '../common/words.js';
import {validateScenario} from '../formats/scenario/validate.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {readClock} from '../formats/text/values.js';
import {connectedParts, neighboursOf} from '../model/connections.js';
import {type Rename, renamedBy, withStationNames} from '../model/renaming.js';
import type {Scenario, Segment, Station} from '../model/scenario.js';
import {usualPlatforms} from './new-line.js';
import {minutesProblem, nameProblem, slotInMinutes, stationNameProblem} from './typed-values.js';

// What the edits of a network have in common. Each gives a valid scenario, or throws an InputError that says why not.

export type NetworkEdit = {
	readonly scenario: Scenario;
	/** What was done, such as "added the station C". */
	readonly summary: string;
	/** Whatever else came of it, in sentences. */
	readonly notes: readonly string[];
};

/** The two stations of a segment, in either order. */
export type Ends = readonly [string, string];

export function finished(scenario: Scenario, summary: string, notes: readonly string[] = []): NetworkEdit {
	const [problem] = validateScenario(scenario);
	if (problem) throw new InputError(problem);
	return {scenario, summary, notes};
}

export const namesIn = ({stations}: Scenario): string[] => stations.map(({name}) => name);

function indexOfStation(scenario: Scenario, name: string): number {
	const index = namesIn(scenario).indexOf(name);
	if (index < 0) throw new InputError(`There is no station ${quoted(name)}.`);
	return index;
}

function requireFreeName(name: string, taken: readonly string[]): void {
	const problem = stationNameProblem(name, taken);
	if (problem) throw new InputError(problem);
}

export const segmentsAt = ({segments}: Scenario, name: string): Segment[] =>
	segments.filter(({from, to}) => from === name || to === name);

export const neighbourNames = (scenario: Scenario, name: string): string[] => [
	...new Set(segmentsAt(scenario, name).map(({from, to}) => (from === name ? to : from))),
];

/** One entry, or two where each direction has its own. Throws when there is none. */
function segmentsBetween(scenario: Scenario, [one, other]: Ends): Segment[] {
	const found = segmentsAt(scenario, one).filter(({from, to}) => (from === one ? to : from) === other);
	if (found.length === 0) throw new InputError(`There is no segment between ${quoted(one)} and ${quoted(other)}.`);
	return found;
}

type Ways = NonNullable<Station['through']>;

/** Changes a station's `through` list, if it has one. */
const withWaysAt = (scenario: Scenario, name: string, change: (ways: Ways) => Ways): Scenario => ({
	...scenario,
	stations: scenario.stations.map(station =>
		station.name === name && station.through ? {...station, through: change(station.through)} : station,
	),
});

/** What led through a station to one neighbour leads to another instead. */
const withNeighbourReplaced = (scenario: Scenario, name: string, old: string, fresh: string): Scenario =>
	withWaysAt(scenario, name, ways => ways.map(([a, b]) => [a === old ? fresh : a, b === old ? fresh : b]));

const withoutWaysTo = (scenario: Scenario, name: string, gone: string): Scenario =>
	withWaysAt(scenario, name, ways => ways.filter(way => !way.includes(gone)));

/** A `through` list that left out a new neighbour would let no train reach it. */
function withWaysTo(scenario: Scenario, name: string, fresh: string): Scenario {
	const others = neighbourNames(scenario, name).filter(other => other !== fresh);
	return withWaysAt(scenario, name, ways => [...ways, ...others.map(other => [other, fresh] as const)]);
}

/** New track is single where all that it joins is. */
function newSegment(scenario: Scenario, [from, to]: Ends, minutes: number): Segment {
	const joined = [from, to].flatMap(name => segmentsAt(scenario, name));
	const isSingle = joined.length > 0 && joined.every(({singleTrack}) => singleTrack);
	return {from, to, minutes, ...(isSingle && {singleTrack: true})};
}

// Edits that change what things are called, and so rule no timetable out.

export function renameStation(scenario: Scenario, rename: Rename): NetworkEdit {
	const [old, fresh] = rename;
	requireFreeName(fresh, namesIn(scenario).toSpliced(indexOfStation(scenario, old), 1));
	return finished(withStationNames(scenario, renamedBy([rename])), `renamed ${old} to ${fresh}`);
}

export function nameScenario(scenario: Scenario, name: string): NetworkEdit {
	const problem = nameProblem(name);
	if (problem) throw new InputError(problem);
	return finished({...scenario, name}, `named the scenario ${name}`);
}

export function setStartTime(scenario: Scenario, typed: string): NetworkEdit {
	const startTime = readClock(/^\d\d?$/.test(typed) ? `${typed}:00` : typed);
	if (!startTime || !/^([01]\d|2[0-3]):[0-5]\d$/.test(startTime))
		throw new InputError(`${quoted(typed)} is no time of day. Type one from 00:00 to 23:59.`);
	return finished({...scenario, startTime}, `set the start time to ${startTime}`);
}

export const unsetStartTime = ({startTime: _, ...scenario}: Scenario): NetworkEdit =>
	finished(scenario, 'unset the start time');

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
function lossesBetween(before: Scenario, after: Scenario, segments: number): string[] {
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
