/** A list that is worked out an item at a time: between keys while nobody waits for it, and at once when somebody does. */
export class Piecemeal<Item> {
	isDone = false;
	readonly #items: Item[] = [];

	constructor(readonly rest: Iterator<Item, void>) {}

	get all(): readonly Item[] {
		while (!this.isDone) this.#extend();
		return this.#items;
	}

	/** Returns what stops it. */
	prepare(onDone?: () => void): () => void {
		const step = (): void => {
			this.#extend();
			if (this.isDone) onDone?.();
			else next = setImmediate(step);
		};
		let next = setImmediate(step);
		return () => clearImmediate(next);
	}

	#extend(): void {
		const {done, value} = this.rest.next();
		if (done) this.isDone = true;
		else this.#items.push(value);
	}
}
