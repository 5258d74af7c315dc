import type * as z from 'zod/mini';
import {isRecord} from '../../common/collections.js';
import type {Scenario, Segment, Station} from '../../model/scenario.js';
import {InputError, type Problem, quoted} from '../text/input-error.js';
import {nameKey} from '../text/spelling.js';
import {isAmbiguousNumber} from '../text/values.js';
import {entryNouns, linkInWords, networkFaults, pairFaults, recordsIn, sizeFaults} from './consistency.js';
import type {Draft, Fault, Path} from './draft.js';
import {operatingFaults} from './operating-faults.js';
import {pairsError, scenarioSchema} from './schema.js';
import {timeScaleOf} from './slot-length.js';

const valueAt = (value: unknown, path: Path): unknown =>
	path.reduce((inner, key) => (inner as Record<string | number, unknown> | undefined)?.[key], value);

/** `the station "A"`, `the segment from "A" to "B"`; by number where the names are not to be had. */
function itemInWords(value: unknown, [list, index]: Path): string {
	const item = valueAt(value, [list, index]);
	const {name, from, to} = isRecord(item) ? item : ({} as Record<string, unknown>);
	if (list === 'stations')
		return name && typeof name === 'string' ? `the station ${quoted(name)}` : `station ${+index + 1}`;
	const named = from && to && typeof from === 'string' && typeof to === 'string';
	return named ? linkInWords(String(list), {from, to}) : `${entryNouns[list]} ${+index + 1}`;
}

const examples: Record<string, string> = {
	stations: '{name: A, size: big, capacity: 2}',
	segments: '{from: A, to: B, minutes: 3}',
	promises: '{from: A, to: B, timeWindow: 15}',
	ridership: '{from: A, to: B, trips: 1200}',
	trains: '{slow: 2, fast: 1}',
	extensions: '{slidingWindows: true, nbChange: 1}',
};

function faultOf(issue: z.core.$ZodIssue, draft: unknown): Fault {
	const path = issue.path as Path;
	const value = valueAt(draft, path);
	const item = typeof path[1] === 'number' ? itemInWords(draft, path) : undefined;
	const subject = path.length >= 3 ? `${path[2]} of ${item}` : (item ?? String(path.at(-1) ?? 'the scenario'));
	if (issue.code === 'unrecognized_keys') return {path, message: `${subject} has the unknown key ${issue.keys[0]}`};
	if (value === undefined && path.length > 3) return {path, message: `${subject} ${pairsError}`};
	if (value === undefined) return {path, message: `${subject} is missing`};
	if (issue.code === 'invalid_type' && issue.expected === 'object') {
		return {path, message: `${subject} must be keys and values, such as ${examples[path[0]]}`};
	}
	if (typeof value === 'string' && issue.code === 'invalid_type' && isAmbiguousNumber(value)) {
		return {
			path,
			message: `${subject} is ambiguous: write ${quoted(value)} without a point or a comma, or with fewer decimals`,
		};
	}
	const found =
		typeof value === 'number' ? `, not ${value}` : typeof value === 'string' && value && `, not ${quoted(value)}`;
	return {path, message: `${subject} ${issue.message}${found || ''}`};
}

function inspect({value, lines, faults: known}: Draft): {scenario?: Scenario; faults: Fault[]} {
	const lineOf = (path: Path): number | undefined =>
		lines.has(path.join('.')) || path.length === 0 ? lines.get(path.join('.')) : lineOf(path.slice(0, -1));
	const {data, error} = scenarioSchema(timeScaleOf(value.slotSeconds)).safeParse(value);
	// A misspelt key is one fault, not an unknown key and a missing one.
	const suggested = new Set(known.map(({path, meant}) => [...path, meant].join('.')));
	const issues = new Map(error?.issues.toReversed().map(issue => [issue.path.join('.'), issue]));
	const faults = [
		...known,
		...[...issues].flatMap(([path, issue]) => (suggested.has(path) ? [] : [faultOf(issue, value)])).reverse(),
		...networkFaults(value, lineOf),
		...operatingFaults(value, lineOf),
		...pairFaults(value),
		...(data ? sizeFaults(data) : []),
	].map(fault => ({...fault, line: fault.line ?? lineOf(fault.path)}));
	faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
	if (!data || faults.length > 0) return {faults};
	const {$schema: _, ...scenario} = data;
	const segments = data.segments.map(({oneWay, ...segment}) => (oneWay ? {...segment, oneWay} : segment));
	const promises = data.promises?.map(({oneWay, ...promise}) => (oneWay ? {...promise, oneWay} : promise));
	return {scenario: {...scenario, segments, ...(promises && {promises})}, faults};
}

/** Lets an entry or a `through` list name a station in another case, where only one station can be meant. */
function respellStations({value, lines}: Draft, file: string): Problem[] {
	const names = new Set(recordsIn<Station>(value.stations).map(([, {name}]) => String(name)));
	const byKey = new Map<string, string | undefined>();
	for (const name of names) byKey.set(nameKey(name), byKey.has(nameKey(name)) ? undefined : name);
	const warnings = new Map<string, Problem>();
	const respelt = (typed: unknown, path: Path): unknown => {
		if (typeof typed !== 'string' || names.has(typed)) return typed;
		const meant = byKey.get(nameKey(typed));
		if (meant === undefined) return typed;
		const message = `${quoted(typed)} is read as the station ${quoted(meant)}`;
		if (!warnings.has(typed)) warnings.set(typed, {file, line: lines.get(path.join('.')), message});
		return meant;
	};
	for (const [g, station] of recordsIn<Station>(value.stations)) {
		if (!Array.isArray(station.through)) continue;
		station.through = station.through.map((pair: unknown, k) =>
			Array.isArray(pair) ? pair.map(end => respelt(end, ['stations', g, 'through', k])) : pair,
		);
	}
	for (const list of Object.keys(entryNouns)) {
		for (const [k, entry] of recordsIn<Segment>(value[list])) {
			for (const end of ['from', 'to'] as const) entry[end] = respelt(entry[end], [list, k]);
		}
	}
	return [...warnings.values()];
}

/** The scenario that a draft stands for; throws with all of its faults. */
export function finishDraft(draft: Draft, file: string): {scenario: Scenario; warnings: Problem[]} {
	const warnings = respellStations(draft, file);
	const {scenario, faults} = inspect(draft);
	if (!scenario) throw new InputError(faults.map(({line, message}) => ({file, line, message})));
	return {scenario, warnings};
}

/** What is wrong with a scenario that was made or changed in memory; nothing when it is valid and within the limits. */
export const validateScenario = (scenario: Scenario): string[] =>
	inspect({value: scenario, lines: new Map(), faults: []}).faults.map(({message}) => message);
