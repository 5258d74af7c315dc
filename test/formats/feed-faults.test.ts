import {expect, test} from 'vitest';
import {bothWays, importFiles, inRow, tracks, withColumn} from './feed-imports.js';
import {feedFiles} from './feeds.js';
import {refusal} from './samples.js';

const files = feedFiles({stations: inRow('ABCD'), trips: bothWays('ABCD', [0, 60], 5)});
const sound = ['A-B 4', 'B-C 4', 'C-D 4'];

const edited = (table: string, from: string | RegExp, to: string) => ({
	...files,
	[table]: files[table].replace(from, to),
});
const stopTimes = (from: string | RegExp, to: string) => edited('stop_times.txt', from, to);

test.each<[string, Record<string, string>, string]>([
	[
		'an unknown stop',
		stopTimes(/(t[01],.*),B,/g, '$1,Z,'),
		'stop_times.txt:3: the stop "Z" is not in stops.txt; 2 rows were left out (lines 3 and 8).',
	],
	[
		'a malformed time',
		stopTimes('8:05:00,8:05:00', '8:65:00,'),
		'stop_times.txt:3: arrival_time must be a time such as 25:10:00, not "8:65:00"; 1 time was left out (line 3).',
	],
	[
		'a time out of order',
		stopTimes('8:05:00,8:05:00', '18:05:00,18:05:00'),
		'stop_times.txt:3: the times of the trip "t0" do not rise here; 1 time was left out (line 3).',
	],
	[
		'a hop of most of a day',
		stopTimes('8:15:00,8:15:00', '31:15:00,31:15:00'),
		'stop_times.txt:5: the trip "t0" takes 1,385 minutes from C to D; 1 time was left out, and the hop taken as 5 minutes (line 5).',
	],
	[
		'a trip without times',
		stopTimes(/t2,[\d:]+,[\d:]+/g, 't2,,'),
		'stop_times.txt:10: the trip "t2" has times at fewer than two stations; 1 trip was left out (line 10).',
	],
	[
		'a last call without a time',
		stopTimes('8:15:00,8:15:00', ','),
		'stop_times.txt:5: the trip "t0" starts or ends without a time; 1 row was left out (line 5).',
	],
	[
		'a repeated stop_sequence',
		stopTimes(/(t0.*,B),2\n(t0.*,C),4/, '$2,2\n$1,2'),
		'stop_times.txt:4: the trip "t0" repeats the stop_sequence 2 of line 3; 1 row was put in the order of the times (line 4).',
	],
	[
		'an unknown route',
		edited('trips.txt', 'main,daily,t3', 'night,daily,t3'),
		'trips.txt:5: the route "night" is not in routes.txt; 1 trip was left out (line 5).',
	],
	[
		'an unknown trip',
		edited('trips.txt', 'main,daily,t3\n', ''),
		'stop_times.txt:14: the trip "t3" is not in trips.txt; 4 rows were left out (lines 14, 15, 16 and 17).',
	],
	[
		'a trip without calls',
		stopTimes(/t3.*\n/g, ''),
		'trips.txt:5: stop_times.txt has no call of this trip; 1 trip was left out (line 5).',
	],
	[
		'a stop off the globe',
		edited('stops.txt', 'A,A,0.000000', 'A,A,91'),
		'stops.txt:2: stop_lat must be between -90 and 90, not "91"; 1 stop was taken without coordinates (line 2).',
	],
	[
		'a stop without an id',
		edited('stops.txt', 'A,A', ',units\nA,A'),
		'stops.txt:2: there is no stop_id; 1 row was left out (line 2).',
	],
	[
		'a frequency of nothing',
		{...files, 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nt0,8:00:00,9:00:00,0\n'},
		'frequencies.txt:2: headway_secs must be a whole number from 1 up, not "0"; 1 row was left out (line 2).',
	],
	[
		'a faulty calendar',
		{
			...edited('trips.txt', 'daily,t3', 'odd,t3'),
			'calendar_dates.txt': 'service_id,date,exception_type\nodd,soon,1\n',
		},
		'calendar_dates.txt:2: date must be a date such as 20260131, not "soon"; all trips are taken to run on the same day.',
	],
])('%s is warned of, and does not change the railway', async (_, faulty, warning) => {
	const {scenario, warnings, text} = await importFiles(faulty);
	expect([tracks(scenario), scenario.trains.fast, warnings]).toEqual([sound, 0, [warning]]);
	expect(text).toMatch(/^# Warnings:$/m);
});

test('a table that is mostly faulty is refused, with its lines', async () => {
	const problems = await refusal(() => importFiles(stopTimes(/,[ABC],/g, ',Z,')));
	expect([problems.length, problems[0]]).toEqual([12, '2: the stop "Z" is not in stops.txt']);
});

test.each(Object.keys(files))('an empty %s is named', async table => {
	for (const rest of [/\n.*/s, /.*/s])
		expect(await refusal(() => importFiles(edited(table, rest, '')))).toEqual([`${table} has no rows`]);
});

test('a clock that goes back to 00:00 at midnight is no fault', async () => {
	const late = feedFiles({stations: inRow('ABCD'), trips: bothWays('ABCD', [952], 5)});
	const {scenario, warnings} = await importFiles({
		...late,
		'stop_times.txt': late['stop_times.txt'].replaceAll(',24:', ',00:'),
	});
	expect([tracks(scenario), warnings]).toEqual([sound, []]);
});

test('a byte-order mark does not hide a Windows-1252 name', async () => {
	const [before, after] = files['stops.txt'].replace('A,A', 'A,Écluse').split('B,B');
	const stops = Buffer.concat([Buffer.from(`\ufeff${before}`), Buffer.from(`B,Aimée \xc3\xa9t\xe9${after}`, 'latin1')]);
	const {scenario, warnings} = await importFiles({...files, 'stops.txt': stops});
	expect(scenario.stations.map(({name}) => name)).toEqual(['Écluse', 'Aimée été', 'C', 'D']);
	expect(warnings).toEqual([expect.stringContaining('stops.txt is not UTF-8, so read as Windows-1252')]);
});

test.each([
	['trip_headsign', 'Schienenersatzverkehr', 'Central Bus Station'],
	['trip_short_name', 'BUS', 'Busan 4'],
	['trip_route_type', '3', '109'],
	['trip_route_type', '3.0', '109.0'],
])('a replacement bus is known by its %s', async (column, bus, train) => {
	const own = feedFiles({stations: {...inRow('AB'), V: [1, 3]}, trips: ['A 0 B 5', 'A 0 V 9 B 20']});
	const {scenario, warnings} = await importFiles({
		...own,
		'trips.txt': withColumn(own['trips.txt'], column, [train, bus]),
	});
	expect([tracks(scenario), warnings]).toEqual([['A-B 4'], ['1 replacement bus trip was left out.']]);
});
