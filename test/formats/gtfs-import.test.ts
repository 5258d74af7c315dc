import {strToU8, zipSync} from 'fflate';
import iconv from 'iconv-lite';
import {describe, expect, test} from 'vitest';
import {importNetwork, SeveralParts} from '../../source/feeds/import.js';
import {readScenario} from '../../source/files/read-content.js';
import type {Scenario} from '../../source/model/scenario.js';
import {imported, tracks} from './feed-imports.js';
import {type FeedPlan, feedFiles} from './feeds.js';
import {fileWith, folderWith, refusal} from './samples.js';

const big = ({stations}: Scenario): string[] =>
	stations.flatMap(({name, size}) => (size === 'big' ? [name] : [])).sort();

const zip = (files: Record<string, string>, folder = ''): Uint8Array =>
	zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, strToU8(text)])));

const line = {stations: {A: 0, B: 3, C: 4}, trips: ['A 0 B 5 C 7', 'C 10 B 12 A 17']};
const files = feedFiles(line);
const each = (change: (text: string) => string | Buffer) =>
	folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)])));

describe('track', () => {
	test('a minute of each run goes to the station, and ends are big', async () => {
		const {scenario, text} = await importNetwork(folderWith(files));
		expect([tracks(scenario), big(scenario)]).toEqual([
			['A-B 4', 'B-C 1'],
			['A', 'C'],
		]);
		expect(scenario.stations[1]).toMatchObject({name: 'B', lat: 0, lon: 0.026978});
		expect(readScenario(text, 's.yaml').scenario).toEqual(scenario);
		expect(text).toMatch(/^# What was assumed:$/m);
	});

	test('an express hop is no track, and its calls are big', async () => {
		const stations = {A: 0, B: 2, C: 4, D: 6, E: 8};
		const scenario = await imported({stations, trips: ['A 0 B 3 C 6 D 9 E 12', 'E 0 C 4 A 8']});
		expect([tracks(scenario), big(scenario)]).toEqual([
			['A>B 2', 'B-C 2', 'B>A 2', 'C>D 2', 'D-E 2', 'D>C 2'],
			['A', 'C', 'E'],
		]);
	});

	test.each<[string, FeedPlan, string[]]>([
		[
			'an express round a bend is no track',
			{stations: {A: 0, B: [1, 2], C: 2}, trips: ['A 0 B 5 C 10', 'C 0 A 9']},
			['A-B 4', 'B-C 4'],
		],
		[
			'a shortcut across a bend is one',
			{stations: {A: 0, B: [1, 2], C: 2}, trips: ['A 0 B 5 C 10 A 14', 'C 0 B 5 A 10', 'A 0 C 4']},
			['A-B 4', 'A-C 3', 'B-C 4'],
		],
		[
			'so is each side of a flat triangular junction',
			{stations: {A: 0, B: [2, 0.5], C: 3}, trips: ['A 0 B 4 A 8', 'B 0 C 3 B 6', 'A 0 C 5 A 10']},
			['A-B 3', 'A-C 4', 'B-C 2'],
		],
		[
			'an express may run along two stopping lines',
			{stations: {A: 0, B: 2, C: 4, D: 6}, trips: ['A 0 B 3 C 6', 'C 0 D 3', 'D 0 A 7']},
			['A-B 2', 'B-C 2', 'C-D 2'],
		],
		[
			'a one-way loop stays one-way',
			{stations: {A: 0, B: [1, 2], C: 2}, trips: ['A 0 B 3 C 6 A 9']},
			['A>B 2', 'B>C 2', 'C>A 2'],
		],
		['a line with no way back gets one', {...line, trips: ['A 0 B 5 C 7']}, ['A-B 4', 'B-C 1']],
		['times may pass 24:00', {...line, trips: ['A 958 B 963 C 966']}, ['A-B 4', 'B-C 2']],
		['empty times are shared by distance', {...line, trips: ['A 0 B - C 12']}, ['A-B 8', 'B-C 2']],
		[
			'platforms of one name are one station when near',
			{stations: {A: 0, B1: 3, B2: 3.1, C: 4}, trips: ['A 0 B1 5', 'B2 0 C 2']},
			['A-B 4', 'B-C 1'],
		],
		[
			'and two when far',
			{stations: {A: 0, B1: 3, B2: -3}, trips: ['red: A 0 B1 5', 'blue: A 0 B2 3']},
			['A-B (Line blue) 2', 'A-B (Line red) 4'],
		],
	])('%s', async (_, plan, expected) => {
		expect(tracks(await imported(plan))).toEqual(expected);
	});

	test('a parent station joins its platforms, whatever their names', async () => {
		const own = feedFiles({stations: {A: 0, North: 3, South: 3, Hall: 3, C: 4}, trips: ['A 0 North 5', 'South 0 C 2']});
		own['stops.txt'] = own['stops.txt'].replace(/^(North|South).*/gm, '$&,Hall');
		expect(tracks((await importNetwork(folderWith(own))).scenario)).toEqual(['A-Hall 4', 'C-Hall 1']);
	});

	test('a point where nobody boards or alights is no station', async () => {
		const passing = {...files, 'stop_times.txt': files['stop_times.txt'].replace(/,B,2$/gm, '$&,1,1')};
		expect(tracks((await importNetwork(folderWith(passing))).scenario)).toEqual(['A-C 6']);
	});

	test('a trip in frequencies.txt weighs as often as it runs', async () => {
		const own = feedFiles({stations: {A: 0, B: 3}, trips: ['A 0 B 5', 'A 0 B 5', 'A 0 B 9']});
		own['frequencies.txt'] = 'trip_id,start_time,end_time,headway_secs\nt2,24:00:00,25:00:00,600\n';
		expect(tracks((await importNetwork(folderWith(own))).scenario)).toEqual(['A-B 7']);
	});
});

test.each<[string, () => string]>([
	['zipped', () => fileWith('feed.zip', zip(files))],
	['in a folder inside the zip', () => fileWith('feed', zip({...files, '._stops.txt': 'debris'}, 'gtfs/'))],
	[
		'with byte-order marks and quoted headers',
		() => each(text => `\ufeff${text.replace(/^.*/, header => header.replace(/\w+/g, '"$&"'))}`),
	],
	[
		'with CRLF, spaces and longer rows',
		() => each(text => text.replaceAll(',', ', ').replaceAll('\n', ',,,,\r\n\r\n')),
	],
	['with every field quoted', () => each(text => text.replace(/[^,\n]+/g, '"$&"'))],
	['with a line break in a late quoted field', () => each(text => `${text.trimEnd()},,,"two\nlines"\n`)],
	['with old Mac line ends', () => each(text => text.replaceAll('\n', '\r'))],
	['in UTF-16', () => each(text => iconv.encode(text, 'utf-16le', {addBOM: true}))],
	['with whole numbers as 2.0', () => each(text => text.replace(/,\d$/gm, '$&.0'))],
	[
		'with its rows in any order',
		() =>
			each(text =>
				text.replace(
					/\n.*/s,
					rows =>
						`\n${rows
							.split('\n')
							.sort((a, b) => a.slice(-3).localeCompare(b.slice(-3)))
							.join('\n')}`,
				),
			),
	],
])('a feed %s reads the same', async (_, make) => {
	expect(tracks((await importNetwork(make())).scenario)).toEqual(['A-B 4', 'B-C 1']);
});

describe('choices', () => {
	const mixed = {
		stations: {A: 0, B: 3, C: 6, X: 20, Y: 22},
		trips: ['rail: A 0 B 5', 'bus: B 0 C 9', 'metro: X 0 Y 3'],
		types: {bus: 700, metro: 401},
	};

	test('unconnected parts are listed, and one can be taken', async () => {
		await expect(imported(mixed)).rejects.toThrow(SeveralParts);
		await expect(imported(mixed)).rejects.toMatchObject({
			parts: [
				{label: 'Line metro (X to Y)', stations: 2},
				{label: 'Line rail (A to B)', stations: 2},
			],
		});
		expect(tracks(await imported(mixed, {part: 2}))).toEqual(['A-B 4']);
		expect(await refusal(() => imported(mixed, {part: 3}))).toEqual(['there is no part 3: the network has 2 parts']);
	});

	test('routes are chosen by id or name', async () => {
		expect(tracks(await imported(mixed, {routes: ['rail', 'line BUS']}))).toEqual(['A-B 4', 'B-C 8']);
		expect(await refusal(() => imported(mixed, {routes: ['metor']}))).toEqual([
			'has no route "metor"; did you mean "metro"?',
		]);
		expect(await refusal(() => imported({...line, types: {main: 3}}))).toEqual([
			expect.stringMatching(/no rail routes.*--routes/),
		]);
	});
});

test('a zip that would unpack past the limit is refused unread', async () => {
	const bytes = Buffer.from(zip(files));
	bytes.writeUInt32LE(0xf0000000, bytes.lastIndexOf('PK\x01\x02') + 24);
	expect(await refusal(() => importNetwork(fileWith('feed.zip', bytes)))).toEqual([
		expect.stringContaining('unpacked size is 2,048 MB'),
	]);
});
