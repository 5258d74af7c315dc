/** The remainder that is never negative. */
export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

export const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

export const leastMultiple = (a: number, b: number): number => (a / greatestDivisor(a, b)) * b;

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Later than any slot. */
export const never = 0x3fffffff;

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
