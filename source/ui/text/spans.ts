import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import {sum} from '../../common/arithmetic.js';
import type {Livery} from '../../timetable/liveries.js';

export type Tone = 'faint' | 'accent' | 'good' | 'bad' | 'warn';

export type Style = {
	readonly colour?: Tone | Livery;
	readonly bold?: boolean;
	readonly inverse?: boolean;
	readonly underline?: boolean;
};

/** What a click does. `column` counts from the left of the text that was made clickable. */
export type Click = (column: number) => void | Promise<void>;

export type Span = {readonly text: string; readonly style: Style; readonly click?: Click};

/** A row of the screen, or a part of one. It has no escape sequences until a theme paints it. */
export type Spans = readonly Span[];

export type Size = {readonly columns: number; readonly rows: number};

export const plain: Style = {};
export const bold: Style = {bold: true};
export const faint: Style = {colour: 'faint'};
export const accent: Style = {colour: 'accent', bold: true};
export const good: Style = {colour: 'good', bold: true};
export const bad: Style = {colour: 'bad', bold: true};
/** For more than a few words, which would shout in bold. */
export const warning: Style = {colour: 'warn'};
export const warn: Style = {colour: 'warn', bold: true};

/** Text of only these characters is one column a character, and measuring it properly is a hundred times slower. */
const narrow = /^[ -~·×–…′•←-↓─-▾◂◆◇○●✓✗\u2800-\u28ff]*$/;
const unprintable = /[\p{Cc}\p{Co}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const segmenter = new Intl.Segmenter();

export const graphemes = (text: string): string[] => Array.from(segmenter.segment(text), part => part.segment);

/** A name stays text: nothing in it can move the cursor or turn the row around. */
export const span = (text: string, style = plain): Span => ({
	text: narrow.test(text) ? text : text.normalize().replace(unprintable, ' '),
	style,
});

export const gap = (width: number): Span => ({text: ' '.repeat(Math.max(0, width)), style: plain});

const measured = new Map<string, number>();
const mostMeasured = 5000;

export function widthOf(text: string): number {
	if (narrow.test(text)) return text.length;
	if (measured.size >= mostMeasured) measured.clear();
	const width = measured.get(text) ?? stringWidth(span(text).text);
	measured.set(text, width);
	return width;
}

export const widest = (texts: readonly string[]): number =>
	texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

export const spansWidth = (spans: Spans): number => spans.reduce((sum, {text}) => sum + widthOf(text), 0);

export const textOf = (spans: Spans): string => spans.map(({text}) => text).join('');

export function head(text: string, width: number): string {
	if (narrow.test(text)) return text.slice(0, Math.max(0, width));
	let [kept, used] = ['', 0];
	for (const {segment} of segmenter.segment(text)) {
		used += widthOf(segment);
		if (used > width) break;
		kept += segment;
	}
	return kept;
}

export const clip = (text: string, width: number): string =>
	widthOf(text) <= width ? text : `${head(text, width - 1)}${width > 0 ? '…' : ''}`;

/** Exactly `width` columns. */
export function fit(text: string, width: number, align: 'left' | 'right' = 'left'): string {
	const clipped = clip(text, width);
	const room = gap(width - widthOf(clipped)).text;
	return align === 'left' ? clipped + room : room + clipped;
}

/** Exactly `width` columns. */
export function fitSpans(spans: Spans, width: number): Spans {
	const total = spansWidth(spans);
	if (total <= width) return [...spans, gap(width - total)];
	const kept: Span[] = [];
	let left = width;
	for (const part of spans) {
		if (widthOf(part.text) >= left) return [...kept, {...part, text: fit(`${part.text}…`, left)}];
		kept.push(part);
		left -= widthOf(part.text);
	}
	return kept;
}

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

/** Exactly `count` rows. */
export const fitRows = (lines: readonly Spans[], count: number): Spans[] =>
	Array.from({length: Math.max(0, count)}, (_, k) => lines[k] ?? []);

/** A titled line across a picture. */
export function divider(title: string, width: number, note = ''): Spans {
	const name = title ? ` ${clip(title, width - 4)} ` : '';
	const end = note && widthOf(name) + widthOf(note) + 5 <= width ? ` ${note} ─` : '';
	const fill = '─'.repeat(Math.max(0, width - 1 - widthOf(name) - widthOf(end)));
	return [span('─', faint), span(name, bold), span(fill + end, faint)];
}

/**
 * The parts of the row that already answer to a click keep their own. Neighbours of one style become one part: a chart
 * comes as a part for each cell, and every later step of a frame takes time for each part.
 */
export function clickable(spans: Spans, click: Click): Spans {
	const parts: {text: string; style: Style; click: Click}[] = [];
	for (const {text, style, click: own = click} of spans) {
		const last = parts.at(-1);
		if (last?.style === style && last.click === own) last.text += text;
		else parts.push({text, style, click: own});
	}
	return parts;
}

/** A click that has found its target. */
export type Hit = () => void | Promise<void>;

export function hitOn(spans: Spans, column: number): Hit | undefined {
	let end = 0;
	for (const {text, click} of spans) {
		end += widthOf(text);
		if (column >= end) continue;
		const start = spansWidth(
			spans.slice(
				0,
				spans.findIndex(part => part.click === click),
			),
		);
		return click && (() => click(column - start));
	}
	return undefined;
}

/** "A → B" in exactly `width` columns, of which a long origin leaves the destination its half. */
export function pairCell(from: string, to: string, width: number, sign = '→'): string {
	const room = width - ' → '.length;
	return fit(`${clip(from, Math.max(Math.floor(room / 2), room - widthOf(to)))} ${sign} ${to}`, width);
}

/** What goes in each cell that a text covers. A wide character takes a second cell, which stays empty. */
export const cellsOf = (text: string): string[] =>
	/^[ -~…╭-╰]*$/.test(text) ? [...text] : graphemes(text).flatMap(part => [part, ''].slice(0, widthOf(part)));

/** About the rows that paragraphs will take once Ink has wrapped them, for choosing between layouts. */
export const roughRows = (paragraphs: readonly string[], width: number): number =>
	sum(paragraphs.map(text => Math.ceil(widthOf(text) / (width - lostInWrapping))));

/** Columns: the margins, and half a word at the end of a row. */
const lostInWrapping = 5;

/** Cut short, so that it takes no more than about so many rows. */
export const clipToRows = (text: string, rows: number, width: number): string =>
	clip(text, rows * (width - lostInWrapping));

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
