import {expect, test} from 'vitest';
import {styles, wholeSize} from '../../source/answers/formula-size.js';
import {byRule, ruleNames} from '../../source/check/rules/rules.js';
import {loadFile} from '../../source/files/load.js';
import {modelOf} from '../../source/model/compile.js';
import {dimacsChunks} from '../../source/sat/dimacs.js';
import {countFormula} from '../../source/sat/size.js';
import {forAll, longLine} from '../support/railways.js';
import {emitted, everyKindOfScenario} from './emitted.js';

function headerOf(model, style) {
	for (const chunk of dimacsChunks(model, style)) if (chunk.startsWith('p cnf')) return chunk.trim();
}

test.each(styles)('the %s counts are what the encoders emit, rule by rule, and add up to the DIMACS header', style => {
	const seen = new Set();
	forAll(everyKindOfScenario, 100, scenario => {
		const model = modelOf(scenario);
		const {rules} = emitted(model, style);
		const sizes = countFormula(model, style);
		expect(sizes).toEqual(byRule(rule => ({variables: rules[rule].variables, clauses: rules[rule].clauses.length})));
		const {variables, clauses} = wholeSize(sizes);
		expect(headerOf(model, style)).toBe(`p cnf ${variables} ${clauses}`);
		for (const rule of ruleNames) if (sizes[rule].clauses > 0) seen.add(rule);
	});
	expect(ruleNames.filter(rule => !seen.has(rule))).toEqual([style === 'literal' ? 'fleet' : 'stopping']);
});

test.each(styles)('BART, whose %s formula cannot be built, is counted without an estimate', style => {
	const whole = wholeSize(countFormula(modelOf(loadFile('bart', {}).scenario), style));
	expect(whole.estimated).toBeUndefined();
	expect(whole.clauses).toBeGreaterThan(1e9);
});

test.each(styles)('%s: a count that is scaled up from a share says so, as do the ties that depend on it', style => {
	const line = longLine(20, {slow: 4, timeSlots: 90, timeWindow: 20, travelDuration: 70, nbChange: 1});
	const model = modelOf({...line, extensions: {...line.extensions, period: 20}});
	const [full, scaled] = [countFormula(model, style), countFormula(model, style, 60_000)];
	expect(ruleNames.filter(rule => full[rule].estimated)).toEqual([]);
	expect(ruleNames.filter(rule => scaled[rule].estimated)).toEqual(['period', 'service']);
	expect(Math.abs(scaled.service.clauses / full.service.clauses - 1)).toBeLessThan(0.15);
});

test('a count with more digits than a number holds is not passed off as exact', () => {
	const line = longLine(3, {slow: 200});
	const model = modelOf({...line, stations: line.stations.map(station => ({...station, capacity: 70}))});
	expect(countFormula(model, 'literal').capacity.estimated).toBe(true);
	expect(countFormula(model, 'exact').capacity.estimated).toBeUndefined();
});
