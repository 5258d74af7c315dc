import {expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {abandon, advance, finish} from '../../source/common/task.js';
import {shrinkConflict} from '../../source/explain/conflict.js';
import {findRepairs} from '../../source/explain/repairs.js';
import {leverName, leversOf} from '../../source/levers/levers.js';
import {modelOf} from '../../source/model/compile.js';
import {demandCount} from '../../source/model/demands.js';
import {forAll, scenarios} from '../support/railways.js';
import {canBeMet, context, solve, statusOf} from '../support/searching.js';

const infeasible = sizes =>
	scenarios(sizes)
		.map(scenario => ({scenario, proof: solve(scenario).proof}))
		.filter(({proof}) => proof);

test('every conflict shown is unsatisfiable under the literal encoding, and the last is minimal', () => {
	const blamed = new Set();
	const check = ({scenario, proof}) => {
		const conflicts = [];
		finish(shrinkConflict(modelOf(scenario), proof, context, conflict => conflicts.push(conflict)));
		for (const {demands, rules} of [conflicts[0], conflicts.at(-1)])
			expect(canBeMet(scenario, demands, rules)).toBe(false);

		const {minimal, demands, rules, text} = conflicts.at(-1);
		expect(minimal).toBe(true);
		for (const k of demands.keys()) expect(canBeMet(scenario, demands.toSpliced(k, 1))).toBe(true);
		for (const k of rules.keys()) expect(canBeMet(scenario, demands, rules.toSpliced(k, 1))).toBe(true);
		for (const {rule} of rules) blamed.add(rule);
		expect(text.length).toBeLessThan(20);
		expect(text.join(' ')).not.toMatch(/clause|variable|undefined|NaN/);
	};
	forAll(infeasible({trains: 4, wait: 4, slots: [8, 13], duration: [4, 8]}), 80, check);
	// Windows shorter than the runs, with trains to spare, crowd the tracks.
	forAll(
		infeasible({stations: 2, trains: 5, minutes: 5, wait: 1, slots: [10, 14], window: [2, 3], duration: [6, 7]}),
		25,
		check,
	);
	expect([...blamed].sort()).toEqual(['capacity', 'delay', 'dwell', 'segment', 'stopping']);
});

test('every repair passes the checker and keeps every window, and is least where it says so', () => {
	const levers = new Set();
	forAll(infeasible({wait: 4, slots: [8, 12]}), 30, ({scenario, proof}) => {
		const repairs = new Map();
		const search = findRepairs({scenario, proof}, context, repair => repairs.set(repair.lever, repair));
		while (!finish(advance(search, 400)) && repairs.size === 0);
		abandon(search);
		expect(repairs.size).toBeGreaterThan(0);
		for (const repair of repairs.values()) {
			expect(checkTimetable(repair.scenario, repair.timetable)).toEqual([]);
			expect(demandCount(modelOf(repair.scenario))).toBeGreaterThan(0);
			if (['travelDuration', 'timeWindow'].includes(repair.lever)) {
				expect(demandCount(modelOf(repair.scenario))).toBe(demandCount(modelOf(scenario)));
			}
			if (!repair.least) continue;
			const lever = leversOf(scenario).find(one => leverName(one) === repair.lever);
			for (let value = lever.first; JSON.stringify(lever.at(value)) !== JSON.stringify(repair.scenario); value++) {
				expect(statusOf(lever.at(value), 'literal')).toBe('infeasible');
			}
			levers.add(repair.lever);
		}
	});
	expect([...levers]).toEqual(
		expect.arrayContaining([
			'slowTrains',
			'fastTrains',
			'travelDuration',
			'timeWindow',
			'timeWait',
			'slidingWindows',
			'endMargin',
		]),
	);
});
