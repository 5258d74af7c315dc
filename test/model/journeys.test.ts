import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {missedDemands} from '../../source/check/rules/journeys.js';
import {Random} from '../../source/common/random.js';
import {windowStarts} from '../../source/model/clock.js';
import {modelOf} from '../../source/model/compile.js';
import {allDemands, demandKey, demandsIn, nothingAsked} from '../../source/model/demands.js';
import {Quickest} from '../../source/model/quickest.js';
import {isMet, wandering} from '../support/plain-rules.js';
import {forAll, railway, running, scenarios, slowFast} from '../support/railways.js';

describe('windows', () => {
	const starts = options =>
		windowStarts(
			modelOf(railway('A B', 'A-B:1', {timeWindow: 5, travelDuration: 3, ...options})).promises.usual.windows,
		);
	test('a window must end strictly before the horizon does', () => {
		expect(starts({timeSlots: 10})).toEqual([0]);
		expect(starts({timeSlots: 11})).toEqual([0, 5]);
	});
	test('sliding windows start in every slot', () => {
		expect(starts({timeSlots: 8, slidingWindows: true})).toEqual([0, 1, 2]);
	});
	test('the end margin leaves room for a whole journey', () => {
		expect(starts({timeSlots: 12, endMargin: true})).toEqual([0]);
		expect(starts({timeSlots: 13, endMargin: true})).toEqual([0, 5]);
	});
	test('a scenario without a window says that it asks for nothing', () => {
		expect(nothingAsked(modelOf(slowFast({timeSlots: 10})))).toBe(
			'This scenario asks for nothing: no window of 10 minutes ends inside its 10 slots.',
		);
		expect(nothingAsked(modelOf(slowFast({timeSlots: 11})))).toBeUndefined();
	});
});

describe('journeys', () => {
	/** The windows in which nobody gets from A to C. */
	function missedFromAToC(rows, options) {
		const timeSlots = Object.values(rows)[0].split(' ').length;
		const scenario = railway('A2 B2 C2', 'A-B:1 B-C:1', {
			timeSlots,
			timeWindow: timeSlots - 1,
			travelDuration: 9,
			...options,
		});
		const missed = demandsIn(modelOf(scenario), missedDemands(modelOf(scenario), running(scenario, rows)));
		return missed.filter(({from, to}) => from === 0 && to === 2).map(({window}) => window);
	}

	test('a journey may take exactly travelDuration, counted from the last slot at the origin', () => {
		expect(missedFromAToC({S1: 'A A AB B BC C'}, {travelDuration: 4})).toEqual([]);
		expect(missedFromAToC({S1: 'A A AB B BC C'}, {travelDuration: 3})).toEqual([0]);
	});
	test('a train that stands across a border serves both windows, if the wait still fits', () => {
		expect(missedFromAToC({S1: 'A A A AB B BC C'}, {timeWindow: 2, travelDuration: 5})).toEqual([4]);
		expect(missedFromAToC({S1: 'A A A AB B BC C'}, {timeWindow: 2, travelDuration: 4})).toEqual([0, 4]);
	});
	test('a change needs a strictly later slot, and nbChange', () => {
		const inTime = {S1: 'A AB B B B B', S2: 'B B B B BC C'};
		expect(missedFromAToC(inTime, {nbChange: 1})).toEqual([]);
		expect(missedFromAToC(inTime, {nbChange: 0})).toEqual([0]);
		expect(missedFromAToC({S1: 'A AB B B B B', S2: 'B B B BC C C'}, {nbChange: 1})).toEqual([0]);
	});
	test('sitting in a train that never leaves is no first leg', () => {
		const rows = {S1: 'A A A A A A A A', S2: 'BA BA BA A AB B BC C'};
		expect(missedFromAToC(rows, {nbChange: 1, timeWindow: 3})).toEqual([0]);
	});

	test('the sweep agrees with trying every chain of legs', () => {
		forAll(
			fc.tuple(scenarios({stations: 4, trains: 4, slots: [8, 20], duration: [2, 14]}), fc.nat()),
			400,
			([scenario, seed]) => {
				const timetable = wandering(scenario, new Random(seed));
				const expected = [...allDemands(modelOf(scenario))].filter(demand => !isMet(scenario, timetable, demand));
				expect(
					demandsIn(modelOf(scenario), missedDemands(modelOf(scenario), timetable))
						.map(demandKey)
						.sort(),
				).toEqual(expected.map(demandKey).sort());
			},
		);
	});
});

describe('the quickest journey', () => {
	const fromAToC = options => new Quickest(modelOf(slowFast(options))).between(0, 2);
	test('stands at every station on a slow train, and runs through small ones on a fast', () => {
		expect(fromAToC({slow: 1})).toBe(6);
		expect(fromAToC({fast: 1})).toBe(3);
	});
	test('changes trains where that beats staying aboard, if there is another train', () => {
		expect(fromAToC({slow: 2, nbChange: 1})).toBe(5);
		expect(fromAToC({slow: 1, nbChange: 1})).toBe(6);
	});
	test('makes no more changes than allowed', () => {
		const time = nbChange =>
			new Quickest(modelOf(railway('A B C D', 'A-B:1 B-C:1 C-D:1', {slow: 3, timeWait: 5, nbChange}))).between(0, 3);
		expect([0, 1, 2, 3].map(time)).toEqual([14, 11, 8, 8]);
	});
});
