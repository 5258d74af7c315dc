import fc from 'fast-check';
import {expect, test} from 'vitest';
import {operatingViolations} from '../../source/check/checker.js';
import {loadTimetable} from '../../source/files/load-timetable.js';
import {InputError} from '../../source/formats/text/input-error.js';
import {sheetLines} from '../../source/formats/text/sheet.js';
import {modelOf} from '../../source/model/compile.js';
import type {Scenario} from '../../source/model/scenario.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {forAll, railway, worked} from '../support/railways.js';
import {anyDamage, expressRun, fileWith, refusal} from './samples.js';

const {scenario, timetable} = expressRun(['Liège', 'Huy', '007']);
const csv = `train,type,station,arrival,departure,arrival_time,departure_time
F1,fast,Liège,0,0,23:58,23:58
F1,fast,007,3,4,00:01,00:02
F1,fast,Liège,7,8,00:05,00:06
S1,slow,Huy,0,8,23:58,00:06
`;
const [header, ...rows] = csv.trim().split('\n');
const read = (content: string | Buffer, within: Scenario = scenario) =>
	loadTimetable(fileWith('t.csv', content), within);
const withoutSlots = csv.replace(/^((?:[^,]*,){3})[^,]*,[^,]*,/gm, '$1');

test('the runs between stops are filled in, and said', () => {
	expect(read(csv)).toEqual({
		...timetable,
		assumptions: ['F1 runs Liège [1] Huy [1] 007, from 23:59.', 'F1 runs 007 [1] Huy [1] Liège, from 00:03.'],
	});
});

test.each<[string, string | Buffer]>([
	['semicolons and CRLF', `sep=;\n${csv.replaceAll(',', ';')}`.replaceAll('\n', '\r\n')],
	['tabs in UTF-16', Buffer.from(`\ufeff${csv.replaceAll(',', '\t')}`, 'utf16le')],
	['Windows-1252', Buffer.from(csv, 'latin1')],
	['a title and empty rows', `Monday,,,\n,,,\n${csv},,,,,,\n`],
	['spaces and quotes', csv.replace(/[^,\n]+/g, ' "$&" ')],
	[
		'other headings and a column of notes',
		csv
			.replace('train', 'Train')
			.replaceAll('_t', ' T')
			.replace(/^(?=.)/gm, 'x,'),
	],
	['sorted rows', [header, rows[2], rows[1], rows[3], rows[0]].join('\n')],
	['a name made a number, and another in capitals', csv.replace('007', '7').replace('Huy', 'HUY')],
	['times with seconds', csv.replace(/:\d\d/g, '$&:00')],
	['AM and PM', csv.replaceAll('23:58', '11:58 PM').replace(/00(:\d\d)/g, '12$1:00 AM')],
	['a time that lost its format', csv.replaceAll('23:58', '0.998611111')],
	['clock times alone, past midnight', withoutSlots],
	['hours past 24', withoutSlots.replaceAll(',00:', ',24:')],
])('a file with %s reads the same', (_, content) => {
	expect(read(content).blocks).toEqual(timetable.blocks);
});

test('clock times alone run on over several days', () => {
	const days = {...railway('A B', 'A-B:1', {slow: 1, timeSlots: 2000}), startTime: '06:00'};
	const {trains} = placesOf({
		scenario: days,
		timetable: read('train,type,station,arrival,departure\nS1,slow,A,06:00,05:00\nS1,slow,B,07:00,15:19', days),
	});
	expect([trains[0].places.lastIndexOf(0), trains[0].places.indexOf(1)]).toEqual([1380, 1500]);
});

test('a guess gives way to another train, and a train without rows stays out on the line', () => {
	const line = railway('A b C', 'A-B:1 B-C:1', {fast: 1, slow: 2, timeSlots: 6});
	const stops = 'train,type,station,arrival,departure\nF1,fast,A,0,0\nF1,fast,C,5,5\nS1,slow,B,0,1\nS1,slow,C,4,4';
	const filled = read(stops, line);
	expect(operatingViolations(modelOf(line), placesOf({scenario: line, timetable: filled}))).toEqual([]);
	expect(filled.blocks[0]).toEqual(worked(line, {F1: 'A AB AB AB BC C'}).blocks[0]);
	expect(filled.assumptions?.at(-1)).toMatch(/^S2 runs \w \[6\] \w \(it has no stop\), from slot 0.$/);
});

test('a run in the file holds until an edit of its stops outdates it', () => {
	const line = railway('A b C', 'A-B:1 B-C:1', {fast: 1, timeSlots: 6});
	const arriving = (slot: number) =>
		read(`train,type,station,arrival,departure,run_before\nF1,fast,A,0,0\nF1,fast,C,${slot},5,A [2] B [1] C`, line);
	expect(arriving(4)).toEqual({...worked(line, {F1: 'A AB AB BC C C'}), assumptions: []});
	expect(arriving(3)).toEqual({
		...worked(line, {F1: 'A AB BC C C C'}),
		assumptions: ['F1 runs A [1] B [1] C (the run in the file does not fit the stops), from slot 1.'],
	});
});

test.each([
	['A,0,0\nS1,slow,B,2,9', 'running-time'],
	['A,0,0\nS1,slow,C,7,9', 'stopping'],
	['A,0,0\nS1,slow,B,1,9', 'continuity'],
	['A,0,0\nS1,slow,B,9,9', 'delay'],
])('the stops %j are left to break the rule %s', (stops, rule) => {
	const line = railway('A b C', 'A-B:3 B-C:3', {slow: 1, delayLimit: 100});
	const filled = read(`train,type,station,arrival,departure\nS1,slow,${stops}`, line);
	expect(
		operatingViolations(modelOf(line), placesOf({scenario: line, timetable: filled})).map(violation => violation.rule),
	).toEqual([rule]);
});

test.each([
	[csv.replace('Huy', 'Huyy'), '5: unknown station "Huyy"; did you mean "Huy"?'],
	[
		csv.replace('3,4', '2,4'),
		'3: arrival is slot 2, which is 00:00, but arrival_time is 00:01; change both, or clear one',
	],
	[csv.replace('3,4,00:01,00:02', '4,3'), '3: departure, in slot 3, is before arrival, in slot 4'],
	[csv.replace('3,4,00:01,00:02', '3,7'), '4: F1 arrives in slot 7, but its stop on line 3 lasts until slot 7'],
	[csv.replace('0,8', '0,9'), "5: departure is in slot 9, but the scenario's last slot is 8"],
	[csv.replace('3,4', '3.5,4'), '3: arrival must be a slot, a whole number from 0 in plain digits, not "3.5"'],
	[csv.replace('00:01', '00:01:30'), '3: arrival_time must be a time in whole minutes, such as 06:30, not "00:01:30"'],
	[csv.replace('fast,007', 'slow,007'), '3: F1 is slow here, but fast on line 2'],
	[csv.replace('station', 'staton'), '1: unknown column "staton"; did you mean "station"?'],
	[csv.replace('Huy', '"Huy'), '5: a quote is never closed'],
	[`${header},run_before\n${rows[1]},Liège [3] 007`, '2: there is no segment from "Liège" to "007"'],
	[`${header},run_before\n${rows[1]},Huy [3]`, '2: a run is stations with the slots between them'],
	['from,to,minutes\nA,B,3\n', '1: this is no timetable'],
	[[header, ...Array.from({length: 5000}, (_, k) => `T${k},slow,Huy,0,0`)].join('\n'), '1002: too many trains'],
])('a fault is named with its line (%#)', async (content, cause) => {
	expect(await refusal(() => read(content))).toEqual([expect.stringContaining(cause)]);
});

test('stops that no track joins are refused', async () => {
	const oneWay = railway('A B', 'A>B:1', {slow: 1});
	expect(
		await refusal(() => read('train,type,station,arrival,departure\nS1,slow,B,0,1\nS1,slow,A,5,9', oneWay)),
	).toEqual(['S1 is at no stop in slot 2, but no track leads from "B" to "A"']);
});

test('rows keep their lines however the text is cut, also inside a cell of several lines', () => {
	const text = 'a,"one\r\ntwo"\r\n\r\n'.repeat(20_000);
	const found = [...sheetLines(text.match(/.{1,7001}/gs) ?? [], ',', 't.csv')];
	expect(found).toEqual(Array.from({length: 20_000}, (_, k) => ({cells: ['a', 'one\ntwo'], line: 3 * k + 2})));
});

test('any bytes give a whole timetable or a clear error', () => {
	const sound = Buffer.from(
		csv.replace('_time\n', '_time,run_before\n').replace('00:02', '00:02,Liège [1] Huy [1] 007'),
	);
	forAll(fc.noShrink(anyDamage(sound)), 400, (bytes: Buffer) => {
		try {
			expect(
				operatingViolations(modelOf(scenario), placesOf({scenario, timetable: read(bytes)})).filter(
					({rule}) => rule === 'horizon',
				),
			).toEqual([]);
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			expect(error.message).not.toMatch(/undefined|NaN/);
		}
	});
});
