/** A list that is worked out an item at a time: between keys while nobody waits for it, and at once when somebody does. */
export class LazyList<Item> {
	/** The items to work out before the others, such as those on screen. */
	wanted: readonly number[] = [];
	readonly #items = new Map<number, Item>();
	/** Every item before this one is known. */
	#next = 0;

	constructor(
		readonly length: number,
		readonly work: (index: number) => Item,
	) {}

	get isDone(): boolean {
		return this.#items.size === this.length;
	}

	/** Those worked out so far, in no order. */
	get known(): Item[] {
		return [...this.#items.values()];
	}

	get all(): Item[] {
		return Array.from({length: this.length}, (_, index) => this.at(index));
	}

	has(index: number): boolean {
		return this.#items.has(index);
	}

	at(index: number): Item {
		const item = this.#items.get(index) ?? this.work(index);
		this.#items.set(index, item);
		return item;
	}

	/** Returns what stops it. */
	prepare(onDone?: () => void, onProgress?: () => void): () => void {
		const step = (): void => {
			while (this.has(this.#next)) this.#next++;
			if (!this.isDone) this.at(this.wanted.find(index => !this.has(index)) ?? this.#next);
			if (!this.isDone) next = setImmediate(step);
			(this.isDone ? onDone : onProgress)?.();
		};
		let next = setImmediate(step);
		return () => clearImmediate(next);
	}
}
