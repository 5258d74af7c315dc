import {expect, test} from 'vitest';
import {modelOf} from '../../source/model/compile.js';
import {atMostByCounter, atMostBySubsets} from '../../source/sat/cnf/cardinality.js';
import {Formula, FormulaTooLarge, no, yes} from '../../source/sat/cnf/formula.js';
import {Spans} from '../../source/sat/cnf/spans.js';
import {dimacsChunks} from '../../source/sat/dimacs.js';
import {forAll, longLine, scenarios, slowFast} from '../support/railways.js';
import {context, statusOf} from '../support/searching.js';

function withVariables(count, use) {
	const solver = context.engines.create(1);
	const formula = new Formula({add: solver.add});
	const variables = Array.from({length: count}, () => formula.variable());
	const holds = (bits, ...more) =>
		solver.solve([...variables.map((variable, k) => ((bits >> k) & 1 ? variable : -variable)), ...more], 1e6) ===
		'satisfiable';
	use(formula, variables, holds);
	solver.dispose();
}

const ones = bits => bits.toString(2).replaceAll('0', '').length;

test.each([atMostBySubsets, atMostByCounter])('%o allows exactly the assignments within the limit', atMost => {
	for (const most of [1, 2, 4, 9]) {
		withVariables(9, (formula, variables, holds) => {
			const guard = formula.variable();
			atMost(formula, [yes, no, ...variables], most, guard);
			for (let bits = 0; bits < 512; bits++) expect(holds(bits, guard)).toBe(ones(bits) + 1 <= most);
			expect(holds(511, -guard)).toBe(true);
		});
	}
});

test('a span is true exactly when its row is, somewhere within it', () => {
	withVariables(7, (formula, row, holds) => {
		const spans = new Spans(formula, 7, slot => row[slot]);
		for (const [first, last] of [
			[0, 6],
			[1, 3],
			[2, 2],
			[3, 9],
			[-2, 4],
		]) {
			const literals = spans.within(first, last);
			for (let bits = 0; bits < 128; bits++) {
				const expected = row.some((_, slot) => slot >= first && slot <= last && (bits >> slot) & 1);
				expect(holds(bits, ...literals.map(literal => -literal))).toBe(!expected);
				expect(literals.some(literal => holds(bits, literal))).toBe(expected);
			}
		}
	});
});

test.each(['literal', 'exact'])(
	'the %s DIMACS has a true header, and is satisfiable exactly when a timetable exists',
	style => {
		forAll(scenarios(), 25, scenario => {
			const lines = [...dimacsChunks(modelOf(scenario), style)].join('').trimEnd().split('\n');
			const header = lines.findIndex(line => line.startsWith('p cnf '));
			const clauses = lines.slice(header + 1).map(line => line.split(' ').map(Number));
			const [variables, count] = lines[header].split(' ').slice(2).map(Number);
			expect(lines.slice(0, header).every(line => line.startsWith('c '))).toBe(true);
			expect(clauses).toHaveLength(count);
			expect(
				clauses.every(
					clause => clause.indexOf(0) === clause.length - 1 && clause.every(literal => Math.abs(literal) <= variables),
				),
			).toBe(true);
			const solver = context.engines.create(1);
			for (const clause of clauses) solver.add(clause.slice(0, -1));
			expect(solver.solve([], 1e9) === 'satisfiable').toBe(statusOf(scenario) === 'feasible');
			solver.dispose();
		});
	},
);

test('DIMACS names the report’s variables', () => {
	const text = [...dimacsChunks(modelOf(slowFast({fast: 1})), 'literal')].join('');
	expect(text).toContain('c 2 inStation(F1, 0, A)\n');
	expect(text).toContain('c 5 onSegment(F1, 0, A → B)\n');
	expect(text).toMatch(/^c \d+ trip\(F1, 0, A, 3, C\)$/m);
});

test('DIMACS of a formula too large is refused before it is built', () => {
	expect(() =>
		dimacsChunks(modelOf(longLine(26, {slow: 9, timeSlots: 900, timeWindow: 30, travelDuration: 120})), 'literal'),
	).toThrow(FormulaTooLarge);
});
