import type {Rule} from '../check/rules/rule.js';
import {withCommas} from '../common/words.js';
import type {Strategy} from './settings.js';

/** The two encodings, by the names of their flags. */
export type Style = Exclude<Strategy, 'auto'>;

export const styles: readonly Style[] = ['literal', 'exact'];

export const byStyle = <Value>(make: (style: Style) => Value): Record<Style, Value> => ({
	literal: make('literal'),
	exact: make('exact'),
});

/** The variables that some part of a formula brings in, and its clauses. */
export type Size = {
	readonly variables: number;
	readonly clauses: number;
	/** Set when the figures were scaled up from a part of the scenario, or have more digits than a number holds. */
	readonly estimated?: boolean;
};

export type Sizes = Readonly<Record<Rule, Size>>;

export const nothing: Size = {variables: 0, clauses: 0};

export function sizeOf(variables: number, clauses: number, estimated = false): Size {
	const isRounded = Math.max(variables, clauses) > Number.MAX_SAFE_INTEGER;
	return estimated || isRounded ? {variables, clauses, estimated: true} : {variables, clauses};
}

export const onlyClauses = (clauses: number): Size => sizeOf(0, clauses);

export const times = (count: number, {variables, clauses, estimated}: Size): Size =>
	count === 0 ? nothing : sizeOf(count * variables, count * clauses, estimated);

export const plus = (...sizes: readonly Size[]): Size => sumOver(sizes, size => size);

export function sumOver<Item>(items: Iterable<Item>, count: (item: Item) => Size): Size {
	let [variables, clauses, estimated] = [0, 0, false];
	for (const item of items) {
		const size = count(item);
		variables += size.variables;
		clauses += size.clauses;
		estimated ||= size.estimated === true;
	}
	return sizeOf(variables, clauses, estimated);
}

/** The header of the DIMACS file: every rule, and the variable that stands for "true" with the clause that says so. */
export const wholeSize = (sizes: Sizes): Size => plus(sizeOf(1, 1), ...Object.values(sizes));

export type Figure = 'variables' | 'clauses';

/** "6.2e13". */
const rounded = (count: number): string => count.toExponential(1).replace('e+', 'e');

/** In full, or rounded from `roundedFrom` on. An estimate never shows more digits than it can answer for. */
export function countText(count: number, estimated = false, roundedFrom = Number.POSITIVE_INFINITY): string {
	if (estimated) return `≈${count < 1000 ? count : rounded(count)}`;
	return count < roundedFrom ? withCommas(count) : rounded(count);
}

export const figureText = (size: Size, figure: Figure, roundedFrom?: number): string =>
	countText(size[figure], size.estimated, roundedFrom);

export const estimateInWords = '≈ marks an estimate: that part is too large to count exactly.';
