import {secondsInDay} from '../../model/time-words.js';

/** Above the longest stay that a feed's times can give. */
const scale = 2 ** 22;

export type Span = {readonly from: number; readonly until: number};

/** The times of day at which trains are in one place. Each is held as one number, since a large feed has millions. */
export class Spans {
	readonly #packed: number[] = [];

	/** A train that is out past midnight meets those of the next morning. */
	add(from: number, until: number): void {
		const start = from - secondsInDay * Math.floor(from / secondsInDay);
		const length = Math.min(scale - 1, until - from);
		this.#packed.push(start * scale + length);
		if (start + length > secondsInDay) this.#packed.push((start - secondsInDay) * scale + length);
	}

	/** The earliest first. Trips with the very same times are one train: portions that run coupled, or a repeated row. */
	get inOrder(): Span[] {
		return Array.from(new Set(Float64Array.from(this.#packed).sort()), packed => {
			const from = Math.floor(packed / scale);
			return {from, until: from + packed - from * scale};
		});
	}
}

/** The most that are there at one moment. One that leaves as another comes is gone. */
export function mostAtOnce(spans: readonly Span[]): number {
	const comings = Float64Array.from(spans, ({from}) => from).sort();
	const goings = Float64Array.from(spans, ({until}) => until).sort();
	let [most, gone] = [0, 0];
	for (const [k, time] of comings.entries()) {
		while (gone < k && goings[gone] <= time) gone++;
		most = Math.max(most, k + 1 - gone);
	}
	return most;
}

/** Whether one of these overlaps one of those. Both are in order. */
export function anyOverlap(these: readonly Span[], those: readonly Span[]): boolean {
	for (let [i, j] = [0, 0]; i < these.length && j < those.length; ) {
		if (these[i].until <= those[j].from) i++;
		else if (those[j].until <= these[i].from) j++;
		else return true;
	}
	return false;
}
