import {clip, fit, widthOf} from './line.js';

/** "A → B" in exactly `width` columns, of which a long origin leaves the destination its half. */
export function pairCell(from: string, to: string, width: number): string {
	const room = width - ' → '.length;
	return fit(`${clip(from, Math.max(Math.floor(room / 2), room - widthOf(to)))} → ${to}`, width);
}

/** Figures side by side, each at the right of its column. */
export const figureCells = (texts: readonly string[], widths: readonly number[]): string =>
	texts.map((text, k) => fit(text, widths[k], 'right')).join('');
