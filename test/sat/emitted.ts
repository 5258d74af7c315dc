import fc from 'fast-check';
import {byRule} from '../../source/check/rules/rules.js';
import {allDemands} from '../../source/model/demands.js';
import {Formula} from '../../source/sat/cnf/formula.js';
import {Glossary} from '../../source/sat/glossary.js';
import {PositionVariables} from '../../source/sat/positions/positions.js';
import {operatingRules} from '../../source/sat/rules/rules.js';
import {encodeService} from '../../source/sat/rules/service.js';
import {promisedRailways} from '../support/promised.js';
import {scenarios} from '../support/railways.js';
import {realRailways} from '../support/real-railways.js';

/** Runs the encoders in full, and files each variable and clause under its rule. Whatever mentions `next` is the period's. */
export function emitted(model, style) {
	const glossary = new Glossary(model);
	const rules = byRule(() => ({variables: 0, clauses: []}));
	const tied = new Set();
	let current: string | undefined;
	const add = clause => {
		const isTie = current !== 'period' && glossary.variableOf(clause[0] ?? 1)?.kind === 'next';
		if (isTie) tied.add(Math.abs(clause[1]));
		if (current) rules[isTie ? 'period' : current].clauses.push(clause);
	};
	const formula = new Formula({add, describe: glossary.describe});
	const positions = new PositionVariables(formula, model, {style});
	rules.period.variables = (positions.succession?.becomes.flat() ?? []).filter(literal => literal > 1).length;
	rules.horizon.variables = formula.variables - 1 - rules.period.variables;
	const encodeDemands = () => {
		const service = encodeService(positions);
		for (const demand of allDemands(model)) formula.add(service(demand));
	};
	for (const [rule, {encode}] of Object.entries({...operatingRules, service: {encode: encodeDemands}})) {
		const before = formula.variables - tied.size;
		current = rule;
		encode(positions);
		rules[rule].variables += formula.variables - tied.size - before;
	}
	rules.period.variables += tied.size;
	return {rules, glossary, variables: formula.variables};
}

const loneStation = scenario => ({
	...scenario,
	stations: [{...scenario.stations[0], through: undefined}],
	segments: [],
});

/** Every rule and extension, fleets that need counters, and the edges: no trains, one station, stations out of reach. */
export const everyKindOfScenario = fc.oneof(
	{weight: 2, arbitrary: scenarios({stations: 4})},
	{weight: 6, arbitrary: promisedRailways({stations: 4, trains: 4, period: [1, 9], duration: [3, 8]})},
	{weight: 2, arbitrary: realRailways({trains: 9, minutes: 6, slots: [1, 7], period: [1, 4], duration: [1, 5]})},
	{
		weight: 2,
		arbitrary: promisedRailways({window: [1, 3], duration: [7, 10], period: [2, 6]}).map(one => ({
			...one,
			extensions: {...one.extensions, nbChange: 3},
		})),
	},
	{weight: 1, arbitrary: promisedRailways().map(one => ({...one, trains: {slow: 0, fast: 0}}))},
	{weight: 1, arbitrary: realRailways({trains: 5, period: [1, 4]}).map(loneStation)},
	{weight: 1, arbitrary: promisedRailways().map(one => ({...one, segments: one.segments.slice(1)}))},
);
