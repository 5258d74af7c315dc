import fc from 'fast-check';
import {expect, test} from 'vitest';
import {roundAlong} from '../../source/feeds/operation/usual-runs.js';
import {bothWays, evenTrip, imported, importFiles, inRow, minutesBetween, tracks, withColumn} from './feed-imports.js';
import {feedFiles} from './feeds.js';

const line = 'ABCDEFG';
const stations = inRow(line);

test('each direction has its own times', async () => {
	const scenario = await imported({stations, trips: ['A 0 B 9 C 18', 'C 0 B 5 A 10']});
	expect(tracks(scenario)).toEqual(['A>B 8', 'B>A 4', 'B>C 8', 'C>B 4']);
});

test.each([2 + 1 / 3, 2.5, 3 + 2 / 3])('hops of %f minutes add up, and stay the same both ways', async hop => {
	const {scenario, warnings} = await importFiles(feedFiles({stations, trips: bothWays(line, [0], hop)}));
	expect(minutesBetween(scenario, 'A', 'G')).toBe(Math.round(6 * hop));
	expect([scenario.segments.length, warnings]).toEqual([6, []]);
});

test('rounding keeps the sum, and each time within a slot', () => {
	const times = fc.array(fc.double({min: 1, max: 5, noNaN: true}), {minLength: 1, maxLength: 30});
	const holds = (slots: number[]): void => {
		const whole = roundAlong(slots.map(own => ({slots: own})));
		expect(whole.reduce((a, b) => a + b)).toBe(Math.round(slots.reduce((a, b) => a + b)));
		expect(whole.filter((value, k) => Math.abs(value - slots[k]) > 1)).toEqual([]);
	};
	fc.assert(fc.property(times, holds), {seed: 1});
});

test('the minute that a short hop gains is won back on a longer one', async () => {
	expect(tracks(await imported({stations, trips: ['A 0 B 5 C 6']}))).toEqual(['A-B 3', 'B-C 1']);
});

test('a station keeps its own dwell', async () => {
	const scenario = await imported({stations, trips: ['A 0 B 4/7 C 11 D 15', 'D 0 C 4 B 8/11 A 15']});
	expect(scenario.stations.map(({timeWait}) => timeWait)).toEqual([undefined, 4, undefined, undefined]);
	expect([minutesBetween(scenario, 'A', 'B'), minutesBetween(scenario, 'D', 'A')]).toEqual([4, 15]);
});

test('an express is a fast train with times of its own', async () => {
	const scenario = await imported({stations, trips: [...bothWays(line, [0], 5), ...bothWays('ADG', [20], 10, 'x')]});
	expect(scenario.trains.fast).toBeGreaterThan(0);
	expect([minutesBetween(scenario, 'A', 'G'), minutesBetween(scenario, 'G', 'A', 'fast')]).toEqual([30, 20]);
	expect(minutesBetween(scenario, 'A', 'D', 'fast')).toBe(10);
});

test('empty times are shared by shape_dist_traveled', async () => {
	const files = feedFiles({stations, trips: ['A 0 B - C - D 40']});
	files['stop_times.txt'] = withColumn(files['stop_times.txt'], 'shape_dist_traveled', [0, 1, 7, 10]);
	expect(tracks((await importFiles(files)).scenario)).toEqual(['A-B 3', 'B-C 23', 'C-D 11']);
});

test.each([
	[1.5, 30],
	[0.75, 15],
])('hops of %f minutes are warned of, and as run take slots of %i seconds', async (hop, slotSeconds) => {
	const files = feedFiles({stations, trips: [evenTrip(line, 0, hop)]});
	const plain = await importFiles(files);
	expect([plain.scenario.slotSeconds, plain.scenario.extensions.period]).toEqual([undefined, undefined]);
	expect(plain.warnings).toEqual([
		`Whole minutes distort 1 line: A to G (Line main) takes 12 minutes for a published ${6 * hop}. --as-run takes shorter slots.`,
	]);
	const {scenario, warnings} = await importFiles(files, {asRun: true});
	expect([scenario.slotSeconds, minutesBetween(scenario, 'A', 'G'), warnings]).toEqual([slotSeconds, 6 * hop, []]);
});

test('routes that differ on the same track are measured, and --as-run is not offered as a cure', async () => {
	const trips = [...bothWays('ABC', [0, 30], 5), `slow: ${evenTrip('ABC', 10, 8)}`];
	const {warnings, assumptions} = await importFiles(feedFiles({stations, trips}));
	expect(warnings).toEqual([
		expect.stringMatching(/one time for slow.*takes 12 minutes for a published 16; .*12 minutes for a published 10\.$/),
	]);
	expect(assumptions).toContainEqual(expect.stringContaining('on 1 of 3 main lines'));
});
