import {allDemands} from '../model/demands.js';
import type {Sample, Samples, Term} from '../model/formula/sample.js';
import type {Style} from '../model/formula/size.js';
import type {Model} from '../model/model.js';
import type {Rule} from '../model/rules/rule.js';
import {byRule} from '../model/rules/rules.js';
import {operatingClauses} from './encoding.js';
import {Formula, type Literal, no} from './formula.js';
import {Glossary, positionCount} from './glossary.js';
import {Positions} from './positions.js';
import {encodeService} from './rules/service.js';

type Clause = readonly Literal[];

const mostSamples = 8;
const mostTerms = 60;
/** Four bytes each, before any clause can be made. */
const mostPositions = 50_000_000;

/** How many of a rule's clauses are looked through. Some rules define all their helpers before they forbid anything. */
const clausesRead = (rule: Rule): number => (['headway', 'single-track', 'service'].includes(rule) ? 80_000 : 2000);

/** How far the encoder is let run for the sake of a demand's own clause, which comes after all that it refers to. */
const mostClausesOfDemand: Readonly<Record<Style, number>> = {literal: 400_000, exact: 2_000_000};

class Enough extends Error {}

export const canSample = (model: Model): boolean => positionCount(model) <= mostPositions;

/** Runs the real encoders, each only for as long as it takes to see the kinds of clause that it makes. */
class Sampler {
	readonly #glossary: Glossary;
	readonly #positions: Positions;
	#listen: (clause: Clause) => void = () => {};

	constructor(model: Model, style: Style) {
		this.#glossary = new Glossary(model);
		const formula = new Formula({add: clause => this.#listen(clause), describe: this.#glossary.describe});
		this.#positions = new Positions(formula, model, {style});
	}

	/** The first `kept` clauses of an encoder that is stopped after `most`. */
	#firstClauses(encode: () => void, kept: number, most = kept): Clause[] {
		const clauses: Clause[] = [];
		let count = 0;
		this.#listen = clause => {
			if (++count > most) throw new Enough();
			if (count <= kept) clauses.push(clause);
		};
		try {
			encode();
		} catch (error) {
			if (!(error instanceof Enough)) throw error;
		}
		return clauses;
	}

	/** Undefined for a clause that cannot be named in full, or has a counter of one thing, which shows nothing. */
	#sampleOf(clause: Clause): Sample | undefined {
		const open = clause.filter(literal => literal !== no);
		const terms: Term[] = [];
		for (const literal of open.slice(0, mostTerms)) {
			const variable = this.#glossary.variableOf(literal);
			if (!variable) return undefined;
			if (variable.kind === 'atLeast' && JSON.stringify(variable.first) === JSON.stringify(variable.last))
				return undefined;
			terms.push({variable, holds: literal > 0});
		}
		return {terms, more: open.length - terms.length};
	}

	/** The first clause of each shape: its kinds of variable and their signs, however often each is repeated. */
	#oneOfEachShape(clauses: readonly Clause[]): Sample[] {
		const found = new Map<string, Sample>();
		for (const clause of clauses) {
			let [shape, previous] = ['', ''];
			for (const literal of clause.slice(0, mostTerms)) {
				const part = (literal > 0 ? '+' : '-') + this.#glossary.variableOf(literal)?.kind;
				if (part !== previous) shape += part;
				previous = part;
			}
			const sample = found.has(shape) ? undefined : this.#sampleOf(clause);
			if (sample) found.set(shape, sample);
		}
		return [...found.values()];
	}

	#ofService(): Sample[] {
		const {model, style} = this.#positions;
		const [demand] = allDemands(model);
		if (!demand) return [];
		const own: Clause[] = [];
		const encode = (): void => void own.push(encodeService(this.#positions)(demand));
		const helpers = this.#firstClauses(encode, clausesRead('service'), mostClausesOfDemand[style]);
		return this.#oneOfEachShape([...own, ...helpers]).map(sample => ({...sample, demand}));
	}

	#ofOperatingRule(rule: Exclude<Rule, 'service'>): Sample[] {
		const positions = this.#positions;
		const clauses = this.#firstClauses(() => operatingClauses[rule](positions), clausesRead(rule));
		// The ties across the period's end are made when a rule first looks beyond it.
		const lookBeyond = (): void => void positions.column(positions.slots, 0);
		const ties = rule === 'period' && positions.succession ? this.#firstClauses(lookBeyond, clausesRead(rule)) : [];
		const forbids = ({terms}: Sample): number =>
			Number(terms.every(({holds, variable}) => !holds && variable.kind === terms[0].variable.kind));
		return this.#oneOfEachShape([...clauses, ...ties]).sort((a, b) => forbids(b) - forbids(a));
	}

	of(rule: Rule): Sample[] {
		const isOwn = ({terms}: Sample): boolean =>
			rule === 'period' || terms.every(({variable}) => variable.kind !== 'next');
		return (rule === 'service' ? this.#ofService() : this.#ofOperatingRule(rule)).filter(isOwn).slice(0, mostSamples);
	}
}

/** A few clauses of each rule, no two of one shape, with those that simply forbid something first. */
export function sampleFormula(model: Model, style: Style): Samples {
	const sampler = new Sampler(model, style);
	return byRule(rule => sampler.of(rule));
}
