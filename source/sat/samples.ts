import type {Sample, Samples, Term, VariableKind} from '../answers/formula-samples.js';
import type {Style} from '../answers/formula-size.js';
import type {Rule} from '../check/rules/rule.js';
import {byRule} from '../check/rules/rules.js';
import {allDemands} from '../model/demands.js';
import type {Model} from '../model/model.js';
import {Formula, type Literal, no} from './cnf/formula.js';
import {Glossary, positionCount} from './glossary.js';
import {PositionVariables} from './positions/positions.js';
import {operatingRules} from './rules/rules.js';
import {encodeService} from './rules/service.js';

type Clause = readonly Literal[];

/** As many clauses, and terms of one, as a reader will look at. */
const mostSamples = 8;
const mostTerms = 60;
/** Four bytes each, before any clause can be made. */
const mostPositions = 50_000_000;

/** The encoder is stopped after `most` clauses, of which the `first` so many are all looked at. */
type Reach = {readonly first: number; readonly most: number};

/** Enough for a rule that forbids something from its first clauses on. */
const briefly: Reach = {first: 2000, most: 2000};
/** For the rules that define all their helpers before they forbid anything. */
const patiently: Reach = {first: 30_000, most: 500_000};
/** A demand's own clause comes after all that it refers to, which with changes is out of the literal encoding's reach. */
const toDemand: Readonly<Record<Style, Reach>> = {
	literal: {first: 80_000, most: 400_000},
	exact: {first: 80_000, most: 2_000_000},
};

class Enough extends Error {}

export const canSample = (model: Model): boolean => positionCount(model) <= mostPositions;

/** Runs the real encoders, each only for as long as it takes to see the kinds of clause that it makes. */
class Sampler {
	readonly #glossary: Glossary;
	readonly #positions: PositionVariables;
	#listen: (clause: Clause) => void = () => {};

	constructor(model: Model, style: Style) {
		this.#glossary = new Glossary(model);
		const formula = new Formula({add: clause => this.#listen(clause), describe: this.#glossary.describe});
		this.#positions = new PositionVariables(formula, model, {style});
	}

	/** Beyond the first clauses, only one that begins with a new kind of variable is kept. */
	#clausesOf(encode: () => void, {first, most}: Reach): Clause[] {
		const clauses: Clause[] = [];
		const kinds = new Set<VariableKind | undefined>();
		let count = 0;
		this.#listen = clause => {
			if (++count > most) throw new Enough();
			const kind = this.#glossary.kindOf(clause[0]);
			if (count <= first || !kinds.has(kind)) clauses.push(clause);
			kinds.add(kind);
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
				const part = (literal > 0 ? '+' : '-') + this.#glossary.kindOf(literal);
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
		const helpers = this.#clausesOf(encode, toDemand[style]);
		return this.#oneOfEachShape([...own, ...helpers]).map(sample => ({...sample, demand}));
	}

	#ofOperatingRule(rule: Exclude<Rule, 'service'>): Sample[] {
		const positions = this.#positions;
		const reach = rule === 'headway' || rule === 'single-track' ? patiently : briefly;
		const clauses = this.#clausesOf(() => operatingRules[rule].encode(positions), reach);
		// The ties across the period's end are made when a rule first looks beyond it.
		const lookBeyond = (): void => void positions.column(positions.slots, 0);
		const ties = rule === 'period' && positions.succession ? this.#clausesOf(lookBeyond, briefly) : [];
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
