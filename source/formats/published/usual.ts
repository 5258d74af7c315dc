export type Limits = {readonly least: number; readonly most: number};

/** The figure for a whole railway, from the least that each place has seen. A place with less keeps its own. */
export function usualLeast(figures: readonly number[], {least, most}: Limits): number | undefined {
	const seen = figures.filter(Number.isFinite).sort((a, b) => a - b);
	const usual = seen.find(figure => figure >= least) ?? seen.at(-1);
	return usual === undefined ? undefined : Math.min(usual, most);
}

export function commonest(figures: readonly number[]): number | undefined {
	const counts = new Map<number, number>();
	for (const figure of figures) counts.set(figure, (counts.get(figure) ?? 0) + 1);
	return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]).at(0)?.[0];
}
