import type {Method} from '../../answers/outcome.js';
import type {Task} from '../../common/task.js';
import {Formula, type Literal} from '../cnf/formula.js';
import type {Engines} from './engines.js';
import type {Solver} from './solver.js';

/** What a search may use. */
export type Context = {
	readonly engines: Engines;
	readonly seed: number;
	/** No single formula may be larger. */
	readonly mostClauses: number;
	/** Share the thread by estimates, never by the clock, so that every run finds the same timetable. */
	readonly repeatable: boolean;
	/** Set when the work is limited, which only an engine that can pause keeps to. */
	readonly mustPause?: boolean;
	/** Told when a method starts and when it ends. */
	readonly onWork?: (method: Method, atWork: boolean) => void;
	/** Told why a method stopped without an answer. */
	readonly onGiveUp?: (reason: string) => void;
};

/** Rough costs in milliseconds, measured on CaDiCaL's WebAssembly. They only share out turns. */
export const buildCost = (clauses: number): number => clauses / 1500;
const conflictCost = (clauses: number): number => 0.03 + clauses / 2e6;

/** Milliseconds: short at first, since most calls are easy, and never so long that other methods starve. */
const firstSlice = 10;
const longestSlice = 1000;

/** A session on the chosen engine, pausing for it to load if need be. */
export function* openSession({engines, seed, mostClauses}: Context): Task<Session> {
	for (;;) {
		const solver = engines.create(seed);
		if (solver) return new Session(solver, mostClauses);
		yield 0;
	}
}

/** A solver and the formula that feeds it, solved in slices so that other tasks get their turns. */
export class Session {
	readonly formula: Formula;
	#paidFor = 0;

	constructor(
		readonly solver: Solver,
		mostClauses: number,
	) {
		this.formula = new Formula({add: solver.add}, mostClauses);
	}

	/** The cost of the clauses added since the last time of asking. */
	building(): number {
		const added = this.formula.clauses - this.#paidFor;
		this.#paidFor += added;
		return buildCost(added);
	}

	*isSatisfiable(assumptions: readonly Literal[] = []): Task<boolean> {
		const {clauses} = this.formula;
		yield this.building() + 0.05 + buildCost(clauses) / 20;
		// Each slice restarts the search, so slices grow.
		for (let slice = firstSlice + buildCost(clauses) / 4; ; slice = Math.min(longestSlice, slice * 1.3)) {
			const answer = this.solver.solve(assumptions, Math.ceil(slice / conflictCost(clauses)));
			if (answer !== 'unknown') return answer === 'satisfiable';
			yield slice;
		}
	}
}
