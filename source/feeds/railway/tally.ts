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
