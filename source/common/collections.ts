/** Works something out once for each scenario or timetable, and lets it go with them. */
export function remember<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
	const known = new WeakMap<Key, Value>();
	return key => {
		if (!known.has(key)) known.set(key, work(key));
		return known.get(key) as Value;
	};
}

/** The items by key, in the order in which each key first comes. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
	const groups = new Map<Key, Item[]>();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}

/** The whole numbers from `first` to `last`, both included. */
export const numbersFrom = (first: number, last: number): number[] =>
	Array.from({length: Math.max(0, last - first + 1)}, (_, k) => first + k);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
	typeof value === 'object' && value !== null && !Array.isArray(value);
