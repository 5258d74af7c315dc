import {validateScenario} from '../formats/scenario/validate.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {readClock} from '../formats/text/values.js';
import {type Rename, renamedBy, withStationNames} from '../model/renaming.js';
import type {Scenario, Segment, Station} from '../model/scenario.js';
import {nameProblem, stationNameProblem} from './typed-values.js';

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

export function indexOfStation(scenario: Scenario, name: string): number {
	const index = namesIn(scenario).indexOf(name);
	if (index < 0) throw new InputError(`There is no station ${quoted(name)}.`);
	return index;
}

export function requireFreeName(name: string, taken: readonly string[]): void {
	const problem = stationNameProblem(name, taken);
	if (problem) throw new InputError(problem);
}

export const segmentsAt = ({segments}: Scenario, name: string): Segment[] =>
	segments.filter(({from, to}) => from === name || to === name);

export const neighbourNames = (scenario: Scenario, name: string): string[] => [
	...new Set(segmentsAt(scenario, name).map(({from, to}) => (from === name ? to : from))),
];

/** One entry, or two where each direction has its own. Throws when there is none. */
export function segmentsBetween(scenario: Scenario, [one, other]: Ends): Segment[] {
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
export const withNeighbourReplaced = (scenario: Scenario, name: string, old: string, fresh: string): Scenario =>
	withWaysAt(scenario, name, ways => ways.map(([a, b]) => [a === old ? fresh : a, b === old ? fresh : b]));

export const withoutWaysTo = (scenario: Scenario, name: string, gone: string): Scenario =>
	withWaysAt(scenario, name, ways => ways.filter(way => !way.includes(gone)));

/** A `through` list that left out a new neighbour would let no train reach it. */
export function withWaysTo(scenario: Scenario, name: string, fresh: string): Scenario {
	const others = neighbourNames(scenario, name).filter(other => other !== fresh);
	return withWaysAt(scenario, name, ways => [...ways, ...others.map(other => [other, fresh] as const)]);
}

/** New track is single where all that it joins is. */
export function newSegment(scenario: Scenario, [from, to]: Ends, minutes: number): Segment {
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
