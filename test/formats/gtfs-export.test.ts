import {strFromU8, unzipSync} from 'fflate';
import {afterEach, expect, test, vi} from 'vitest';
import {exportTimetable} from '../../source/formats/export/export.js';
import type {GtfsOptions} from '../../source/formats/export/gtfs.js';
import {agencyZone} from '../../source/formats/export/time-zone.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {railway, worked} from '../support/railways.js';
import {expressRun, refusal} from './samples.js';

afterEach(() => vi.unstubAllEnvs());

/** The rows of each table, without its header. */
async function feedOf(solution: Solution, options: GtfsOptions = {}): Promise<Record<string, string[]>> {
	const zip = await exportTimetable('gtfs', solution, {timeZone: 'UTC', today: new Date('2026-01-01'), ...options});
	const files = Object.entries(unzipSync(zip as Uint8Array));
	return Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes).trim().split('\n').slice(1)]));
}

function express(places: string): Solution {
	const plain = railway('A b C', 'A-B:1 B-C:1', {fast: 1, timeSlots: places.split(' ').length});
	const stations = plain.stations.map((station, g) => ({...station, lat: g, lon: 0}));
	const scenario = {...plain, stations, startTime: '06:00'};
	return {scenario, timetable: worked(scenario, {F1: places})};
}

test('a timetable of 24 hours runs daily', async () => {
	const feed = await feedOf(express(`${'A '.repeat(1438)}AB B`));
	expect(feed['calendar.txt']).toEqual(['daily,1,1,1,1,1,1,1,20260101,20261231']);
	expect(feed['stop_times.txt'].at(-1)).toBe('train1-1,29:59:00,29:59:00,station2,2');
});

test('a longer one has a service for each day, and starts again only when it has ended', async () => {
	const feed = await feedOf(express(`A AB ${'B '.repeat(1440)}BA A`));
	expect(feed['calendar.txt']).toBeUndefined();
	expect(feed['calendar_dates.txt'].slice(0, 3)).toEqual(['day1,20260101,1', 'day2,20260102,1', 'day1,20260103,1']);
	expect(feed['calendar_dates.txt'].at(-1)).toBe('day2,20261230,1');
	expect(feed['trips.txt']).toEqual(['fast,day1,train1-1,B,F1-1,train1', 'fast,day2,train1-2,A,F1-2,train1']);
	expect(feed['stop_times.txt'].map(row => row.split(',')[1])).toEqual([
		'06:00:00',
		'06:02:00',
		'06:01:00',
		'06:03:00',
	]);
});

test.each([
	['Pacific/Auckland', '2026-03-01T20:00Z', '20260302,20270301'],
	['America/Los_Angeles', '2026-01-01T03:00Z', '20251231,20261230'],
])("the calendar starts on today's date in %s", async (timeZone, now, dates) => {
	const feed = await feedOf(expressRun(), {timeZone, today: new Date(now)});
	expect(feed['calendar.txt']).toEqual([`daily,1,1,1,1,1,1,1,${dates}`]);
});

test('a run out and back with no call between is no trip', async () => {
	const feed = await feedOf(express('A AB BA A AB BC C CB BC C CB B'));
	expect(feed['stop_times.txt']).toEqual([
		'train1-1,06:03:00,06:03:00,station1,1',
		'train1-1,06:06:00,06:06:00,station3,2',
		'train1-2,06:09:00,06:09:00,station3,1',
		'train1-2,06:11:00,06:11:00,station2,2',
	]);
});

test.each([
	['utc', 'UTC'],
	['europe/kyiv', 'Europe/Kyiv'],
	['ASIA/KOLKATA', 'Asia/Kolkata'],
	['america/new york', 'America/New_York'],
	['europe/oslo', 'Europe/Oslo'],
	['us/pacific', 'US/Pacific'],
])('the zone %s is written as %s', async (timeZone, name) => {
	expect((await feedOf(expressRun(), {timeZone}))['agency.txt'][0].split(',').at(-1)).toBe(name);
});

test.each([
	['PST', 'an abbreviation does not name a zone'],
	['+01:00', 'is not an IANA time zone'],
	['Kolkata', 'did you mean "Asia/Kolkata"?'],
	['Europe/Brusels', 'did you mean "Europe/Brussels"?'],
])('the zone %s is refused', async (timeZone, cause) => {
	expect(await refusal(() => agencyZone(timeZone))).toEqual([expect.stringContaining(cause)]);
});

test.each([
	['', 'UTC'],
	[':Europe/Kyiv', 'Europe/Kyiv'],
	['/usr/share/zoneinfo/Asia/Tokyo', 'Asia/Tokyo'],
])('TZ=%s is %s', (value, name) => {
	vi.stubEnv('TZ', value);
	expect(agencyZone()).toBe(name);
});

test.each(['PST', 'CET-1CEST,M3.5.0,M10.5.0/3', 'Nowhere'])('TZ=%s asks for a zone', async value => {
	vi.stubEnv('TZ', value);
	expect(await refusal(() => agencyZone())).toEqual([expect.stringContaining(`TZ is "${value}"`)]);
});
