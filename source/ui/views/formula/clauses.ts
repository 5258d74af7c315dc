import type {Sample, Variable, VariableKind} from '../../../answers/formula-samples.js';
import {accent, faint, gap, type Line, lineWidth, span, widthOf, wrap} from '../../text/line.js';
import {clauseInEnglish, clauseInLogic} from './clause-words.js';
import type {Names} from './names.js';
import {glossOf} from './variables.js';

const indent = 3;
const logic = {colour: accent.colour};

/** Breaks between terms, and within one only if it is longer than a row. */
function logicLines(pieces: readonly string[], width: number): Line[] {
	const rows: string[] = [];
	for (const piece of pieces) {
		const joined = `${rows.at(-1)} ${piece}`;
		if (rows.length > 0 && widthOf(joined) <= width - indent - 1) rows[rows.length - 1] = joined;
		else rows.push(piece);
	}
	return rows.flatMap(row => wrap(row, width - indent + 1, logic)).map(line => [gap(indent - 1), ...line]);
}

/** A clause in English, above the same in logic. No more than about `most` of its terms are spelt out. */
export const sampleLines = (sample: Sample, names: Names, width: number, most: number): Line[] => [
	...wrap(`• ${clauseInEnglish(sample, names, most)}`, width),
	...logicLines(clauseInLogic(sample, names, most), width),
];

const kindsOf = (variable: Variable): VariableKind[] =>
	variable.kind === 'atLeast' ? [variable.kind, variable.last.kind] : [variable.kind];

/** What each kind of variable in these clauses means. */
export function glossLines(samples: readonly Sample[], width: number): Line[] {
	const kinds = new Set(samples.flatMap(({terms}) => terms.flatMap(({variable}) => kindsOf(variable))));
	return [...kinds].map(glossOf).flatMap(({name, meaning}) => {
		const line = [gap(1), span(name, logic), span(`  ${meaning}`, faint)];
		if (lineWidth(line) < width) return [line];
		return [line.slice(0, 2), ...wrap(meaning, width - indent + 1, faint).map(row => [gap(indent - 1), ...row])];
	});
}
