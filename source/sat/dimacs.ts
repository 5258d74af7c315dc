import {type Style, wholeSize} from '../answers/formula-size.js';
import {allDemands} from '../model/demands.js';
import type {Model} from '../model/model.js';
import {ClauseStore} from './cnf/clause-store.js';
import {Formula, FormulaTooLarge} from './cnf/formula.js';
import {encode} from './encoding.js';
import {countFormula, roughSize} from './size.js';

/** Keeps the clauses and the names of their variables within about a gigabyte. */
const mostClauses = 12_000_000;
/** Names are joined in batches, since one string for each would take several times the memory. */
const namesAChunk = 4096;

/** The whole model as one formula, satisfiable exactly when a timetable exists. Throws before the first chunk if too large. */
export function dimacsChunks(model: Model, style: Style): Iterable<string> {
	const store = new ClauseStore();
	const comments = [`c railsat, ${style} encoding. A variable without a name below is auxiliary.\n`];
	let names: string[] = [];
	const flushNames = (): void => {
		comments.push(names.join(''));
		names = [];
	};
	const name = (variable: number, text: string): void => {
		if (names.push(`c ${variable} ${text.replace(/\p{Cc}/gu, ' ')}\n`) === namesAChunk) flushNames();
	};
	const formula = new Formula({add: clause => store.add(clause), name}, mostClauses);
	// The rough size weighs long clauses by their memory; the refusal gives the true count, as the Formula view does.
	if (roughSize(model, style) >= mostClauses) throw new FormulaTooLarge(wholeSize(countFormula(model, style)).clauses);
	const {service} = encode(formula, model, {style});
	for (const demand of allDemands(model)) formula.add(service(demand));
	flushNames();
	return (function* (): Generator<string> {
		yield* comments;
		yield* store.dimacs([], formula.variables);
	})();
}
