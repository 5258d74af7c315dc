import {statSync} from 'node:fs';
import {parse} from 'csv-parse/sync';
import {stringify} from 'csv-stringify/sync';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {operatingViolations} from '../../source/check/checker.js';
import {loadFile} from '../../source/files/load.js';
import {loadTimetable} from '../../source/files/load-timetable.js';
import {writeAtomic} from '../../source/files/write.js';
import {stopTimesCsv} from '../../source/formats/export/csv.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {fileLimits} from '../../source/formats/text/file-limits.js';
import {parseLargeJson} from '../../source/formats/timetable/large-json.js';
import {modelOf} from '../../source/model/compile.js';
import {type TrainType, trainTypes} from '../../source/model/fleet.js';
import {placeOfTrack, trackAt} from '../../source/model/network.js';
import {positionsOf, type Row} from '../../source/model/positions.js';
import {type Scenario, withSegment, withStation} from '../../source/model/scenario.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {forAll, railway, scenarios, tripsOn, withTrainNames} from '../support/railways.js';
import {expressRun, fileWith, refusal} from './samples.js';

/** A train that starts anywhere, dawdles, turns back and runs through stations as the dice say. */
function wander(scenario: Scenario, type: TrainType, slots: number, below: (count: number) => number): number[] {
	const {railway: network} = modelOf(scenario);
	const places: number[] = [];
	for (let place = below(network.placeCount); places.length < slots; ) {
		const track = trackAt(network, place);
		const wanted = network.leastStay[type][place] + [0, 0, 0, 1, 3, 99][below(6)];
		places.push(...new Array(Math.min(wanted, network.longestStay[place])).fill(place));
		const station = track?.to ?? place;
		const runsThrough = network.runsThrough[type][station] && below(4) > 0;
		const onward = network.leaving[station];
		place = track && !runsThrough ? station : placeOfTrack(network, onward[below(onward.length)]);
	}
	return places.slice(0, slots);
}

/** A wandering train; with a period, one to three that follow each other, to stand in the rows from `first` on. */
function rota(scenario: Scenario, type: TrainType, first: number, below: (count: number) => number): Row[] {
	const {repeats, slots} = modelOf(scenario).clock;
	if (!repeats) return [{type, places: wander(scenario, type, slots, below)}];
	const length = 1 + below(3);
	const round = wander(scenario, type, length * slots, below);
	return Array.from({length}, (_, k) => ({
		type,
		places: round.slice(k * slots, (k + 1) * slots),
		next: first + ((k + 1) % length),
	}));
}

/** Some of each operating rule, and in half of the cases a period. */
function withOperatingRules(plain: Scenario, below: (count: number) => number): Scenario {
	const sometimes = <Value extends object>(value: Value) => below(3) === 0 && value;
	const singleAt = new Set(plain.stations.filter(() => below(2) === 0).map(({name}) => name));
	const stations = plain.stations.map(station => {
		const neighbours = plain.segments.filter(({from}) => from === station.name).map(({to}) => to);
		return {
			...station,
			...sometimes({passengers: false}),
			...sometimes(below(2) === 0 ? {canTurn: false} : {turnRound: 1 + below(2)}),
			...sometimes({through: neighbours.length > 1 ? [[neighbours[0], neighbours[1]] as const] : []}),
		};
	});
	const segments = plain.segments.map(segment => ({
		...segment,
		singleTrack: singleAt.has(segment.from) && singleAt.has(segment.to),
		...sometimes({fastMinutes: 1}),
		...sometimes({headway: below(3)}),
	}));
	const extensions = {...plain.extensions, ...(below(2) === 0 && {period: 1 + below(9)})};
	return {...plain, ...sometimes({slotSeconds: 30 as const}), startTime: '23:55', stations, segments, extensions};
}

/** As many wandering trains as fit, whatever service they give. */
function crowded(offered: Scenario, below: (count: number) => number): Solution {
	const rows: Row[] = [];
	const solutionOf = (some: typeof rows): Solution => {
		const fast = some.filter(({type}) => type === 'fast').length;
		const scenario = {...offered, timeWindow: offered.timeSlots, trains: {fast, slow: some.length - fast}};
		return {scenario, timetable: tripsOn(scenario, positionsOf(some))};
	};
	for (const type of trainTypes(offered.trains)) {
		const tries = Array.from({length: 10}, () => rota(offered, type, rows.length, below));
		const fitting = tries.find(more => {
			const {scenario, timetable} = solutionOf([...rows, ...more]);
			return operatingViolations(modelOf(scenario), placesOf({scenario, timetable})).length === 0;
		});
		if (fitting) rows.push(...fitting);
	}
	return solutionOf(rows);
}

const draws = fc.tuple(
	scenarios({stations: 5, trains: 6, minutes: 3, slots: [4, 30]}),
	fc.infiniteStream(fc.noBias(fc.nat())).map(dice => (count: number) => dice.next().value % count),
);
const solutions = draws.map(([scenario, below]) => crowded(scenario, below));
const railwaySolutions = draws.map(([scenario, below]) => crowded(withOperatingRules(scenario, below), below));

const csvOf = async (solution: Solution): Promise<string> => String(await exportTimetable('csv', solution));

test.each([
	['the plain rules', solutions],
	["a real railway's rules", railwaySolutions],
])('any timetable under %s reads back from CSV exactly', (_, drawn) => {
	forAll(drawn, 150, (solution: Solution) => {
		const file = fileWith('t.csv', String(stopTimesCsv(solution)));
		expect(loadTimetable(file, solution.scenario).blocks).toEqual(solution.timetable.blocks);
	});
});

test('stops alone, as version 0.1 wrote them, get runs that keep the rules', () => {
	forAll(solutions, 150, (solution: Solution) => {
		const rows: string[][] = parse(String(stopTimesCsv(solution)));
		const stops = rows.filter(([, , station]) => station !== '').map(row => row.slice(0, 5));
		const timetable = loadTimetable(fileWith('t.csv', stringify(stops)), solution.scenario);
		expect(operatingViolations(modelOf(solution.scenario), placesOf({...solution, timetable}))).toEqual([]);
	});
});

const fork = railway('A2 j B2 C2 d', 'A-J:2 J-B:2 J-C:2 A-D:3 D-B:3', {fast: 2});
const forkWithLoop = withStation(fork, 1, {capacity: 2});

test.each([
	['goes round a junction', withStation(fork, 1, {through: [['A', 'C']]}), 'F1,A,0,0 F1,B,9,9 F2,C,0,9'],
	['does not turn where it cannot', withStation(fork, 2, {canTurn: false}), 'F1,C,0,9 F2,B,3,3'],
	['takes the fast time', withSegment(fork, 0, {fastMinutes: 1}), 'F1,A,0,0 F1,B,4,9 F2,C,0,9'],
	['waits for single track', withSegment(forkWithLoop, 2, {singleTrack: true}), 'F1,A,0,0 F1,C,8,9 F2,C,0,0 F2,J,3,9'],
	['waits for a platform', withSegment(fork, 2, {singleTrack: true}), 'F1,A,0,0 F1,C,8,9 F2,J,0,3 F2,B,6,9'],
])('a run that is filled in %s', (_, scenario, stops) => {
	const rows = stops.split(' ').map(row => `${row},fast`);
	const timetable = loadTimetable(
		fileWith('t.csv', ['train,station,arrival,departure,type', ...rows].join('\n')),
		scenario,
	);
	expect(operatingViolations(modelOf(scenario), placesOf({scenario, timetable}))).toEqual([]);
	expect(timetable.assumptions?.join()).not.toContain('no run that keeps the rules');
});

test.each([
	[['=1+1', "'=1+1", "''=1+1"]],
	[['a, "b"', 'x [2] y', '"']],
	[['007', '7', 'sep=;']],
	[['train', 'a\\"[', 'A; B|C']],
	[['😀'.repeat(200), '東'.repeat(200), '－1']],
])('the names %j read back, in stops and in runs', async names => {
	const {scenario} = expressRun(names);
	const timetable = tripsOn(
		scenario,
		positionsOf([
			{type: 'fast', places: [0, 3, 3, 5, 2, 6, 6, 4, 0]},
			{type: 'slow', places: [4, 4, 4, 4, 4, 4, 0, 3, 1]},
		]),
	);
	const csv = await csvOf({scenario, timetable});
	expect(csv).toContain('run_before');
	expect(loadTimetable(fileWith('t.csv', csv), scenario).blocks).toEqual(timetable.blocks);
});

test('CSV refuses two trains of one name, which it could not tell apart', async () => {
	const {scenario, timetable} = expressRun();
	expect(await refusal(() => csvOf({scenario, timetable: withTrainNames(timetable, () => 'X')}))).toEqual([
		'CSV needs a name for each train, and two are called "X"',
	]);
});

/** A week of shuttling among stations with the longest names: more than a scenario's size in either format. */
function longWeek(): Solution {
	const {scenario} = expressRun(['é', 'ж', '東'].map(letter => letter.repeat(200)));
	const round = [0, 3, 1, 5, 2, 6, 1, 4];
	const shuttle = (offset: number) => Array.from({length: 10_080}, (_, slot) => round[(slot + offset) % round.length]);
	const stations = scenario.stations.map(station => ({...station, capacity: 2}));
	return {
		scenario: {...scenario, stations, trains: {slow: 8, fast: 0}, timeSlots: 10_080, timeWindow: 10_080},
		timetable: tripsOn(scenario, positionsOf(round.map((_, offset) => ({type: 'slow', places: shuttle(offset)})))),
	};
}

test.each(['json', 'csv'] as const)('a week of long names reads back from %s', async format => {
	const {scenario, timetable} = longWeek();
	const file = fileWith(`week.${format}`, '');
	await writeAtomic(file, await exportTimetable(format, {scenario, timetable}), {overwrite: true});
	expect(statSync(file).size).toBeGreaterThan(fileLimits.scenarioBytes);
	const read = format === 'json' ? loadFile(file).timetable : loadTimetable(file, scenario);
	expect(read?.blocks).toEqual(timetable.blocks);
});

test("a saved timetable in UTF-16 is not held to a scenario's size", async () => {
	const run = expressRun();
	const padded = String(await exportTimetable('json', run)).replace('"trains": [', `${' '.repeat(6 * 2 ** 20)}$&`);
	expect(loadFile(fileWith('t.json', Buffer.from(`\ufeff${padded}`, 'utf16le')))).toMatchObject(run);
});

test('JSON in pieces reads as it does whole, wherever it is cut', () => {
	const positions = Array.from({length: 3000}, (_, k) => [['a"]', 'b\\'], '"positions": [', 7][k % 3]);
	const json = {trains: [{positions}, {positions: []}, {name: '"positions": [1]', positions}]};
	const text = JSON.stringify(json, undefined, 1);
	forAll(fc.integer({min: 1000, max: 50_000}), 30, (length: number) => {
		expect(parseLargeJson(text.match(new RegExp(`.{1,${length}}`, 'gs')) ?? [], 't.json')).toEqual(json);
	});
});

function* endless(start: string, piece: string): Generator<string> {
	for (yield start; ; ) yield piece.repeat(2 ** 16);
}

test.each([
	[endless('{"trains": [{"positions": [', '"A",'), 'the limit is 2,000,000 positions'],
	[endless('{"description": "', 'and so on '), 'repeated positions aside, is 48 MB'],
	[['{"trains": [{"positions": ["A", "B'], 'train 1, slot 1: a position is expected, but the file ends'],
	[['{"trains": [{"positions": ["A"]}'], 'not valid JSON'],
])('JSON in pieces is refused as soon as it goes wrong (%#)', async (pieces, cause) => {
	expect(await refusal(() => parseLargeJson(pieces, 't.json'))).toEqual([expect.stringContaining(cause)]);
});
