import {sum} from '../../common/arithmetic.js';

/** A time to be made whole slots. `preferred` is taken where it is about as good. */
export type Wish = {
	readonly slots: number;
	readonly least?: number;
	readonly most?: number;
	readonly preferred?: number;
};

/** How far one track may stray, so that it never pays for a whole line's short hops. */
export function rangeOf({slots, least = 1, most = Number.POSITIVE_INFINITY}: Wish): {least: number; most: number} {
	const leeway = Math.max(1, slots / 5);
	const highest = Math.max(least, Math.min(most, Math.floor(slots + leeway)));
	return {least: Math.min(highest, Math.max(least, Math.ceil(slots - leeway))), most: highest};
}

/** Rounds each time, and carries what it gains or loses to the next, so that the sum is right too. */
export function roundAlong(wishes: readonly Wish[]): number[] {
	const ranges = wishes.map(rangeOf);
	let owed = 0;
	const whole = wishes.map(({slots, preferred}, k) => {
		const fits = preferred !== undefined && Math.abs(preferred - slots) < 1 && Math.abs(preferred - slots - owed) <= 1;
		const value = Math.min(ranges[k].most, Math.max(ranges[k].least, fits ? preferred : Math.round(slots + owed)));
		owed += slots - value;
		return value;
	});
	// Short hops at the end leave a debt, which the tracks that were rounded the other way can settle.
	for (let left = Math.round(sum(wishes.map(({slots}) => slots))) - sum(whole); left !== 0; left -= Math.sign(left)) {
		const step = Math.sign(left);
		const able = [...whole.keys()].filter(k => whole[k] + step >= ranges[k].least && whole[k] + step <= ranges[k].most);
		if (able.length === 0) break;
		const need = (k: number): number => step * (wishes[k].slots - whole[k]);
		whole[able.reduce((a, b) => (need(b) > need(a) ? b : a))] += step;
	}
	return whole;
}
