import stringWidth from 'string-width';
import {plain, type Style} from './styles.js';

/** What a click does. `column` counts from the left of the text that was made clickable. */
export type Click = (column: number) => void | Promise<void>;

export type Span = {readonly text: string; readonly style: Style; readonly click?: Click};

/** A row of the screen, or a part of one. It has no escape sequences until a theme paints it. */
export type Spans = readonly Span[];

export type Size = {readonly columns: number; readonly rows: number};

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

/** For names that may differ only at one end, as those of routes do. */
export function clipMiddle(text: string, width: number): string {
	if (widthOf(text) <= width) return text;
	const end = graphemes(head(graphemes(text).reverse().join(''), Math.floor(width / 2)))
		.reverse()
		.join('');
	return clip(text, width - widthOf(end)) + end;
}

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
		const first = spans.findIndex(part => part.click === click);
		const start = spansWidth(spans.slice(0, first));
		return click && (() => click(column - start));
	}
	return undefined;
}

/** What goes in each cell that a text covers. A wide character takes a second cell, which stays empty. */
export const cellsOf = (text: string): string[] =>
	/^[ -~…╭-╰]*$/.test(text) ? [...text] : graphemes(text).flatMap(part => [part, ''].slice(0, widthOf(part)));
