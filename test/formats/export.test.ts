import {readFileSync} from 'node:fs';
import {strFromU8, unzipSync} from 'fflate';
import {expect, test} from 'vitest';
import {loadFile} from '../../source/files/load.js';
import {loadTimetable} from '../../source/files/load-timetable.js';
import {joinedUp, panelsOf, tracer} from '../../source/formats/export/diagram.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {branchesOf} from '../../source/model/branches.js';
import {movementsOf} from '../../source/timetable/movements.js';
import {expressRun, fileWith, refusal} from './samples.js';

const run = expressRun();
const saved = String(await exportTimetable('json', run));

test('a saved timetable opens again as it was', () => {
	expect(loadFile(fileWith('saved.json', saved))).toMatchObject({format: 'timetable', ...run});
});

test('files saved by version 0.1 still open', () => {
	const fixture = (name: string) => loadFile(`test/formats/fixtures/${name}`);
	expect(fixture('scenario-0.1.yaml').scenario).toEqual(run.scenario);
	expect(fixture('timetable-0.1.json')).toMatchObject(run);
});

test('a timetable from a newer version says so', async () => {
	const newer = readFileSync('test/formats/fixtures/timetable-0.1.json', 'utf8').replace(
		'"version": 1',
		'"version": 4',
	);
	expect(await refusal(() => loadFile(fileWith('saved.json', newer)))).toEqual([
		expect.stringContaining('saved by a newer railsat'),
	]);
});

test('a timetable that breaks a rule is neither opened nor exported', async () => {
	const {timetable, warnings, scenario} = loadFile(fileWith('saved.json', saved), {timeWait: 3});
	expect([timetable, warnings]).toEqual([
		undefined,
		[expect.stringContaining('F1 arrives in C at 00:01 and leaves at 00:02')],
	]);
	expect(await refusal(() => exportTimetable('csv', {...run, scenario}))).toEqual([
		expect.stringMatching(/^not exported: F1 arrives in C/),
	]);
});

test('positions that name no place are refused', async () => {
	const file = fileWith(
		't.json',
		'{"trains": [{"type": "fast", "positions": ["a", ["A", "C"], null]}, {"positions": []}]}',
	);
	expect(await refusal(() => loadTimetable(file, run.scenario))).toEqual([
		'train F1, slot 0: unknown station "a"; did you mean "A"?',
		'train F1, slot 1: there is no segment from "A" to "C"',
		'train F1, slot 2: a position is a station, or a segment as a pair of stations',
		'train 2: type must be slow or fast',
	]);
});

test('CSV lists each stop, and no name becomes a formula', async () => {
	expect(await exportTimetable('csv', expressRun(['=1+1', 'Huy;=2', '@Liège, Nord']))).toBe(
		[
			'\ufefftrain,type,station,arrival,departure,arrival_time,departure_time',
			"F1,fast,'=1+1,0,0,23:58,23:58",
			'F1,fast,"\'@Liège, Nord",3,4,00:01,00:02',
			"F1,fast,'=1+1,7,8,00:05,00:06",
			'S1,slow,"Huy;=2",0,8,23:58,00:06\n',
		].join('\n'),
	);
});

test('GTFS has a trip each way, with times past 24:00', async () => {
	const zip = await exportTimetable('gtfs', run, {timeZone: 'Europe/Brussels', today: new Date('2026-01-01')});
	const tables = Object.entries(unzipSync(zip as Uint8Array)).map(([name, bytes]) => [
		name,
		strFromU8(bytes).trim().split('\n').slice(1),
	]);
	expect(Object.fromEntries(tables)).toEqual({
		'agency.txt': ['railsat,railsat,https://example.com/,Europe/Brussels'],
		'stops.txt': ['station1,A,50.000000,4.000000', 'station2,B,50.010000,4.000000', 'station3,C,50.020000,4.000000'],
		'routes.txt': ['fast,railsat,Fast,2'],
		'trips.txt': ['fast,daily,train1-1,C,F1-1,train1', 'fast,daily,train1-2,A,F1-2,train1'],
		'stop_times.txt': [
			'train1-1,23:58:00,23:58:00,station1,1',
			'train1-1,24:01:00,24:01:00,station3,2',
			'train1-2,24:02:00,24:02:00,station3,1',
			'train1-2,24:05:00,24:05:00,station1,2',
		],
		'calendar.txt': ['daily,1,1,1,1,1,1,1,20260101,20261231'],
	});
});

test('GTFS names the stations that lack coordinates', async () => {
	const stations = run.scenario.stations.with(1, {name: 'B', size: 'small', capacity: 1});
	expect(await refusal(() => exportTimetable('gtfs', {...run, scenario: {...run.scenario, stations}}))).toEqual([
		'GTFS needs the coordinates of every station; add lat and lon to 1 station: "B"',
	]);
});

test('in SVG no name becomes markup', async () => {
	const svg = await exportTimetable('svg', expressRun(['<script>', 'a&b', '"C"']));
	for (const name of ['&#60;script&#62;', 'a&#38;b', '&#34;C&#34;']) expect(svg).toContain(`>${name}</text>`);
	expect(svg).not.toContain('<script');
});

test('the diagram is level at a stop and passes a station between two slots', () => {
	const trace = tracer(run.scenario, panelsOf(run.scenario, 0, 100));
	const points = joinedUp(trace(movementsOf(run).byTrain[0])).flat();
	expect(points.map(([slot, height]) => `${slot},${Math.round(height)}`).join(' ')).toBe(
		'0,0 0,0 1.5,50 3,100 4,100 5.5,50 7,0 8,0',
	);
});

test('every link of a network lies on one branch', () => {
	const links = (pairs: string) => pairs.split(' ').map(([from, to]) => ({from: +from, to: +to}));
	expect(branchesOf(7, links('01 12 23 34 25'))).toEqual([[0, 1, 2, 3, 4], [2, 5], [6]]);
	const [ring, ...others] = branchesOf(4, links('01 12 23 30'));
	expect([new Set(ring).size, ring.length, others]).toEqual([4, 5, []]);
});
