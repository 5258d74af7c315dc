import {withCommas} from '../words.js';
import type {Size} from './size.js';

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
