import {parse} from 'csv-parse/sync';
import {strFromU8, unzipSync} from 'fflate';
import {describe, expect, test} from 'vitest';
import {importPublished} from '../../source/feeds/published/published.js';
import {loadFile} from '../../source/files/load.js';
import {loadTimetable} from '../../source/files/load-timetable.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {inkOf} from '../../source/formats/export/svg-shapes.js';
import {modelOf} from '../../source/model/compile.js';
import {clockTime} from '../../source/model/time-words.js';
import {lineName, tripName} from '../../source/timetable/line-words.js';
import {linesOf} from '../../source/timetable/lines.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {fileWith, folderWith} from './samples.js';

/** Each half hour from 08:00, Red goes from the Hill to the Port and runs on as Blue, which comes back. */
const departures = [8 * 60, 8.5 * 60, 9 * 60, 9.5 * 60];
const time = (minutes: number): string => clockTime(60 * minutes);
const trips = departures.flatMap((start, k) => [
	{id: `red-${k}`, route: 'R', sign: 'Port via Town', name: `10${k}`, start, stops: ['hill-1', 'town-s', 'port']},
	{id: `blue-${k}`, route: 'B', sign: 'Hill', name: '', start: start + 15, stops: ['port', 'town-n', 'hill-2']},
]);
const tables = {
	agency: ['agency_id,agency_name,agency_url,agency_timezone', 'V,Valley Rail,https://valley.example/,Asia/Tokyo'],
	routes: [
		'route_id,agency_id,route_short_name,route_long_name,route_type,route_color,route_text_color',
		'R,V,Red,Harbour line,1,EE0011,FFFFFF',
		'B,V,,Blue,2,#0000aa,no colour',
	],
	stops: [
		'stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station',
		'hill,Hill,35,139,1,',
		'hill-1,Hill 1,35,139,0,hill',
		'hill-2,Hill 2,35,139,0,hill',
		'town-s,Town Southbound,35.02,139,,',
		'town-n,Town Northbound,35.02,139,,',
		'port,Port,35.04,139,,',
	],
	trips: [
		'route_id,service_id,trip_id,trip_headsign,trip_short_name',
		...trips.map(({route, id, sign, name}) => `${route},day,${id},${sign},${name}`),
	],
	stop_times: [
		'trip_id,arrival_time,departure_time,stop_id,stop_sequence',
		...trips.flatMap(({id, start, stops}) =>
			stops.map((stop, k) => `${id},${time(start + 5 * k)},${time(start + 5 * k)},${stop},${k + 1}`),
		),
	],
	calendar_dates: ['service_id,date,exception_type', 'day,20260302,1'],
};
const folder = folderWith(
	Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`${name}.txt`, rows.join('\n')])),
);
const hours = {date: '2026-03-02', from: '08:00', to: '10:00'};

/** Imported, saved, and opened again. */
async function reopened(options = {}, edit = (_json): void => {}) {
	const imported = await importPublished(folder, {...hours, ...options});
	const json = JSON.parse(String(await exportTimetable('json', imported)));
	edit(json);
	const {scenario, saved} = loadFile(fileWith('saved.json', JSON.stringify(json)));
	return {imported, scenario, timetable: saved};
}

describe.each([
	['in its hours', {}],
	['as one period', {period: 30}],
])('a published timetable %s', async (_, options) => {
	const solution = await reopened(options);

	test('opens with the trips that were saved', () => {
		expect(solution.timetable.blocks).toEqual(solution.imported.timetable.blocks);
		expect(solution.timetable.feed).toEqual(solution.imported.timetable.feed);
	});

	test("is exported with the feed's zone, date, ids, names and colours", async () => {
		const zip = (await exportTimetable('gtfs', solution)) as Uint8Array;
		const files = unzipSync(zip);
		const rows = (name: string): Record<string, string>[] => parse(strFromU8(files[`${name}.txt`]), {columns: true});
		const lines = (name: string): string[] => strFromU8(files[`${name}.txt`]).trim().split('\n').sort();
		expect(lines('agency')).toEqual(tables.agency.toSorted());
		expect(rows('calendar')).toMatchObject([{start_date: '20260302', end_date: '20260302', monday: '1'}]);
		expect(lines('routes').slice(0, 2)).toEqual(['B,V,,Blue,2,0000aa,', 'R,V,Red,Harbour line,1,EE0011,FFFFFF']);
		expect(lines('stop_times')).toEqual(tables.stop_times.toSorted());
		expect(
			rows('trips')
				.map(row => [row.trip_id, row.route_id, row.trip_headsign, row.trip_short_name])
				.sort(),
		).toEqual(trips.map(({id, route, sign, name}) => [id, route, sign, name]).sort());
		expect(rows('stops')).toHaveLength(6);
		expect(rows('stops')).toContainEqual(
			expect.objectContaining({stop_id: 'hill-2', stop_name: 'Hill 2', parent_station: 'hill'}),
		);
		const again = await importPublished(fileWith('again.zip', zip), {...hours, ...options});
		expect(again.timetable.blocks).toEqual(solution.imported.timetable.blocks);
	});

	test('has lines with the names and colours of its routes', async () => {
		const names = linesOf(solution).map(line => lineName(modelOf(solution.scenario), line));
		expect(names.sort()).toEqual(['Blue (Port → Hill)', 'Red (Hill → Port)']);
		const svg = String(await exportTimetable('svg', solution));
		expect(
			[...svg.matchAll(/h24" fill="none" stroke="(#\w+)"[^>]*>\n<text[^>]*>(\w+)/g)]
				.map(([, ...entry]) => entry)
				.sort(),
		).toEqual([
			['#0000aa', 'Blue'],
			['#EE0011', 'Red'],
		]);
		expect(String(await exportTimetable('html', solution))).toMatch(/Trip<.*>100<.*>103<.*\n.*Sign<.*>Port via Town</);
	});

	test('names each trip in its CSV, which still reads back', async () => {
		const csv = String(await exportTimetable('csv', solution));
		expect(csv).toMatch(/Town,\d+,\d+,09:05,09:05,.*Red,red-2,Port via Town\n/);
		const timetable = loadTimetable(fileWith('times.csv', csv), solution.scenario);
		expect(placesOf({...solution, timetable})).toEqual(placesOf(solution));
		expect(timetable.assumptions.join()).not.toContain('not read');
	});
});

test('trips that the hours cut keep their names', async () => {
	const {timetable} = await reopened({from: '08:07', to: '08:52'});
	expect(timetable.blocks[0].trips.map(tripName)).toEqual(['100', 'blue-0', '101', 'blue-1']);
});

test('a trip whose positions were edited loses its name, and the others keep theirs', async () => {
	const {timetable} = await reopened({}, ({trains: [{positions}]}) => positions.splice(15, 2, 'Port', 'Port'));
	expect(timetable.blocks[0].trips.map(tripName).slice(0, 4)).toEqual([undefined, undefined, '101', 'blue-1']);
});

test.each([
	[
		json => Object.assign(json.routes[0], {colour: '"><script>'}),
		'routes.0.colour is missing, or not as railsat saves it',
	],
	[json => Object.assign(json.trips[1], {route: 'X'}), 'a trip has the route "X", which is not among the routes'],
	[json => Object.assign(json.trips[0], {headsign: '\u001b[2J'}), 'a name or an id holds control characters'],
])('a damaged identity is refused with its cause (%#)', async (edit, cause) => {
	await expect(reopened({}, edit)).rejects.toThrow(cause);
});

test.each([
	['#dcddde', '#b2b3b3'],
	['#ffff33', '#c4c427'],
	['#ce202f', '#ce202f'],
	['#FFFFFF', '#0072b2'],
])('the colour %s is printed as %s, which shows on white paper', (colour, ink) => {
	expect(inkOf({name: 'Line', index: 0, colour})).toBe(ink);
});
