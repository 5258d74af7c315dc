/** The least figure from `least` to `most` that is enough, given that `most` is. */
export function leastEnough(least: number, most: number, isEnough: (figure: number) => boolean): number {
	if (isEnough(least)) return least;
	let [short, enough] = [least, most];
	while (enough - short > 1) {
		const middle = Math.floor((short + enough) / 2);
		if (isEnough(middle)) enough = middle;
		else short = middle;
	}
	return enough;
}
