import {expect, test} from 'vitest';
import {finish} from '../../source/common/task.js';
import {validateScenario} from '../../source/formats/scenario/validate.js';
import {LeastSearch} from '../../source/levers/least.js';
import {timeWindows, travelDurations} from '../../source/levers/ranges.js';
import {modelOf} from '../../source/model/compile.js';
import {forAll, railway, scenarios} from '../support/railways.js';
import {context, solve, statusOf} from '../support/searching.js';

const windowCount = scenario => modelOf(scenario).promises.usual.windows.count;

test.each([travelDurations, timeWindows])('a longer time of %o keeps every window, within the limits', rangeOf => {
	forAll(scenarios({slots: [12, 40]}), 200, scenario => {
		if (windowCount(scenario) === 0) return;
		const own = rangeOf === timeWindows ? scenario.timeWindow : scenario.travelDuration;
		const range = rangeOf(scenario, own + 1);
		for (const value of [own + 1, own + 2, own + 7, range.last].filter(value => value <= range.last)) {
			expect(windowCount(range.at(value))).toBe(windowCount(scenario));
			expect(validateScenario(range.at(value))).toEqual([]);
		}
		expect(range.at(own - 1).timeSlots).toBe(scenario.timeSlots);
	});
});

test.each([travelDurations, timeWindows])('a proof that is said to cover the lower values of %o does', rangeOf => {
	let covered = 0;
	forAll(scenarios({trains: 4, slots: [8, 12]}), 120, scenario => {
		const range = rangeOf(scenario, 1);
		const value = Math.min(range.last, 2 + (rangeOf === timeWindows ? scenario.timeWindow : scenario.travelDuration));
		const {proof} = value > 1 ? solve(range.at(value)) : {};
		if (!proof || !range.covers(proof) || windowCount(range.at(value - 1)) === 0) return;
		expect(statusOf(range.at(value - 1))).toBe('infeasible');
		covered++;
	});
	expect(covered).toBeGreaterThan(10);
});

test('no longer limit rescues a fleet that cannot call often enough', () => {
	const scenario = railway('A B C', 'A-B:6 B-C:6', {
		slow: 1,
		timeSlots: 70,
		timeWindow: 10,
		travelDuration: 14,
		endMargin: true,
	});
	const search = new LeastSearch(travelDurations(scenario, 15), context, () => {});
	expect(finish(search.probe(55, 1000))).toBe('infeasible');
});
