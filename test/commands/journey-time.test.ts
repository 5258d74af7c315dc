import {expect, test} from 'vitest';
import {pointsJson, tradeOffLines} from '../../source/commands/optimize.js';
import {verdictLines} from '../../source/commands/solve.js';
import {trainsJson} from '../../source/formats/timetable/json.js';
import {roundedDown} from '../../source/library/json.js';
import {outcomeJson} from '../../source/library/solve.js';
import type {Scenario} from '../../source/model/scenario.js';
import {fileWith} from '../formats/samples.js';
import {itself, railway, worked} from '../support/railways.js';
import {railsat, railsatJson, search, searchJson} from './railsat.js';

const line: Scenario = {
	...railway('A2 B2 C2', 'A-B:1 B-C:1', {slow: 2, timeSlots: 32, timeWindow: 8, period: 8}),
	ridership: [
		{from: 'A', to: 'B', trips: 20},
		{from: 'A', to: 'C', trips: 10},
	],
};

const jsonFile = (value: object): string => fileWith('file.json', JSON.stringify(value));

function trainsOf(...rows: string[]): object[] {
	const timetable = worked(line, Object.fromEntries(rows.map((row, k) => [`S${k + 1}`, row])), itself);
	return trainsJson({scenario: line, timetable});
}

const through = 'A AB B BC C CB B BA';
const scenario = jsonFile(line);
const oneTrain = jsonFile({trains: trainsOf(through)});
const withShuttle = jsonFile({scenario: line, trains: trainsOf(through, 'B B BA A A AB B B')});

test('check gives the journey time of a valid timetable, and names the promise that another misses', async () => {
	expect(await railsatJson('check', scenario, oneTrain, '--slow=1')).toMatchObject({code: 0, journeyTime: 6.1667});
	const {violations} = await railsatJson(
		'check',
		withShuttle,
		'--promise',
		'A > B, within 2',
		'--promise',
		'A > C, every 4',
		'--travel-duration=4',
	);
	expect(violations.map(({demands}) => demands)).toEqual([{from: 'A', to: 'C', promise: 1, first: 4, last: 4}]);
});

test('lines describes a saved timetable', async () => {
	const {lines} = await railsatJson('lines', withShuttle);
	expect(lines).toMatchObject([
		{
			name: 'A – C',
			trains: 1,
			roundTrip: 8,
			directions: [{calls: ['A', 'B', 'C']}, {trips: [{departure: 4, arrival: 8}]}],
		},
		{name: 'A – B', interval: {least: 8, most: 8}},
	]);
});

test('diff takes a bare timetable with its scenario, whatever its fleet', async () => {
	expect(await railsatJson('diff', oneTrain, withShuttle, '--scenario', scenario)).toMatchObject({
		code: 0,
		a: {trainsInUse: 1, journeyTime: 6.1667},
		b: {trainsInUse: 2, journeyTime: 4.8333},
		better: {pairs: [{from: 'A', to: 'B', gain: 2, passengerMinutes: 40}]},
		worse: {pairs: []},
	});
	const {stdout} = await railsat('diff', withShuttle, oneTrain, '--scenario', scenario);
	expect(stdout).toMatch(
		/B is 1.33 min \(27.6%\) slower than A, with 1 train fewer.*1 pair loses in B.*3.50 +5.50 +20 +40 +A → B/s,
	);
});

test('optimize keeps the timetable that it starts from when there is no effort to spend, and its answer opens again', async () => {
	const flags = ['--minimize=journeyTime', '--from', oneTrain, '--no-period', '--effort=1', '--json'];
	const {stdout, stderr} = await search('optimize', scenario, ...flags);
	const {best, before, lowerBound, scenario: found} = JSON.parse(stdout);
	expect([before, best <= before, lowerBound <= best, found.extensions.period]).toEqual([6.1667, true, true, 8]);
	expect(stderr).toContain('its timeWindow of 8 minutes is taken as one');
	expect(await railsatJson('check', fileWith('best.json', stdout))).toMatchObject({code: 0, journeyTime: best});
});

test('a trade-off gives each fleet its timetable, and what a train gains', () => {
	const solution = {scenario: line, timetable: worked(line, {S1: through}, itself)};
	const points = [
		{...solution, trains: 2, journeyTime: 9, lowerBound: 8.129},
		{...solution, trains: 4, journeyTime: 6.5, lowerBound: 6},
	];
	expect(pointsJson(points)).toMatchObject([
		{gainPerTrain: null, waiting: 3.5, riding: 2.6667, changes: 0, scenario: line, timetable: {trains: [{name: 'S1'}]}},
		{gainPerTrain: 1.25},
	]);
	expect(
		tradeOffLines({points, leastTrains: 2}, {cutShort: 'out of time', seconds: 1})
			.slice(1, 3)
			.map(row => row.split(/ {2,}/)),
	).toEqual([
		['2', '9.00 min', '3.50', '2.67', '0.00', '8.12 min', '-'],
		['4', '6.50 min', '3.50', '2.67', '0.00', '6.00 min', '1.25 min'],
	]);
});

test('tradeoff says why no fleet works', async () => {
	const answer = await searchJson('tradeoff', scenario, '--travel-duration=3');
	expect(answer).toMatchObject({code: 3, points: [], reason: expect.stringContaining('takes at least 4 minutes')});
});

const optimize = ['optimize', scenario, '--minimize=journeyTime'];

test.each([
	[[...optimize, '--from', oneTrain, '--period=12'], 'it is not one period of 12 minutes that repeats'],
	[[...optimize, '--from', oneTrain, '--time-wait=2'], 'it breaks the dwell rule'],
	[[...optimize, '--from', withShuttle, '--slow=1'], 'it has 2 slow trains, and the scenario offers 1'],
	[[...optimize, '--no-ridership', '--no-every-pair'], 'it promises no pair and has no ridership'],
	[['diff', oneTrain, withShuttle], 'give that with --scenario'],
])('bad usage names its cause (%#)', async (words, cause) => {
	expect(await railsatJson(...words)).toMatchObject({code: 2, error: expect.stringContaining(cause)});
});

test('an undecided answer says what is known of the fleet', () => {
	const outcome = {status: 'unknown', reason: 'out of time', seconds: 1, fleet: {least: 9, enough: 18}} as const;
	expect(verdictLines(line, outcome)).toContain('18 trains work; fewer than 9 cannot.');
	expect(outcomeJson(line, outcome).fleet).toEqual({least: 9, enough: 18});
});

test('a bound is never rounded up', () => {
	expect([31.31999, 16.3, 1.15].map(bound => roundedDown(bound, 2))).toEqual([31.31, 16.3, 1.15]);
});

test('a file whose own timetable beats the usual times is never called infeasible, nor given a bound above it', async () => {
	const segments = line.segments.map(segment => ({...segment, usualMinutes: 3}));
	const tight = {...line, segments, trains: {slow: 1, fast: 0}, travelDuration: 4};
	const saved = jsonFile({scenario: tight, trains: trainsOf(through)});
	expect(await searchJson('solve', jsonFile(tight))).toMatchObject({code: 3, note: expect.stringContaining('usual')});

	for (const command of ['solve', 'explain'])
		expect(await searchJson(command, saved)).toMatchObject({code: 0, method: 'previous'});
	expect((await searchJson('compare', saved)).variants[0].status).toBe('feasible');
	for (const [objective, value] of Object.entries({trains: 1, works: 0, period: 8, journeyTime: 6.1667})) {
		const {code, best, lowerBound} = await searchJson('optimize', saved, '--minimize', objective);
		expect([objective, code, best]).toEqual([objective, 0, value]);
		expect(lowerBound).toBeLessThanOrEqual(best);
	}
});
