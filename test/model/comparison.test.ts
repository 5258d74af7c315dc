import fc from 'fast-check';
import {expect, test} from 'vitest';
import {modelOf} from '../../source/model/compile.js';
import type {Scenario} from '../../source/model/scenario.js';
import {compareTimetables} from '../../source/passengers/comparison.js';
import {flowTimes, journeyTime} from '../../source/passengers/journey-time.js';
import {
	caveatsInWords,
	comparisonInWords,
	sharesInWords,
	tradesInWords,
} from '../../source/passengers/journey-time-words.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {planted} from '../support/planting.js';
import {forAll, itself, railway, tripsOn, worked} from '../support/railways.js';

const ridership = [
	{from: 'A', to: 'B', trips: 30},
	{from: 'A', to: 'C', trips: 10},
];

function repeating(scenario: Scenario, rows: Record<string, string>): Solution {
	return {scenario, timetable: worked(scenario, rows, itself)};
}

const line = {...railway('A2 B2 C2', 'A-B:1 B-C:1', {slow: 2, period: 8}), ridership};
const through = 'A AB B BC C CB B BA';
const single = repeating(line, {S1: through, S2: 'C C C C C C C C'});
const withShuttle = repeating(line, {S1: through, S2: 'B B BA A A AB B B'});

const caveats = (a: Solution, b: Solution): string =>
	caveatsInWords({a: a.scenario, b: b.scenario}, compareTimetables(a, b)).join(' ');

test('a second train halves the wait of those whom it serves', () => {
	const comparison = compareTimetables(single, withShuttle);
	expect(comparison).toMatchObject({
		a: {trains: 2, trainsInUse: 1, journeyTime: {minutes: 6}},
		b: {trainsInUse: 2, journeyTime: {minutes: 4.5}},
		better: {share: 0.75, flows: [{from: 'A', to: 'B', trips: 30, a: 5.5, b: 3.5, gain: 2}]},
		worse: {share: 0, flows: []},
		same: {share: 0.25},
	});
	expect(comparisonInWords(comparison)).toBe('B is 1.50 min (25%) quicker than A, with 1 train more.');
	expect(sharesInWords(comparison)).toEqual(['Of the trips, 75% gain, 0% lose and 25% take the same time.']);
	expect(compareTimetables(withShuttle, single).worse.passengerMinutes).toBe(-60);
	expect(caveats(single, withShuttle)).toBe('');
});

test('stations are matched by name, and both carry the one ridership that there is', () => {
	const reordered = repeating(railway('C2 B2 A2', 'A-B:1 B-C:1', {slow: 1, period: 8, nbChange: 1}), {S1: through});
	const comparison = compareTimetables(reordered, single);
	expect(comparison).toMatchObject({judgedBy: 'b', a: {journeyTime: {minutes: 6}}, same: {share: 1}});
	expect(caveats(reordered, single)).toMatch(/judged on the ridership of B\. Both are judged with no changes, as in B/);
});

test('trips to a station that one lacks are left out of both', () => {
	const short = repeating(railway('A2 B2', 'A-B:1', {slow: 1, period: 4}), {S1: 'A AB B BA'});
	expect(compareTimetables(single, short)).toMatchObject({
		a: {journeyTime: {minutes: 5.5}},
		b: {journeyTime: {minutes: 3.5}},
		shareLeftOut: 0.25,
	});
	expect(caveats(single, short)).toMatch(/^Only A serves C\..* 25% are left out/);
});

test('a timetable that does not repeat is judged inside its horizon, if that is long enough', () => {
	const once = (timeWindow: number): Solution => {
		const scenario = {...railway('A2 B2 C2', 'A-B:1 B-C:1', {slow: 1, timeSlots: 16, timeWindow}), ridership};
		return {scenario, timetable: worked(scenario, {S1: `${through} ${through}`})};
	};
	const {scenario, timetable} = once(1);
	expect(compareTimetables(single, once(1)).b.journeyTime?.minutes).toBe(
		journeyTime(modelOf(scenario), timetable)?.minutes,
	);
	expect(caveats(single, once(1))).toContain('The timetable of B does not repeat');
	expect(compareTimetables(single, once(15))).toMatchObject({
		a: {journeyTime: {minutes: 6}},
		b: {journeyTime: undefined},
	});
	expect(caveats(single, once(15))).toContain('There is no journey time for B');
});

test('a gain is split into waiting, riding and changes, and longer gaps are named', () => {
	const slowly = {...railway('A2 B2 C2', 'A-B:1 B-C:1', {slow: 2, period: 8, nbChange: 1}), ridership};
	const direct = repeating(slowly, {S1: through, S2: 'C C C C C C C C'});
	const changing = repeating(slowly, {S1: 'A AB B BA A AB B BA', S2: 'B B B B BC C CB B'});
	const comparison = compareTimetables(direct, changing);
	expect(comparison.a.journeyTime).toMatchObject({waiting: 3.5, riding: 2.5, changes: 0});
	// To C: a minute between the trains at B, and five for the change.
	expect(comparison.b.journeyTime).toMatchObject({waiting: 0.75 * 1.5 + 0.25 * 3.5, riding: 2.5, changes: 0.25 * 6});
	expect(tradesInWords(comparison)).toEqual(['In minutes a journey: waiting −1.50, riding ±0.00, changes +1.50.']);

	const uneven = repeating(line, {S1: through, S2: 'B BA A AB B B B B'});
	const even = repeating(line, {S1: through, S2: 'B B BA A A AB B B'});
	expect(tradesInWords(compareTimetables(even, uneven))[1]).toBe(
		'The longest gap between trains grows for 75% of the trips. At worst, A → B has gaps of 2 to 6 min, against 4 min in A.',
	);
});

test('trains that only run quicker are said to', () => {
	const padded = repeating(line, {S1: 'A AB AB AB B BA BA BA', S2: 'C C C C C C C C'});
	const hurried = repeating(line, {S1: 'A AB B B B BA A A', S2: 'C C C C C C C C'});
	expect(tradesInWords(compareTimetables(padded, hurried)).at(-1)).toContain('take 50% of the mean time in A');
	expect(tradesInWords(compareTimetables(hurried, padded)).join()).not.toContain('mean time');
});

test('the parts of every flow add up to its journey time, and none is negative', () => {
	let withChanges = 0;
	forAll(fc.noBias(fc.nat()), 60, seed => {
		const {scenario, timetable} = planted(seed) ?? {};
		if (!scenario) return;
		const model = modelOf(scenario);
		const flows = flowTimes(model, tripsOn(scenario, timetable));
		for (const {minutes, waiting, riding, changes} of flows) {
			expect(waiting + riding + changes).toBeCloseTo(minutes, 9);
			expect(Math.min(waiting, riding, changes)).toBeGreaterThanOrEqual(0);
			if (changes > 0) withChanges++;
		}
	});
	expect(withChanges).toBeGreaterThan(0);
});
