import {describe, expect, test} from 'vitest';
import {never} from '../../source/common/arithmetic.js';
import type {Scenario} from '../../source/model/scenario.js';
import {bothWays, imported, importFiles, inRow, minutesBetween, tracks, withColumn} from './feed-imports.js';
import {type FeedPlan, feedFiles} from './feeds.js';

const station = ({stations}: Scenario, name: string) => stations.find(own => own.name === name);

describe('junctions', () => {
	test('lines that cross stay apart, and trains turn only where trips end', async () => {
		const stations: FeedPlan['stations'] = {...inRow('AXB'), C: [2, 2], D: [2, -2]};
		const scenario = await imported({
			stations,
			trips: [...bothWays('AXB', [0], 3), ...bothWays('CXD', [0], 3, 'blue')],
		});
		const ways = station(scenario, 'X')?.through?.map(way => way.toSorted().join(''));
		expect([ways?.sort(), station(scenario, 'X')?.canTurn]).toEqual([['AB', 'CD'], false]);
		expect(minutesBetween(scenario, 'A', 'C')).toBe(never);
	});

	test('a block shows that a train goes on as another trip', async () => {
		const files = feedFiles({stations: inRow('ABC'), trips: ['A 0 B 5', 'x: B 7 C 12', 'x: C 20 B 25', 'B 30 A 35']});
		expect(station((await importFiles(files)).scenario, 'B')?.through).toEqual([]);
		files['trips.txt'] = withColumn(files['trips.txt'], 'block_id', [1, 1]);
		expect(station((await importFiles(files)).scenario, 'B')?.through).toBeUndefined();
	});

	test('a train goes on round a ring from the station where its trip ends', async () => {
		const scenario = await imported({stations: {A: 0, B: [1, 2], C: 2}, trips: ['A 0 B 3 C 6 A 9']});
		expect(minutesBetween(scenario, 'C', 'B')).toBe(6);
	});

	test('an empty run that the feed leaves out is allowed for', async () => {
		const plan: FeedPlan = {stations: {A: 0, B: [1, 2], C: 2}, trips: ['A 0 B 3 C 6', 'x: C 0 A 3']};
		const {scenario, assumptions} = await importFiles(feedFiles(plan));
		expect(minutesBetween(scenario, 'B', 'A')).toBe(6);
		expect(assumptions).toContainEqual(expect.stringContaining('no way back otherwise'));
	});
});

describe('the closest that the operator runs', () => {
	test('gives the headway, the turn-round and the platforms', async () => {
		const trips = ['A 0 B 10/20 C 30', 'A 3 B 13/23 C 33', 'A 6 B 16/26 C 36', 'C 38 B 48/58 A 68'];
		const scenario = await imported({stations: inRow('ABC'), trips});
		expect([scenario.headway, station(scenario, 'C')?.turnRound, station(scenario, 'B')?.capacity]).toEqual([3, 3, 3]);
	});

	test('a track on which one train overtakes another is several', async () => {
		const scenario = await imported({stations: inRow('ABC'), trips: ['A 0 B 10 C 15', 'A 2 B 6 C 11']});
		expect([scenario.headway, ...scenario.segments.map(({headway}) => headway)]).toEqual([4, 0, undefined]);
	});

	test('trains of different days neither follow nor meet each other', async () => {
		const files = feedFiles({stations: inRow('AB'), trips: ['A 0 B 10', 'A 1 B 11', 'B 5 A 15']});
		files['trips.txt'] = 'route_id,service_id,trip_id\nmain,mon,t0\nmain,tue,t1\nmain,wed,t2\n';
		files['calendar_dates.txt'] = 'service_id,date,exception_type\nmon,20260105,1\ntue,20260106,1\nwed,20260107,1\n';
		const {scenario} = await importFiles(files, {singleTrack: true});
		expect([scenario.headway, scenario.segments[0].singleTrack]).toEqual([undefined, true]);
	});

	test('stretches where opposing trains never meet are listed, and marked only if asked', async () => {
		const files = feedFiles({stations: inRow('ABCD'), trips: ['A 0 B 5 C 10 D 15', 'D 12 C 17 B 22 A 27']});
		const single = ({segments}: Scenario) => segments.map(({singleTrack}) => singleTrack ?? false);
		const {scenario, assumptions} = await importFiles(files);
		expect(assumptions).toContainEqual(
			expect.stringMatching(/never meet between stations from A to C\..*--single-track/),
		);
		expect(single(scenario)).toEqual([false, false, false]);
		expect(single((await importFiles(files, {singleTrack: true})).scenario)).toEqual([true, true, false]);
	});
});

describe('shapes', () => {
	/** The plan's last trip follows these points, in kilometres east and north. */
	async function withShape(plan: FeedPlan, points: [number, number][]): Promise<string[]> {
		const files = feedFiles(plan);
		const rows = points.map(([east, north], k) => `s,${north / 111.2},${east / 111.2},${k}`);
		files['shapes.txt'] = ['shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence', ...rows.reverse()].join('\n');
		const cells = plan.trips.map((_, k) => (k === plan.trips.length - 1 ? 's' : ''));
		return tracks(
			(await importFiles({...files, 'trips.txt': withColumn(files['trips.txt'], 'shape_id', cells)})).scenario,
		);
	}
	const bend = (minutes: number): FeedPlan => ({
		stations: {A: 0, B: [3, 3], C: 6},
		trips: [...bothWays('ABC', [0], 8), `C 0 A ${minutes}`],
	});
	const east = (...kilometres: number[]) => kilometres.map((own): [number, number] => [own, 0]);

	test('a hop whose shape keeps away from the stations has its own track', async () => {
		expect(await withShape(bend(15), east(6, 4, 2, 0))).toEqual(['A-B 7', 'B-C 7', 'C>A 14']);
	});

	test.each([
		['title\n', /^shapes.txt:1: the header has no shape_id.*the shapes are left out/],
		['shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n', /^shapes.txt: there is no shape "s"/],
	])('shapes that cannot be had are warned of (%#)', async (shapes, warning) => {
		const files = feedFiles(bend(15));
		const trips = withColumn(files['trips.txt'], 'shape_id', ['', '', 's']);
		const {scenario, warnings} = await importFiles({...files, 'trips.txt': trips, 'shapes.txt': shapes});
		expect([tracks(scenario), warnings]).toEqual([['A-B 7', 'B-C 7'], [expect.stringMatching(warning)]]);
	});

	test('one straight line from call to call shows nothing', async () => {
		expect(await withShape(bend(15), east(6, 0))).toEqual(['A-B 7', 'B-C 7']);
	});

	test('a hop whose shape runs through a station has none, unless it is far too quick for that', async () => {
		const plan = (minutes: number): FeedPlan => ({
			stations: inRow('ABC'),
			trips: ['A 0 B 6', 'B 0 C 6', `A 0 C ${minutes}`],
		});
		expect(await withShape(plan(11), east(0, 1, 3, 4))).toEqual(['A-B 5', 'B-C 5']);
		expect(await withShape(plan(3), east(0, 1, 3, 4))).toHaveLength(3);
	});
});

describe('platforms', () => {
	async function namesWith(north: string, south: string, trips: string[]): Promise<string[]> {
		const files = feedFiles({stations: {A: 0, N: 2, S: 2.02, C: 4}, trips});
		files['stops.txt'] = files['stops.txt'].replace('N,N', `N,${north}`).replace('S,S', `S,${south}`);
		return (await importFiles(files)).scenario.stations.map(({name}) => name).sort();
	}

	test.each([
		['Mill (Bay 1)', 'Mill (Bay 2)', 'Mill'],
		['Mill EB', 'Mill WB', 'Mill'],
		['Mill St & 1st Ave', 'Mill St & 2nd Ave', 'Mill St'],
		['Mill', 'Town Hall', 'Mill'],
	])('%s and %s are one station', async (north, south, name) => {
		expect(await namesWith(north, south, ['A 0 N 3 C 6', 'C 0 S 3 A 6'])).toEqual(['A', 'C', name]);
	});

	test('two stops that one train calls at are two stations, however near', async () => {
		expect(await namesWith('Mill Foot', 'Mill Top', ['A 0 N 3 S 5 C 8'])).toHaveLength(4);
	});
});
