import {expect, test} from 'vitest';
import {keepsEveryRule} from '../../source/check/checker.js';
import {finish, within} from '../../source/common/task.js';
import {validateScenario} from '../../source/formats/scenario/validate.js';
import {modelOf} from '../../source/model/compile.js';
import type {Scenario} from '../../source/model/scenario.js';
import {searchLines} from '../../source/search/lines/line-search.js';
import {placesOn} from '../../source/timetable/to-positions.js';
import {bothWays, evenTrip, imported, importFiles, inRow, minutesBetween} from './feed-imports.js';
import {type FeedPlan, feedFiles} from './feeds.js';

/** From 10:00 to 15:00. */
const every = (minutes: number, first = 0): number[] =>
	Array.from({length: 300 / minutes}, (_, k) => 120 + first + k * minutes);

function solves(scenario: Scenario): boolean {
	const model = modelOf(scenario);
	const timetable = finish(within(3000, searchLines(model, 1, {})));
	return timetable !== undefined && keepsEveryRule(model, placesOn(model.railway, timetable));
}

const shuttle: FeedPlan = {stations: inRow('ABCD'), trips: bothWays('ABCD', every(20), 5)};
const cross: FeedPlan = {
	stations: {...inRow('AXB'), C: [2, 2], D: [2, -2]},
	trips: [...bothWays('AXB', every(10), 3), ...bothWays('CXD', every(20), 4, 'blue')],
};
const express: FeedPlan = {
	stations: inRow('ABCDE'),
	trips: [...bothWays('ABCDE', every(30), 5), ...bothWays('ACE', every(30, 15), 7, 'x')],
};
const peakBranch: FeedPlan = {stations: inRow('ABCDE'), trips: [...shuttle.trips, ...bothWays('DE', [0], 5, 'peak')]};

const bend: FeedPlan['stations'] = {A: 0, B: [1, 2], C: 2};
const shortcut: FeedPlan = {
	stations: bend,
	trips: [...bothWays('ABC', every(60), 12), ...bothWays('AC', every(60), 11, 'x')],
};
const ring: FeedPlan = {stations: bend, trips: every(30).map(start => evenTrip('ABCA', start, 4))};

test.each(Object.entries({shuttle, cross, express, peakBranch, shortcut, ring}))(
	'the %s solves, plain and as run',
	async (_, plan) => {
		for (const asRun of [false, true]) expect(solves(await imported(plan, {asRun}))).toBe(true);
	},
);

test('it solves on single track too', async () => {
	const scenario = await imported(shuttle, {singleTrack: true});
	expect([scenario.segments.some(({singleTrack}) => singleTrack), solves(scenario)]).toEqual([true, true]);
});

test("as run, the period and the fleet are the operator's at midday, not in the peak", async () => {
	const peak = bothWays('ABCD', [0, 5, 10, 15, 20, 25], 5);
	expect(await imported({...shuttle, trips: [...peak, ...shuttle.trips]}, {asRun: true})).toMatchObject({
		trains: {slow: 3, fast: 0},
		timeWindow: 20,
		extensions: {period: 20, nbChange: 0, detourLimit: 3},
	});
});

test('as run, each line and each express gets a promise', async () => {
	expect((await imported(cross, {asRun: true})).promises).toEqual([
		{from: 'A', to: 'B', timeWindow: 10, travelDuration: 9, nbChange: 0},
		{from: 'C', to: 'D', timeWindow: 20, travelDuration: 11, nbChange: 0},
	]);
	expect((await imported(express, {asRun: true})).promises).toEqual([
		{from: 'A', to: 'E', timeWindow: 30, travelDuration: 23, nbChange: 0},
		{from: 'A', to: 'E', timeWindow: 30, travelDuration: 17, nbChange: 0},
	]);
});

test('as run, a line that is added to reach a station is named', async () => {
	const {assumptions} = await importFiles(feedFiles(peakBranch), {asRun: true});
	expect(assumptions).toContainEqual(expect.stringMatching(/unlike the operator's: Line peak\.$/));
});

test.each([false, true])('journeys of days get targets within the limits (as run: %s)', async asRun => {
	const stations: FeedPlan['stations'] = {H: 0, A: 900, B: 1800, C: -900, D: -1800, E: [0, 900], F: [0, 1800]};
	const trips = ['HAB', 'HCD', 'HEF'].flatMap(way => bothWays(way, [0], 700, way));
	const {scenario, warnings} = await importFiles(feedFiles({stations, trips}), {asRun});
	expect([validateScenario(scenario), warnings, minutesBetween(scenario, 'H', 'B')]).toEqual([[], [], 1400]);
	expect(modelOf(scenario).promises.usual.windows.count).toBeGreaterThan(0);
});

test('more lines end to end than changes are allowed let trains run through', async () => {
	const names = 'ABCDEFGHIJKLM';
	const trips = [...names.slice(1)].flatMap((to, k) => bothWays(names[k] + to, [0], 3, to));
	const {scenario, warnings} = await importFiles(feedFiles({stations: inRow(names), trips}), {asRun: true});
	expect([minutesBetween(scenario, 'A', 'M'), warnings]).toEqual([
		36,
		[expect.stringContaining('targets are guessed')],
	]);
});

test('progress rises from nothing to all', async () => {
	const shares: number[] = [];
	await imported(shuttle, {onProgress: share => shares.push(share)});
	expect([shares[0], shares.at(-1), shares]).toEqual([0, 1, shares.toSorted((a, b) => a - b)]);
});
