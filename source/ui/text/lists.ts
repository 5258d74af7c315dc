import {faint, fitRows, fitSpans, type Size, type Spans, span} from './spans.js';

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The first visible item of a named list. It moves only when the cursor nears an edge, and centres on a jump. */
export type Scroll = (list: string, cursor: number, visible: number, total: number) => number;

export function createScroll(): Scroll {
	const offsets = new Map<string, number>();
	return (list, cursor, visible, total) => {
		const margin = Math.min(4, Math.floor(visible / 6));
		const before = offsets.get(list) ?? 0;
		const nearest = clamp(before, cursor - visible + 1 + margin, cursor - margin);
		const wanted = Math.abs(nearest - before) > visible / 2 ? cursor - Math.floor(visible / 2) : nearest;
		const offset = clamp(wanted, 0, Math.max(0, total - visible));
		offsets.set(list, offset);
		return offset;
	};
}

/** Draws only the visible items of a list, with a scroll bar in the last column when there are more. */
export function scrolled(total: number, offset: number, {columns, rows}: Size, draw: (item: number) => Spans): Spans[] {
	const lines = Array.from({length: clamp(total - offset, 0, Math.max(0, rows))}, (_, k) => draw(offset + k));
	if (total <= rows) return fitRows(lines, rows);
	const thumb = Math.max(1, Math.round((rows * rows) / total));
	const top = Math.round((offset / (total - rows)) * (rows - thumb));
	return lines.map((line, k) => [...fitSpans(line, columns - 1), span(k >= top && k < top + thumb ? '┃' : ' ', faint)]);
}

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
