import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {missedDemands} from '../../source/check/rules/journeys.js';
import {Random} from '../../source/common/random.js';
import {modelOf} from '../../source/model/compile.js';
import {allDemands, demandCount, demandKey, demandsIn, nothingAsked} from '../../source/model/demands.js';
import {promisesBetween} from '../../source/model/promises.js';
import {withPeriod, withStation} from '../../source/model/scenario.js';
import {flowTimes, journeyTime} from '../../source/passengers/journey-time.js';
import {wandering} from '../support/plain-rules.js';
import {forEachArrival, withPromises} from '../support/promised.js';
import {forAll, itself, railway, scenarios, tripsOn, worked} from '../support/railways.js';

const line = options =>
	railway('A2 B2 C2 D2', 'A-B:2 B-C:3 C-D:1', {timeSlots: 60, timeWindow: 10, travelDuration: 20, ...options});
const termsOf = (scenario, from, to) => {
	const {promises} = modelOf(scenario);
	return promisesBetween(promises, {from, to})
		.map(promises.of)
		.map(({windows, limit, changes}) => [windows.length, windows.count, limit, changes]);
};

describe('a promise', () => {
	test('holds both ways unless it is one-way, beside the one that every pair has', () => {
		const promises = [
			{from: 'A', to: 'C', timeWindow: 5, nbChange: 1},
			{from: 'D', to: 'A', oneWay: true, travelDuration: 40},
		];
		const scenario = {...line({endMargin: true}), promises};
		expect(termsOf(scenario, 2, 0)).toEqual([
			[10, 4, 20, 0],
			[5, 8, 20, 1],
		]);
		expect(termsOf(scenario, 3, 0)).toEqual([
			[10, 4, 20, 0],
			[10, 2, 40, 0],
		]);
		expect(termsOf(scenario, 0, 3)).toEqual([[10, 4, 20, 0]]);
		expect(demandCount(modelOf({...scenario, everyPair: false}))).toBe(8 + 8 + 2);
	});

	test('is cut by the detour limit unless it has a limit of its own, and keeps its windows', () => {
		const scenario = {
			...line({timeWait: 2, detourLimit: 3, endMargin: true, travelDuration: 13}),
			promises: [{from: 'A', to: 'B', travelDuration: 30}],
		};
		expect(termsOf(scenario, 0, 1)).toEqual([
			[10, 4, 1 + 2 + 3, 0],
			[10, 3, 30, 0],
		]);
		expect(termsOf(scenario, 0, 2)).toEqual([[10, 4, 1 + 2 + 2 + 3 + 3, 0]]);
		expect(termsOf(scenario, 0, 3)).toEqual([[10, 4, 13, 0]]);
	});

	test('counts its detour from a train that no junction, turn-round or loop holds up', () => {
		const scenario = withStation(line({detourLimit: 0}), 1, {through: [], passengers: false, timeWait: 4});
		expect(termsOf(scenario, 0, 2)[0][2]).toBe(1 + 2 + 3);
	});

	test('is missed by none where nothing is promised, and that is said', () => {
		expect(nothingAsked(modelOf({...line(), everyPair: false}))).toBe(
			'This scenario asks for nothing: everyPair is false, and it lists no promises.',
		);
	});

	test('takes its window along to another period, if that was the period', () => {
		const promises = [
			{from: 'A', to: 'B', timeWindow: 10},
			{from: 'A', to: 'C', timeWindow: 5},
		];
		expect(withPeriod({...line({period: 10}), promises}, 12).promises.map(({timeWindow}) => timeWindow)).toEqual([
			12, 5,
		]);
	});
});

const wanderers = fc
	.tuple(scenarios({stations: 4, slots: [12, 16], window: [2, 4], duration: [3, 7]}), fc.noBias(fc.nat()))
	.map(([plain, seed]) => {
		const random = new Random(seed);
		const scenario = withPromises(plain, random);
		return {scenario, timetable: wandering(scenario, random)};
	});

test('the checker misses just the demands that no chain of legs meets', () => {
	const seen = {met: 0, missed: 0};
	forAll(wanderers, 150, ({scenario, timetable}) => {
		const model = modelOf(scenario);
		const missed = new Set(demandsIn(model, missedDemands(model, timetable)).map(demandKey));
		for (const demand of allDemands(model)) {
			const {windows, limit, changes} = model.promises.of(demand);
			let isMet = false;
			for (let slot = demand.window; slot < demand.window + windows.length; slot++) {
				const start = {station: demand.from, slot, deadline: slot + limit, changes};
				forEachArrival(scenario, timetable, start, station => {
					isMet ||= station === demand.to;
				});
			}
			expect(missed.has(demandKey(demand))).toBe(!isMet);
			seen[isMet ? 'met' : 'missed']++;
		}
	});
	expect(Math.min(seen.met, seen.missed)).toBeGreaterThan(300);
});

describe('journey time', () => {
	const shuttle = railway('A B', 'A-B:2', {slow: 1, period: 6, timeWindow: 6});
	const once = scenario => worked(scenario, {S1: 'A AB AB B BA BA'}, itself);

	test('is half an interval of waiting and the ride, in minutes', () => {
		expect(journeyTime(modelOf(shuttle), once(shuttle))).toMatchObject({minutes: 2.5 + 3, stranded: 0});
		const halved = {...railway('A B', 'A-B:1', {slow: 1, period: 3, timeWindow: 3}), slotSeconds: 30};
		expect(journeyTime(modelOf(halved), once(halved)).minutes).toBe(5.5 / 2);
	});

	test('counts a day for those who never arrive, and adds up repeated entries', () => {
		const ridership = [
			{from: 'A', to: 'B', trips: 2},
			{from: 'A', to: 'C', trips: 1},
			{from: 'A', to: 'B', trips: 1},
		];
		const scenario = {...railway('A B C', 'A-B:2 B-C:1', {slow: 1, period: 6}), ridership};
		expect(journeyTime(modelOf(scenario), once(scenario))).toMatchObject({
			minutes: (3 * 5.5 + 1440) / 4,
			stranded: 0.25,
		});
	});

	test('is absent with no pair, or no slot to set out in', () => {
		expect(journeyTime(modelOf({...shuttle, everyPair: false}), once(shuttle))).toBeUndefined();
		const short = railway('A B', 'A-B:2', {slow: 1, timeSlots: 6, timeWindow: 3, travelDuration: 3});
		expect(journeyTime(modelOf(short), once(short))).toBeUndefined();
	});

	test('agrees with trying every chain of legs, over a horizon', () => {
		let strandedSeen = 0;
		forAll(wanderers, 60, ({scenario, timetable}) => {
			const {timeSlots, changePenalty = 5, extensions} = scenario;
			const starts = timeSlots - scenario.timeWindow - scenario.travelDuration;
			for (const {from, to, minutes, stranded} of flowTimes(modelOf(scenario), tripsOn(scenario, timetable))) {
				let [end, total] = [Number.POSITIVE_INFINITY, 0];
				for (let slot = timeSlots - 1; slot >= 0; slot--) {
					const start = {station: from, slot, deadline: timeSlots - 1, changes: extensions.nbChange};
					forEachArrival(scenario, timetable, start, (station, arrives, changes) => {
						if (station === to) end = Math.min(end, arrives + changes * changePenalty);
					});
					if (slot < starts) total += (Number.isFinite(end) ? end : timeSlots) - slot;
				}
				expect(minutes).toBeCloseTo(total / starts, 9);
				strandedSeen += stranded;
			}
		});
		expect(strandedSeen).toBeGreaterThan(10);
	});
});
