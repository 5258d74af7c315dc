import {tmpdir} from 'node:os';
import {ruleKey} from '../../source/check/rules/rule.js';
import {finish, within} from '../../source/common/task.js';
import {modelOf} from '../../source/model/compile.js';
import {Formula, no, yes} from '../../source/sat/cnf/formula.js';
import {encode} from '../../source/sat/encoding.js';
import {Engines} from '../../source/sat/engines/engines.js';
import {decide} from '../../source/search/strategy.js';

export async function contextFor(engine) {
	const engines = new Engines(engine, {scratch: tmpdir()});
	engines.create(1);
	await engines.loading;
	return {engines, seed: 1, mostClauses: 4e6, repeatable: true};
}

export const context = await contextFor('cadical');

export const solve = (scenario, approach = {}, using = context) => finish(decide(modelOf(scenario), using, approach));

export const statusOf = (scenario, method = 'exact') => solve(scenario, {method}).status;

/** Undefined when the exact search needs more than this many estimated milliseconds. */
export const statusWithin = (budget, scenario) =>
	finish(within(budget, decide(modelOf(scenario), context, {method: 'exact'})))?.status;

/** Whether these demands can be met, under these of the blamable rules or all, by an encoding built afresh for the question. */
export function canBeMet(scenario, demands, rules, style = 'literal') {
	const solver = context.engines.create(1);
	const formula = new Formula({add: solver.add});
	const kept = rules && new Set(rules.map(ruleKey));
	const {service} = encode(formula, modelOf(scenario), {
		style,
		guard: kept && (rule => (kept.has(ruleKey(rule)) ? yes : no)),
	});
	for (const demand of demands) formula.add(service(demand));
	const answer = solver.solve([], Number.POSITIVE_INFINITY);
	solver.dispose();
	return answer === 'satisfiable';
}
