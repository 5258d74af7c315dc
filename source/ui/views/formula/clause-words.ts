import type {Sample, Term, Variable} from '../../../answers/formula-samples.js';
import {capitalised, listed, withCommas} from '../../../common/words.js';
import {type Names, statementOf, variableName} from './wording.js';

type At = Variable<'at'>;

const mostTrainsNamed = 8;

const isAt = (variable: Variable): variable is At => variable.kind === 'at';

const areAlike = (all: readonly At[], ...keys: ('train' | 'place' | 'slot')[]): boolean =>
	all.every(one => keys.every(key => one[key] === all[0][key]));

const andMore = (count: number): string => `… and ${withCommas(count)} more`;

const series = (statements: readonly string[], more: number): string =>
	[...statements, ...(more > 0 ? [andMore(more)] : [])].join('; ');

/** Leaves out no single term, because saying so is as long. */
function cut({terms, more}: Sample, most: number): Sample {
	return more === 0 && terms.length <= most + 1
		? {terms, more}
		: {terms: terms.slice(0, most), more: more + Math.max(0, terms.length - most)};
}

/** In pieces that are not to be broken: "¬at(S1, A, 07:03)", "∨ ¬at(S1, B, 07:03)". */
export function clauseInLogic(sample: Sample, names: Names, most: number): string[] {
	const {terms, more} = cut(sample, most);
	if (terms.length === 0) return ['false'];
	const pieces = terms.map(
		({variable, holds}, k) => `${k > 0 ? '∨ ' : ''}${holds ? '' : '¬'}${variableName(variable, names)}`,
	);
	return more > 0 ? [...pieces, andMore(more)] : pieces;
}

const denialOf = (variable: Variable, names: Names): string =>
	isAt(variable)
		? `${names.train(variable.train)} is not ${names.where(variable.place)} ${names.when(variable.slot)}`
		: `it is not so that ${statementOf(variable, names)}`;

/** For a clause that keeps trains out of places, where they differ in one thing only. */
function keptOut(all: readonly At[], more: number, names: Names): string | undefined {
	const [{train, place, slot}, second] = all;
	const [who, where, when] = [names.train(train), names.where(place), names.when(slot)];
	if (areAlike(all, 'train', 'place') && all.every((one, k) => one.slot === slot + k) && more === 0)
		return `${who} is not ${where} all the time from ${names.time(slot)} to ${names.time(slot + all.length - 1)}`;
	if (areAlike(all, 'place', 'slot') && !areAlike(all, 'train')) {
		const trains = all.map(one => names.train(one.train));
		const others = more + Math.max(0, trains.length - mostTrainsNamed);
		const named = [...trains.slice(0, mostTrainsNamed), ...(others > 0 ? [`${withCommas(others)} more`] : [])];
		const together = all.length === 2 ? 'both' : 'all';
		return `${listed(named)} are not ${together} ${where} ${when}`;
	}
	if (all.length > 2 || !areAlike(all, 'train', 'slot') || areAlike(all, 'place')) return undefined;
	return names.preposition(place) === names.preposition(second.place)
		? `${who} is not ${names.preposition(place)} both ${names.place(place)} and ${names.place(second.place)} ${when}`
		: `${who} is not both ${where} and ${names.where(second.place)} ${when}`;
}

/** That at least one of these holds. */
function alternatives(all: readonly Variable[], more: number, names: Names): string {
	const oneOf = (items: readonly string[], others: string): string =>
		more > 0 ? `${items.join(', ')} or in one of ${withCommas(more)} other ${others}` : listed(items, 'or');
	if (all.length > 1 && all.every(isAt)) {
		const [{train, place, slot}] = all;
		const [places, times] = [all.map(one => names.where(one.place)), all.map(one => names.when(one.slot))];
		if (areAlike(all, 'train', 'slot'))
			return `${names.when(slot)}, ${names.train(train)} is ${oneOf(places, 'places')}`;
		if (areAlike(all, 'train', 'place'))
			return `${names.train(train)} is ${names.where(place)} ${oneOf(times, 'slots')}`;
	}
	const statements = all.map(one => statementOf(one, names));
	return all.length + more > 2 ? `one of these holds: ${series(statements, more)}` : listed(statements, 'or');
}

/** The condition under which a term is false. */
const unless = ({variable, holds}: Term, names: Names): string => (holds ? denialOf : statementOf)(variable, names);

function prohibition(sample: Sample, names: Names, most: number): string {
	const all = sample.terms.map(({variable}) => variable);
	const short = all.length > 1 && all.every(isAt) ? keptOut(all, sample.more, names) : undefined;
	if (short) return short;
	const {terms, more} = cut(sample, most);
	const conditions = terms.map(term => unless(term, names));
	if (more > 0) return `not all of these hold: ${series(conditions, more)}`;
	const last = all[all.length - 1];
	if (all.length === 1) return denialOf(last, names);
	if (all.length === 2 && !isAt(last)) return `these never both hold: ${conditions.join(', and ')}`;
	if (!isAt(last)) return `these never all hold: ${series(conditions, 0)}`;
	return `if ${listed(conditions.slice(0, -1))}, then ${denialOf(last, names)}`;
}

/** A clause says: if all its other terms are false, then one of its last plain ones is true. */
function implication(sample: Sample, names: Names, most: number): string {
	const {terms, more} = cut(sample, Math.max(most, sample.terms.findLastIndex(({holds}) => !holds) + 2));
	const closing = terms.slice(terms.findLastIndex(({holds}) => !holds) + 1);
	const results = closing.length > 0 ? closing : terms.filter(({holds}) => holds);
	const conditions = terms.filter(term => !results.includes(term)).map(term => unless(term, names));
	const result = alternatives(
		results.map(({variable}) => variable),
		more,
		names,
	);
	return conditions.length > 0 ? `if ${listed(conditions)}, then ${result}` : result;
}

/** "S1 is not in both A and B at 07:03." */
export function clauseInEnglish(sample: Sample, names: Names, most: number): string {
	if (sample.terms.length === 0) return 'This clause is empty, so nothing can satisfy it.';
	const word = sample.terms.some(({holds}) => holds) ? implication : prohibition;
	return `${capitalised(word(sample, names, most))}.`;
}
