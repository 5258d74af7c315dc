import {expect, test} from 'vitest';
import {trainName} from '../../source/answers/formula-samples.js';
import {styles} from '../../source/answers/formula-size.js';
import {ruleNames} from '../../source/check/rules/rules.js';
import {modelOf} from '../../source/model/compile.js';
import {placeName} from '../../source/model/network.js';
import {dimacsChunks} from '../../source/sat/dimacs.js';
import {canSample, sampleFormula} from '../../source/sat/samples.js';
import {forAll, longLine, slowFast} from '../support/railways.js';
import {emitted, everyKindOfScenario} from './emitted.js';

test.each(styles)('each %s sample is a clause that its rule emits, and a rule with clauses has samples', style => {
	forAll(everyKindOfScenario, 40, scenario => {
		const model = modelOf(scenario);
		const {rules, glossary} = emitted(model, style);
		const samples = sampleFormula(model, style);
		const says = (literal, {variable, holds}) =>
			literal > 0 === holds && JSON.stringify(glossary.variableOf(literal)) === JSON.stringify(variable);
		for (const rule of ruleNames) {
			const clauses = rules[rule].clauses.map(clause => clause.filter(literal => literal !== -1));
			expect(samples[rule].length > 0, rule).toBe(clauses.length > 0);
			for (const {terms, more} of samples[rule]) {
				const isIt = clause => clause.length === terms.length + more && terms.every((term, k) => says(clause[k], term));
				expect(clauses.some(isIt), `${rule}: ${JSON.stringify(terms)}`).toBe(true);
			}
		}
	});
});

test.each(styles)('every variable of the %s encoding has a meaning', style => {
	forAll(everyKindOfScenario, 30, scenario => {
		const {glossary, variables} = emitted(modelOf(scenario), style);
		const numbers = Array.from({length: variables - 1}, (_, k) => k + 2);
		expect(numbers.filter(variable => !glossary.variableOf(variable))).toEqual([]);
	});
});

test('the meanings of places and trips are those that the DIMACS comments give', () => {
	const model = modelOf(slowFast({slow: 2, fast: 1}));
	const {glossary} = emitted(model, 'literal');
	const named = [...[...dimacsChunks(model, 'literal')].join('').matchAll(/^c (\d+) \w+\((.*)\)$/gm)];
	expect(named.length).toBeGreaterThan(500);
	for (const [, number, subject] of named) {
		const {kind, train, slot, place, from, arrival, to} = glossary.variableOf(Number(number));
		const where = at => placeName(model.railway, at);
		const rest = kind === 'at' ? [where(place)] : [where(from), arrival, where(to)];
		expect([trainName(model.fleet, train), slot, ...rest].join(', ')).toBe(subject);
	}
});

test('a scenario whose variables alone would fill the memory is not sampled', () => {
	expect(canSample(modelOf(longLine(26, {slow: 1000, timeSlots: 10_000})))).toBe(false);
	expect(canSample(modelOf(longLine(26, {slow: 30, timeSlots: 1000})))).toBe(true);
});
