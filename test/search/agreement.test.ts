import {expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {modelOf} from '../../source/model/compile.js';
import {demandCount} from '../../source/model/demands.js';
import {existsByEnumeration} from '../support/plain-rules.js';
import {forAll, scenarios} from '../support/railways.js';
import {contextFor, solve} from '../support/searching.js';

const minisat = await contextFor('minisat');

function verdictOf(scenario, method, context) {
	const finding = solve(scenario, {method}, context);
	if (finding.status === 'feasible') expect(checkTimetable(scenario, finding.timetable)).toEqual([]);
	return finding.status;
}

const asking = arbitrary => arbitrary.filter(scenario => demandCount(modelOf(scenario)) > 0);

/** Runs the property, and makes sure that its cases fell on both sides. */
function onBothSides(arbitrary, runs, verdict) {
	const seen = {feasible: 0, infeasible: 0};
	forAll(arbitrary, runs, scenario => seen[verdict(scenario)]++);
	expect(Math.min(seen.feasible, seen.infeasible)).toBeGreaterThan(runs / 10);
}

test.each([
	['one train', {stations: 3, trains: 1, minutes: 1, wait: 2, slots: [7, 10], window: [4, 8], duration: [2, 8]}],
	['two trains', {stations: 2, trains: 2, slots: [4, 7], window: [1, 4], duration: [2, 5]}],
])('every method agrees with trying every timetable: %s', (_, sizes) => {
	onBothSides(asking(scenarios(sizes)), 80, scenario => {
		const expected = existsByEnumeration(scenario) ? 'feasible' : 'infeasible';
		expect(['literal', 'exact', 'auto'].map(method => verdictOf(scenario, method))).toEqual([
			expected,
			expected,
			expected,
		]);
		return expected;
	});
});

test('literal, exact and auto agree', () => {
	onBothSides(asking(scenarios({stations: 4, trains: 4, wait: 4, slots: [8, 15], window: [3, 9]})), 200, scenario => {
		const expected = verdictOf(scenario, 'literal');
		expect([verdictOf(scenario, 'exact'), verdictOf(scenario, 'auto')]).toEqual([expected, expected]);
		return expected;
	});
});

test('the two engines agree', () => {
	onBothSides(asking(scenarios({window: [3, 8]})), 40, scenario => {
		const expected = verdictOf(scenario, 'exact');
		expect([verdictOf(scenario, 'exact', minisat), verdictOf(scenario, 'literal', minisat)]).toEqual([
			expected,
			expected,
		]);
		return expected;
	});
});
