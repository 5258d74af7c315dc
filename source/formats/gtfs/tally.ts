/** How often each number was met, to give their median in little memory. */
export class Tally {
	readonly #counts = new Map<number, number>();

	add(value: number, count = 1): this {
		this.#counts.set(value, (this.#counts.get(value) ?? 0) + count);
		return this;
	}

	/** The lower of two in the middle; 0 if there is none. */
	get median(): number {
		let half = [...this.#counts.values()].reduce((sum, count) => sum + count, 0) / 2;
		for (const [value, count] of [...this.#counts].sort(([a], [b]) => a - b)) {
			half -= count;
			if (half <= 0) return value;
		}
		return 0;
	}
}

/** A tally for each key. */
export class Tallies {
	readonly #tallies = new Map<number, Tally>();

	add(key: number, value: number, count = 1): void {
		if (!this.#tallies.get(key)?.add(value, count)) this.#tallies.set(key, new Tally().add(value, count));
	}

	median(key: number): number | undefined {
		return this.#tallies.get(key)?.median;
	}
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The items by key, in the order in which each key first comes. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
	const groups = new Map<Key, Item[]>();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}
