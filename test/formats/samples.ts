import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import {afterAll} from 'vitest';
import {validateScenario} from '../../source/files/load.js';
import {InputError} from '../../source/formats/text/input-error.js';
import {tidyName} from '../../source/formats/text/spelling.js';
import {positionsOf} from '../../source/model/positions.js';
import {defaultExtensions, type Scenario} from '../../source/model/scenario.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {tripsOn} from '../support/railways.js';

const root = mkdtempSync(path.join(tmpdir(), 'railsat-test-'));
afterAll(() => rmSync(root, {recursive: true, force: true}));

/** A new folder with these files in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
	const folder = mkdtempSync(path.join(root, 'case-'));
	for (const [name, content] of Object.entries(files)) {
		mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
		writeFileSync(path.join(folder, name), content);
	}
	return folder;
}

export const fileWith = (name: string, content: string | Uint8Array): string =>
	path.join(folderWith({[name]: content}), name);

/** The problems that an action is refused with, as `line: cause`. */
export async function refusal(action: () => unknown): Promise<string[]> {
	try {
		await action();
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		return error.problems.map(({line, message}) => (line ? `${line}: ${message}` : message));
	}
	throw new Error('It was not refused');
}

export const valley: Scenario = {
	stations: [
		{name: 'Liège', size: 'big', capacity: 2},
		{name: 'Huy', size: 'small', capacity: 1},
	],
	segments: [{from: 'Liège', to: 'Huy', minutes: 3}],
	trains: {slow: 1, fast: 0},
	timeSlots: 30,
	timeWait: 1,
	timeWindow: 10,
	travelDuration: 5,
	extensions: defaultExtensions,
};

export const valleyYaml = `stations:
  - name: Liège
    capacity: 2
  - {name: Huy, size: small}
segments:
  - {from: Liège, to: Huy, minutes: 3}
trains: {slow: 1}
timeSlots: 30
timeWait: 1
timeWindow: 10
travelDuration: 5
`;

/** An express from the first station through the second to the third and back, beside a spare. It promises nothing. */
export function expressRun(names = ['A', 'B', 'C']): Solution {
	const stations = names.map(
		(name, g) => ({name, size: g === 1 ? 'small' : 'big', capacity: 1, lat: 50 + g / 100, lon: 4}) as const,
	);
	const segments = [0, 1].map(g => ({from: names[g], to: names[g + 1], minutes: 1}));
	const scenario = {...valley, stations, segments, trains: {slow: 1, fast: 1}, startTime: '23:58', timeSlots: 9};
	const timetable = tripsOn(
		scenario,
		positionsOf([
			{type: 'fast', places: [0, 3, 5, 2, 2, 6, 4, 0, 0]},
			{type: 'slow', places: new Array(9).fill(1)},
		]),
	);
	return {scenario, timetable};
}

const awkward = [
	'No',
	'null',
	'~',
	'1',
	'007',
	'1e3',
	'1.0',
	'true',
	'a: b',
	'#1',
	'- x',
	'*a',
	'"q"',
	"it's",
	'{x}',
	'<<',
	'東京',
	'a, b',
	'__proto__',
];
const anyName = fc.oneof(
	fc.constantFrom(...awkward),
	fc.string({unit: 'grapheme', minLength: 1, maxLength: 8}).map(tidyName),
);
const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({min, max});

export const anyScenario: fc.Arbitrary<Scenario> = fc
	.record({
		title: fc.record(
			{name: anyName, description: fc.constantFrom('One line.', 'Two\nlines: # both'), startTime: fc.constant('06:05')},
			{requiredKeys: [], noNullPrototype: true},
		),
		names: fc.uniqueArray(anyName, {minLength: 1, maxLength: 4}),
		numbers: fc.array(between(1, 9), {minLength: 12, maxLength: 12}),
		located: fc.boolean(),
		delayLimit: fc.option(between(0, 200)),
	})
	.map(
		({title, names, numbers: n, located, delayLimit}): Scenario => ({
			...title,
			stations: names.map((name, g) => ({
				name,
				size: n[g] > 4 ? 'big' : 'small',
				capacity: n[g],
				...(located && {lat: 50.125, lon: -n[g] / 1e7}),
			})),
			segments: names
				.slice(1)
				.map((to, g) => ({from: names[g], to, minutes: n[g + 4], ...(n[g] % 2 === 0 && {oneWay: true})})),
			trains: {slow: n[7] - 1, fast: n[8] - 1},
			timeSlots: n[9] * 10,
			timeWait: n[10] - 1,
			timeWindow: n[11],
			travelDuration: n[0],
			extensions: {slidingWindows: n[1] > 4, nbChange: n[2] % 3, delayLimit, endMargin: n[3] > 4},
		}),
	)
	.filter(scenario => validateScenario(scenario).length === 0);

/** A sound file with some bytes changed, put in or cut out; or bytes with no sense at all. */
export function anyDamage(sound: Uint8Array): fc.Arbitrary<Buffer> {
	const patch = fc.oneof(
		fc.uint8Array({maxLength: 3}).map(bytes => Buffer.from(bytes)),
		fc
			.constantFrom(
				...'{ } [ ] : , " \n \t - & * &a *a ? | > # ! !!set % --- @ 0 -1 1e99 null __proto__ constructor <<:'.split(
					' ',
				),
			)
			.map(text => Buffer.from(text)),
	);
	const damaged = fc.array(fc.tuple(between(0, sound.length), between(0, 6), patch), {minLength: 1, maxLength: 4});
	return fc.oneof(
		{weight: 1, arbitrary: fc.uint8Array({maxLength: 200}).map(bytes => Buffer.from(bytes))},
		{
			weight: 6,
			arbitrary: damaged.map(edits =>
				edits.reduce<Buffer>(
					(bytes, [at, cut, put]) => Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)]),
					Buffer.from(sound),
				),
			),
		},
	);
}
