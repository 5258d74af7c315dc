import {type Formula, type Literal, no, yes} from './formula.js';

/** The report's way: a clause for every set of `most` + 1. `guard` false lifts the limit. */
export function atMostBySubsets(formula: Formula, literals: readonly Literal[], most: number, guard: Literal): void {
	const extend = (clause: readonly Literal[], start: number): void => {
		if (clause.length > most + 1) {
			formula.add(clause);
			return;
		}
		const lacking = most + 2 - clause.length;
		for (let k = start; k + lacking <= literals.length; k++) extend([...clause, -literals[k]], k + 1);
	};
	extend([-guard], 0);
}

/** How many sets of `size` there are among `count`. */
function subsets(count: number, size: number): number {
	let result = size > count ? 0 : 1;
	for (let k = 0; k < Math.min(size, count - size); k++) result = (result * (count - k)) / (k + 1);
	return result;
}

/** Whether they take no more clauses than a counter would. */
export const prefersSubsets = (count: number, most: number): boolean =>
	subsets(count, most + 1) <= (2 * most + 1) * count;

/** One step of a sequential counter, whose literal k says that more than k have been true so far. */
function countedOn(formula: Formula, before: readonly Literal[], literal: Literal, first: Literal): Literal[] {
	return before.map((_, k) => {
		if (k > 0 && before[k - 1] === no) return no;
		const now = formula.variable();
		formula.describe?.(now, {kind: 'atLeast', least: k + 1, first, last: literal});
		formula.add([-before[k], now]);
		formula.add(k === 0 ? [-literal, now] : [-literal, -before[k - 1], now]);
		return now;
	});
}

/** A sequential counter, unless the subsets are fewer. */
export function atMostByCounter(formula: Formula, all: readonly Literal[], limit: number, guard: Literal): void {
	const literals = all.filter(literal => literal !== no && literal !== yes);
	const most = limit - all.filter(literal => literal === yes).length;
	if (most < 0) {
		formula.add([-guard]);
		return;
	}
	if (prefersSubsets(literals.length, most)) {
		atMostBySubsets(formula, literals, most, guard);
		return;
	}
	let reached = new Array<Literal>(most).fill(no);
	for (const [index, literal] of literals.entries()) {
		formula.add([-guard, -literal, -reached[most - 1]]);
		if (index === literals.length - 1) break;
		reached = countedOn(formula, reached, literal, literals[0]);
	}
}

/** Literals of which the one at index k must be true when more than k of the given ones are. */
export function moreThan(formula: Formula, literals: readonly Literal[], count: number): Literal[] {
	let reached = new Array<Literal>(count).fill(no);
	for (const literal of literals.filter(open => open !== no))
		reached = countedOn(formula, reached, literal, literals[0]);
	return reached;
}

/** How each style says "at most". */
export const atMostIn = {literal: atMostBySubsets, exact: atMostByCounter} as const;
