import {type Formula, type Literal, no, yes} from '../../sat/cnf/formula.js';

/** A slot that SAT is to choose between two bounds, in the order encoding: a variable for each "no earlier than". */
export class Moment {
	readonly #first: Literal;

	constructor(
		formula: Formula,
		readonly earliest: number,
		readonly latest: number,
	) {
		this.#first = formula.variables + 1;
		for (let slot = earliest + 1; slot <= latest; slot++) formula.add([-formula.variable(), this.from(slot - 1)]);
	}

	/** The moment is in this slot or a later one. */
	from(slot: number): Literal {
		if (slot <= this.earliest) return yes;
		return slot > this.latest ? no : this.#first + slot - this.earliest - 1;
	}

	decode(value: (literal: Literal) => boolean): number {
		let slot = this.earliest;
		while (slot < this.latest && value(this.from(slot + 1))) slot++;
		return slot;
	}
}

/** While `guard` holds, the second moment comes at least so many slots after the first. */
export function atLeastApart(
	formula: Formula,
	first: Moment,
	second: Moment,
	slots: number,
	guard: Literal = yes,
): void {
	const start = Math.max(first.earliest, Math.min(first.latest, second.earliest - slots));
	const end = Math.max(start, Math.min(first.latest, second.latest - slots + 1));
	for (let slot = start; slot <= end; slot++) formula.add([-guard, -first.from(slot), second.from(slot + slots)]);
}

export function atMostApart(
	formula: Formula,
	first: Moment,
	second: Moment,
	slots: number,
	guard: Literal = yes,
): void {
	if (Number.isFinite(slots)) atLeastApart(formula, second, first, -slots, guard);
}
