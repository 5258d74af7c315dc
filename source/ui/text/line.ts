import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

export type Tone = 'faint' | 'accent' | 'good' | 'bad' | 'warn';

export type Style = {
	/** A number is a train's index. */
	readonly colour?: Tone | number;
	readonly bold?: boolean;
	readonly inverse?: boolean;
	readonly underline?: boolean;
};

/** What a click does. `column` counts from the left of the text that was made clickable. */
export type Click = (column: number) => void | Promise<void>;

export type Span = {readonly text: string; readonly style: Style; readonly click?: Click};

/** One row of the screen. It has no escape sequences until a theme paints it. */
export type Line = readonly Span[];

export type Size = {readonly columns: number; readonly rows: number};

export const plain: Style = {};
export const bold: Style = {bold: true};
export const faint: Style = {colour: 'faint'};
export const accent: Style = {colour: 'accent', bold: true};
export const good: Style = {colour: 'good', bold: true};
export const bad: Style = {colour: 'bad', bold: true};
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

export const lineWidth = (line: Line): number => line.reduce((sum, {text}) => sum + widthOf(text), 0);

export const textOf = (line: Line): string => line.map(({text}) => text).join('');

function head(text: string, width: number): string {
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
export function fitLine(line: Line, width: number): Line {
	const total = lineWidth(line);
	if (total <= width) return [...line, gap(width - total)];
	const kept: Span[] = [];
	let left = width;
	for (const part of line) {
		if (widthOf(part.text) >= left) return [...kept, {...part, text: fit(`${part.text}…`, left)}];
		kept.push(part);
		left -= widthOf(part.text);
	}
	return kept;
}

/** The right part keeps its room; the left is clipped. */
export const spread = (left: Line, right: Line, width: number): Line => [
	...fitLine(left, Math.max(0, width - lineWidth(right))),
	...right,
];

/** The first of these wordings that fits, or else the last. */
export const firstToFit = (lines: readonly Line[], width: number): Line =>
	lines.find(line => lineWidth(line) <= width) ?? lines[lines.length - 1];

export const restyle = (line: Line, change: Style): Line =>
	line.map(part => ({...part, style: {...part.style, ...change}}));

/** A chosen row of a list: marked by an arrow as well, for terminals that show no attributes. */
export const choice = (line: Line, chosen: boolean, width: number): Line =>
	chosen
		? [span('▸', accent), ...restyle(fitLine([gap(1), ...line], width - 1), {inverse: true, colour: undefined})]
		: fitLine([gap(2), ...line], width);

/** A paragraph, a column in from each edge. One that starts with "• " hangs from its bullet. */
export function wrap(text: string, width: number, style = plain): Line[] {
	const hang = text.startsWith('• ') ? 2 : 0;
	const [whole, room] = [span(text.slice(hang)).text, Math.max(1, width - 2 - hang)];
	const rows = widthOf(whole) <= room ? [whole] : wrapAnsi(whole, room, {hard: true}).split('\n');
	return rows.map((row, k) => [k === 0 && hang ? span(' • ', faint) : gap(1 + hang), span(row, style)]);
}

/** Exactly `count` rows. */
export const fitRows = (lines: readonly Line[], count: number): Line[] =>
	Array.from({length: Math.max(0, count)}, (_, k) => lines[k] ?? []);

export function beside(left: readonly Line[], leftWidth: number, right: readonly Line[], rows: number): Line[] {
	return fitRows(left, rows).map((line, k) => [...fitLine(line, leftWidth), span('│', faint), ...(right[k] ?? [])]);
}

/** A titled line across the screen. */
export function divider(title: string, width: number, note = ''): Line {
	const name = title ? ` ${clip(title, width - 4)} ` : '';
	const end = note && widthOf(name) + widthOf(note) + 5 <= width ? ` ${note} ─` : '';
	const fill = '─'.repeat(Math.max(0, width - 1 - widthOf(name) - widthOf(end)));
	return [span('─', faint), span(name, bold), span(fill + end, faint)];
}
