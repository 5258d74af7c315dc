import {createRequire} from 'node:module';
import type {Literal} from '../cnf/formula.js';
import {EngineGaveUp, type Solver} from './solver.js';

/** The part of logic-solver's documented interface that is used here; the package has no types. */
type Formula = object | number;
type Solution = {getTrueVars(): string[]};
type LogicSolver = {
	getVarNum(name: string): number;
	require(formula: Formula): void;
	solve(): Solution | null;
	solveAssuming(formula: Formula): Solution | null;
};
type Logic = {
	Solver: new () => LogicSolver;
	or(terms: number[]): Formula;
	and(terms: number[]): Formula;
	disablingAssertions<T>(work: () => T): T;
};

/** MiniSat's heap is fixed at 64 MB. When that is full it prints to the console and throws a string. */
function hushed<T>(work: () => T): T {
	const {log} = console;
	console.log = () => {};
	try {
		return work();
	} catch (error) {
		if (typeof error === 'string' || typeof error === 'number') {
			throw new EngineGaveUp('out of memory (the minisat engine has a fixed heap of 64 MB)');
		}
		throw error;
	} finally {
		console.log = log;
	}
}

export function createMinisat(): Solver {
	const logic = createRequire(import.meta.url)('logic-solver') as Logic;
	const solver = new logic.Solver();
	const numbers = [0];
	let chosen = new Set<number>();
	const termOf = (literal: Literal): number => {
		const variable = Math.abs(literal);
		while (numbers.length <= variable) numbers.push(solver.getVarNum(`v${numbers.length}`));
		return Math.sign(literal) * numbers[variable];
	};
	const search = (assumptions: readonly Literal[]): Solution | null =>
		assumptions.length > 0 ? solver.solveAssuming(logic.and(assumptions.map(termOf))) : solver.solve();

	return {
		add: clause => logic.disablingAssertions(() => solver.require(logic.or(clause.map(termOf)))),
		solve(assumptions) {
			const solution = hushed(() => logic.disablingAssertions(() => search(assumptions)));
			chosen = new Set(solution?.getTrueVars().map(name => Number(name.slice(1))));
			return solution ? 'satisfiable' : 'unsatisfiable';
		},
		value: literal => chosen.has(Math.abs(literal)) === literal > 0,
		needed: () => true,
		prefer() {},
		dispose() {},
	};
}
