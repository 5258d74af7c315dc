const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The items whose name holds every typed word, whatever the case and accents: exact names first, then beginnings. */
export function matching<Item>(items: readonly Item[], typed: string, nameOf: (item: Item) => string): Item[] {
	const query = folded(typed).trim();
	if (!query) return [...items];
	const words = query.split(/\s+/);
	const rank = (name: string): number => (name === query ? 0 : name.startsWith(query) ? 1 : 2);
	return items
		.map(item => ({item, name: folded(nameOf(item))}))
		.filter(({name}) => words.every(word => name.includes(word)))
		.sort((a, b) => rank(a.name) - rank(b.name))
		.map(({item}) => item);
}
