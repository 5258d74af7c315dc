import {groupedBy} from '../../common/collections.js';

export type Limits = {readonly least: number; readonly most: number};

/** The figure for a whole railway, from the least that each place has seen. A place with less keeps its own. */
export function usualLeast(figures: readonly number[], {least, most}: Limits): number | undefined {
	const seen = figures.filter(Number.isFinite).sort((a, b) => a - b);
	const usual = seen.find(figure => figure >= least) ?? seen.at(-1);
	return usual === undefined ? undefined : Math.min(usual, most);
}

export function commonest(figures: readonly number[]): number | undefined {
	const alike = [...groupedBy(figures, figure => figure).values()];
	return alike.sort((a, b) => b.length - a.length || a[0] - b[0]).at(0)?.[0];
}
