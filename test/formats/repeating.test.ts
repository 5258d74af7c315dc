import {parse} from 'csv-parse/sync';
import {strFromU8, unzipSync} from 'fflate';
import {expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {loadFile} from '../../source/files/load.js';
import {loadTimetable} from '../../source/files/load-timetable.js';
import {joinedUp, panelsOf, tracer} from '../../source/formats/export/diagram.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {passingPoints} from '../../source/formats/export/passing.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {withSegment} from '../../source/model/scenario.js';
import {movementsOf} from '../../source/timetable/movements.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {worked} from '../support/railways.js';
import {expressRun, fileWith, refusal, valley} from './samples.js';

/** Two trains on single track from A to C, which pass at the loop B and swap places each period. A slot is 30 seconds. */
function shuttles(slotsAtEnd = 1, timeSlots = 9): Solution {
	const period = (5 + slotsAtEnd) / 2;
	const scenario = {
		...valley,
		startTime: '06:00',
		slotSeconds: 30 as const,
		stations: [
			{name: 'A', size: 'big' as const, capacity: 1, lat: 50, lon: 4},
			{name: 'B', size: 'big' as const, capacity: 2, passengers: false},
			{name: 'C', size: 'big' as const, capacity: 1, lat: 51, lon: 4},
		],
		segments: ['A', 'C'].map(from => ({from, to: 'B', minutes: 1, singleTrack: true})),
		trains: {slow: 2, fast: 0},
		timeSlots,
		timeWait: 0.5,
		timeWindow: period,
		extensions: {...valley.extensions, period},
	};
	const rows = {S1: `${'A '.repeat(slotsAtEnd)}AB AB B BC BC`, S2: `${'C '.repeat(slotsAtEnd)}CB CB B BA BA`};
	return {scenario, timetable: worked(scenario, rows, train => 1 - train)};
}

const run = shuttles();
const csv = String(await exportTimetable('csv', run));
const readCsv = (text: string) => loadTimetable(fileWith('t.csv', text), run.scenario);

test('JSON holds one period with next, and a file of version 2 opens', async () => {
	const saved = String(await exportTimetable('json', run));
	expect(JSON.parse(saved)).toMatchObject({version: 2, trains: [{next: 'S2', positions: {length: 6}}, {next: 'S1'}]});
	expect(loadFile(fileWith('t.json', saved))).toMatchObject(run);
	expect(loadFile('test/formats/fixtures/timetable-version-2.json')).toMatchObject(run);
});

test('without a period there is no next, and without any newer key the version stays 1', () => {
	const {scenario, timetable} = expressRun();
	const json = timetableJson({
		scenario,
		timetable: {...timetable, blocks: timetable.blocks.map(block => ({...block, next: 'F1'}))},
	});
	expect([json.version, JSON.stringify(json).includes('next')]).toEqual([1, false]);
	expect(timetableJson({scenario: withSegment(scenario, 0, {headway: 0}), timetable}).version).toBe(2);
});

test.each([null, 'S9', 'S1', {}])('a next of %j is left for the checker', next => {
	const json = JSON.stringify(timetableJson(run)).replace('"next":"S2"', `"next":${JSON.stringify(next)}`);
	const timetable = loadTimetable(fileWith('t.json', json), run.scenario);
	expect(checkTimetable(run.scenario, timetable)).toMatchObject([{rule: 'period'}]);
});

test('CSV follows each train for two periods at least, with seconds on the clock', async () => {
	const brief = String(await exportTimetable('csv', shuttles(1, 1)));
	expect(brief.split('\n').slice(0, 6)).toEqual([
		'train,type,station,arrival,departure,arrival_time,departure_time,next',
		'S1,slow,A,0,0,06:00:00,06:00:00,S2',
		'S1,slow,B,3,3,06:01:30,06:01:30,S2',
		'S1,slow,C,6,6,06:03:00,06:03:00,S2',
		'S1,slow,B,9,9,06:04:30,06:04:30,S2',
		'S2,slow,C,0,0,06:00:00,06:00:00,S1',
	]);
	expect(readCsv(brief).blocks).toEqual(run.timetable.blocks);
});

test.each([
	['without next', csv.replace(/,(next|S\d)$/gm, '')],
	['with a wrong next', csv.replace(/S2$/gm, 'S1')],
	['with clock times alone', csv.replace(/,\d+,\d+,/g, ',,,')],
])('CSV %s folds back into the period', (_, text) => {
	expect(text).not.toBe(csv);
	expect(readCsv(text).blocks).toEqual(run.timetable.blocks);
});

test.each([
	[
		csv.replace('A,12,12,06:06:00,06:06:00', 'A,12,13,,'),
		/^6: .* not repeat every 3 minutes: S1 is in A at 06:06:30, but S2/,
	],
	[csv.replace(/^S\d,slow,\w,(6|9|1\d),.*\n/gm, ''), /^these times end within the first period of 3 minutes/],
	[csv.replace('3,3,06:01:30', ',3,06:01:20'), /^3: arrival must be a time in steps of 30 seconds/],
	[csv.replace('06:01:30,S2', '06:01:30,S1'), /^3: next is "S1" here, but "S2" in an earlier row/],
])('an edited CSV is refused with its cause (%#)', async (text, cause) => {
	expect(await refusal(() => readCsv(text))).toEqual([expect.stringMatching(cause)]);
});

test('the SVG shades single track, and marks each time that the trains pass', async () => {
	const svg = String(await exportTimetable('svg', run));
	// One of each is in the legend.
	expect([svg.match(/<rect x=/g)?.length, svg.match(/<circle/g)?.length]).toEqual([3, 4]);
	expect(svg).toMatch(/font-style="italic"[^>]*>B</);
	const lines = movementsOf(run)
		.byTrain.map(tracer(run.scenario, panelsOf(run.scenario, 0, 100)))
		.flatMap(joinedUp);
	expect(passingPoints(lines).map(point => point.map(Math.round).join())).toEqual(['3,50', '9,50', '15,50']);
	expect(String(await exportTimetable('svg', expressRun()))).not.toMatch(/<circle|single track/);
});

test('lines pass where they cross, not where they only meet or start together', () => {
	const line = (...heights: number[]) => heights.map((height, slot) => [slot, height] as const);
	expect(passingPoints([line(0, 30), line(10, 0)])).toEqual([[0.25, 7.5]]);
	expect(passingPoints([line(0, 10, 10, 20), line(20, 10, 10, 0)])).toEqual([[1.5, 10]]);
	expect(passingPoints([line(0, 10, 0), line(20, 10, 20)])).toEqual([]);
	expect(passingPoints([line(10, 10, 20), line(10, 10, 0)])).toEqual([]);
});

type Rows = Record<string, string>[];

async function feedOf(solution: Solution): Promise<Record<string, Rows>> {
	const zip = await exportTimetable('gtfs', solution, {timeZone: 'UTC', today: new Date('2026-01-01')});
	const files = Object.entries(unzipSync(zip as Uint8Array));
	return Object.fromEntries(
		files.map(([name, bytes]) => [name.replace('.txt', ''), parse(strFromU8(bytes), {columns: true})]),
	);
}

/** Every trip of the calendar's first days, in seconds from its first midnight. */
function tripsOver(days: number, feed: Record<string, Rows>) {
	const seconds = (time: string): number => time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
	return Array.from({length: days}, (_, day) => day)
		.flatMap(day =>
			feed.trips.flatMap(({service_id, block_id}, k) => {
				if (service_id !== (feed.calendar_dates?.[day].service_id ?? 'daily')) return [];
				const [from, to] = feed.stop_times.slice(2 * k, 2 * k + 2);
				const [leaves, arrives] = [from.departure_time, to.arrival_time].map(time => day * 86_400 + seconds(time));
				return [{block: block_id, from: from.stop_id, leaves, arrives}];
			}),
		)
		.sort((a, b) => a.leaves - b.leaves);
}

function overlapsIn(trips: ReturnType<typeof tripsOver>) {
	const busyUntil = new Map<string, number>();
	return trips.filter(({block, leaves, arrives}) => {
		const overlaps = leaves < (busyUntil.get(block) ?? 0);
		busyUntil.set(block, arrives);
		return overlaps;
	});
}

test('a trip that is still under way when its block starts the next day gets a block of its own', async () => {
	const {scenario: short} = shuttles(59);
	const scenario = {...short, travelDuration: 40, segments: short.segments.map(own => ({...own, singleTrack: false}))};
	// A day is an odd number of periods, so S2 ends it crawling towards A, and starts the next one leaving C.
	const times = (place: string, count: number): string => new Array(count).fill(place).join(' ');
	const rows = {S1: `${times('BA', 5)} ${times('A', 57)} AB AB`, S2: `BC BC C CB CB ${times('BA', 59)}`};
	const timetable = worked(scenario, rows, train => 1 - train);
	const feed = await feedOf({scenario, timetable});
	expect(feed.trips.some(({block_id}) => block_id.endsWith('-last'))).toBe(true);
	expect(overlapsIn(tripsOver(2, feed))).toEqual([]);
});
