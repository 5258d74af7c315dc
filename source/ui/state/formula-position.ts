import type {Style} from '../../answers/formula-size.js';
import type {Rule} from '../../check/rules/rule.js';

/** A row of the Formula view's table. */
export type FormulaRow = Rule | 'whole';

/** Where the user is in the Formula view. */
export type FormulaPosition = {
	/** By name: a position would shift as rules come and go. */
	readonly row: FormulaRow;
	/** The encoding whose clauses are shown, where there is room for only one. */
	readonly style: Style;
};

export const startingFormulaPosition: FormulaPosition = {row: 'horizon', style: 'literal'};
