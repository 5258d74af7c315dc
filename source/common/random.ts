/** A small seeded generator (a Weyl sequence through an integer hash), so that searches can be repeated. */
export class Random {
	#state: number;

	constructor(seed: number) {
		this.#state = Math.imul(seed | 0, 0x2c9277b5);
	}

	/** In [0, 1). */
	next(): number {
		this.#state = (this.#state + 0x9e3779b9) | 0;
		let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
		mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
		return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
	}

	below(count: number): number {
		return Math.floor(this.next() * count);
	}

	chance(probability: number): boolean {
		return this.next() < probability;
	}

	pick<Item>(items: readonly Item[]): Item {
		return items[this.below(items.length)];
	}
}

/** For a list to pick from: so many times the same item. */
export const often = <Item>(times: number, item: Item): Item[] => new Array<Item>(times).fill(item);
