import type {Variable} from '../../answers/formula-samples.js';

/** A variable's number, negated for "not". */
export type Literal = number;

/** Variable 1 is always true, so that encoders can treat constants like any literal. */
export const yes: Literal = 1;
export const no: Literal = -1;

export class FormulaTooLarge extends Error {
	constructor(clauses: number) {
		const size = new Intl.NumberFormat('en', {
			notation: 'compact',
			compactDisplay: 'long',
			maximumSignificantDigits: 2,
		});
		const count = clauses < 1e15 ? `about ${size.format(clauses)}` : 'more than a thousand trillion';
		super(`the formula would have ${count} clauses, more than memory allows`);
	}
}

/** What a variable stands for. A counter knows the things that it counts only as literals. */
export type Meaning =
	| Exclude<Variable, {readonly kind: 'atLeast'}>
	| {readonly kind: 'atLeast'; readonly least: number; readonly first: Literal; readonly last: Literal};

type ClauseSink = {
	readonly add: (clause: readonly Literal[]) => void;
	/** Present when variable names are wanted. */
	readonly name?: (variable: number, name: string) => void;
	/** Present when clauses are to be put into words. It may be told of a constant, or of a variable again: the first word holds. */
	readonly describe?: (literal: Literal, meaning: Meaning) => void;
};

/** Numbers variables and hands clauses, with their constants folded, to a sink. */
export class Formula {
	variables = 1;
	clauses = 1;
	/** Lets encoders skip building names that nobody reads. */
	readonly named: boolean;
	/** Called as `describe?.(…)`, so that a search never builds the meanings. */
	readonly describe: ClauseSink['describe'];

	constructor(
		private readonly sink: ClauseSink,
		private readonly mostClauses = Number.POSITIVE_INFINITY,
	) {
		this.named = sink.name !== undefined;
		this.describe = sink.describe;
		sink.name?.(yes, 'true');
		sink.add([yes]);
	}

	/** Refuses, before any work, a formula that is expected to outgrow the limit. */
	expect(clauses: number): void {
		if (this.clauses + clauses > this.mostClauses) throw new FormulaTooLarge(this.clauses + clauses);
	}

	variable(name?: string | false): Literal {
		this.variables++;
		if (name) this.sink.name?.(this.variables, name);
		return this.variables;
	}

	add(clause: readonly Literal[]): void {
		if (clause.includes(yes)) return;
		this.expect(1);
		this.clauses++;
		const open = clause.includes(no) ? clause.filter(literal => literal !== no) : clause;
		this.sink.add(open.length > 0 ? open : [no]);
	}

	/** A literal that can be true only if one of these is. */
	someOf(literals: readonly Literal[], name?: string | false): Literal {
		if (literals.includes(yes)) return yes;
		const open = literals.filter(literal => literal !== no);
		if (open.length < 2) return open[0] ?? no;
		const some = this.variable(name);
		this.add([-some, ...open]);
		return some;
	}

	/** A literal that must be true if one of these is. */
	anyOf(literals: readonly Literal[]): Literal {
		if (literals.includes(yes)) return yes;
		const open = literals.filter(literal => literal !== no);
		if (open.length < 2) return open[0] ?? no;
		const any = this.variable();
		for (const literal of open) this.add([-literal, any]);
		return any;
	}

	/** A literal that is true exactly when both of these are. */
	both(one: Literal, other: Literal): Literal {
		const both = this.allOf([one, other]);
		if (both !== one && both !== other) this.add([-one, -other, both]);
		return both;
	}

	/** A literal that can be true only if all of these are. */
	allOf(literals: readonly Literal[], name?: string | false): Literal {
		if (literals.includes(no)) return no;
		const open = literals.filter(literal => literal !== yes);
		if (open.length < 2) return open[0] ?? yes;
		const all = this.variable(name);
		for (const literal of open) this.add([-all, literal]);
		return all;
	}
}

/** Makes each literal once, however many demands share it. */
export function shared<Key extends number[]>(make: (...key: Key) => Literal): (...key: Key) => Literal {
	const made = new Map<string, Literal>();
	return (...key) => {
		const id = key.join();
		const literal = made.get(id) ?? make(...key);
		made.set(id, literal);
		return literal;
	};
}
