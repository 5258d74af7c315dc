import wrapAnsi from 'wrap-ansi';
import {sum} from '../../common/arithmetic.js';
import {clip, fitSpans, gap, type Size, type Span, type Spans, span, spansWidth, widthOf} from './spans.js';
import {accent, bold, faint, plain} from './styles.js';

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

/** Exactly `count` rows. */
export const fitRows = (lines: readonly Spans[], count: number): Spans[] =>
	Array.from({length: Math.max(0, count)}, (_, k) => lines[k] ?? []);

/** The right part keeps its room; the left is clipped. */
export const spread = (left: Spans, right: Spans, width: number): Spans => [
	...fitSpans(left, Math.max(0, width - spansWidth(right))),
	...right,
];

/** The first of these wordings that fits, or else the last. */
export const firstToFit = (lines: readonly Spans[], width: number): Spans =>
	lines.find(spans => spansWidth(spans) <= width) ?? lines[lines.length - 1];

export const highlighted = (spans: Spans): Spans =>
	spans.map(part => {
		// Only the colour of a line says something that the words do not.
		const colour = typeof part.style.colour === 'object' ? part.style.colour : undefined;
		return {...part, style: {...part.style, inverse: true, colour}};
	});

export const pointer = (isChosen: boolean): Span => span(isChosen ? '▸ ' : '  ', accent);

/** A chosen row of a list: marked by an arrow as well, for terminals that show no attributes. */
export const choice = (spans: Spans, chosen: boolean, width: number): Spans =>
	chosen
		? [span('▸', accent), ...highlighted(fitSpans([gap(1), ...spans], width - 1))]
		: fitSpans([gap(2), ...spans], width);

/** A paragraph inside a picture, a column in from each edge. One that starts with "• " hangs from its bullet. */
export function wrap(text: string, width: number, style = plain): Spans[] {
	const hang = text.startsWith('• ') ? 2 : 0;
	const [whole, room] = [span(text.slice(hang)).text, Math.max(1, width - 2 - hang)];
	const rows = widthOf(whole) <= room ? [whole] : wrapAnsi(whole, room, {hard: true}).split('\n');
	return rows.map((row, k) => [k === 0 && hang ? span(' • ', faint) : gap(1 + hang), span(row, style)]);
}

/** A titled line across a picture. */
export function divider(title: string, width: number, note = ''): Spans {
	const name = title ? ` ${clip(title, width - 4)} ` : '';
	const end = note && widthOf(name) + widthOf(note) + 5 <= width ? ` ${note} ─` : '';
	const fill = '─'.repeat(Math.max(0, width - 1 - widthOf(name) - widthOf(end)));
	return [span('─', faint), span(name, bold), span(fill + end, faint)];
}

/** Phrases joined by dots, flowing over at most `rows` rows; the last row takes all that is left. */
export function flow(phrases: readonly Spans[], width: number, rows: number, joint = span(' · ', faint)): Spans[] {
	const lines: Span[][] = [[gap(1)]];
	for (const [k, phrase] of phrases.entries()) {
		const spans = lines[lines.length - 1];
		if (k > 0 && lines.length < rows && spansWidth(spans) + joint.text.length + spansWidth(phrase) > width)
			lines.push([gap(1), ...phrase]);
		else spans.push(...(k > 0 ? [joint] : []), ...phrase);
	}
	return lines;
}

/** Columns: the margins, and half a word at the end of a row. */
const lostInWrapping = 5;

/** The rows that paragraphs will take once Ink has wrapped them, for choosing between layouts. */
export function rowsTaken(paragraphs: readonly string[], width: number): number {
	const rowsOf = (text: string): number => {
		const hang = text.startsWith('• ') ? 2 : 0;
		const [body, room] = [text.slice(hang), Math.max(1, width - 2 - hang)];
		return widthOf(body) <= room ? 1 : wrapAnsi(body, room, {hard: true, trim: false}).split('\n').length;
	};
	return sum(paragraphs.filter(Boolean).map(rowsOf));
}

/** Cut short, so that it takes no more than about so many rows. */
export const clipToRows = (text: string, rows: number, width: number): string =>
	clip(text, rows * (width - lostInWrapping));
