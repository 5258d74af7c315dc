import {nothing, onlyClauses, plus, type Size, type Style, sizeOf} from '../../answers/formula-size.js';
import {prefersSubsets} from './cardinality.js';

// The sizes of what `Formula` and `cardinality.ts` build from literals that are not constants.

export const someOfSize = (literals: number): Size => (literals < 2 ? nothing : sizeOf(1, 1));
export const anyOfSize = (literals: number): Size => (literals < 2 ? nothing : sizeOf(1, literals));
export const bothSize = sizeOf(1, 3);

/** 1 + 2 + … + last, with no term above the cap. */
export function cappedSum(last: number, cap = last): number {
	const rising = Math.max(0, Math.min(last, cap));
	return (rising * (rising + 1)) / 2 + Math.max(0, last - rising) * rising;
}

/** A sequential counter that has taken in so many literals, and counts up to `most`. */
export function counterSize(literals: number, most: number): Size {
	const variables = cappedSum(literals, most);
	return sizeOf(variables, variables + cappedSum(literals - 1, most));
}

/** In whole numbers, because a product on the way may have more digits than the result. */
function exactSubsets(count: number, size: number): number {
	let result = size > count ? 0n : 1n;
	for (let k = 0; k < Math.min(size, count - size); k++) result = (result * BigInt(count - k)) / BigInt(k + 1);
	return Number(result);
}

export function atMostSize(style: Style, literals: number, most: number): Size {
	if (literals <= most) return nothing;
	if (style === 'literal' || prefersSubsets(literals, most)) return onlyClauses(exactSubsets(literals, most + 1));
	return plus(counterSize(literals - 1, most), onlyClauses(literals - most));
}
