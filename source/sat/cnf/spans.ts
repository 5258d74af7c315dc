import {type Formula, type Literal, no, yes} from './formula.js';

/** "At some slot from here to there", for one row of literals, in two literals whatever the length. */
export class Spans {
	/** levels[k][slot] ⇔ the row holds somewhere in the 2^k slots from `slot`; made when first needed. */
	readonly #levels: Literal[][] = [];

	constructor(
		private readonly formula: Formula,
		private readonly length: number,
		private readonly row: (slot: number) => Literal,
	) {}

	#block(level: number, slot: number): Literal {
		if (level === 0) return this.row(slot);
		this.#levels[level] ??= new Array<Literal>(this.length).fill(0);
		const blocks = this.#levels[level];
		if (blocks[slot] === 0) {
			const halves = [this.#block(level - 1, slot), this.#block(level - 1, slot + (1 << (level - 1)))];
			blocks[slot] = this.formula.someOf(halves);
			if (!halves.includes(no) && !halves.includes(yes)) {
				for (const half of halves) this.formula.add([-half, blocks[slot]]);
			}
		}
		return blocks[slot];
	}

	/** Literals of which one is true exactly when the row holds in first … last, cut to the row's length. */
	within(from: number, to: number): Literal[] {
		const [first, last] = [Math.max(0, from), Math.min(to, this.length - 1)];
		if (first > last) return [];
		const level = 31 - Math.clz32(last - first + 1);
		const second = last + 1 - (1 << level);
		return second === first ? [this.#block(level, first)] : [this.#block(level, first), this.#block(level, second)];
	}
}
