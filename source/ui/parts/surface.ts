import {stripVTControlCharacters} from 'node:util';
import chalk from 'chalk';
import type {DOMElement} from 'ink';
import {createContext} from 'react';
import {toAscii} from '../text/ascii.js';
import {createScroll} from '../text/rows.js';
import {fitSpans, gap, type Hit, head, hitOn, type Size, type Spans, widthOf} from '../text/spans.js';
import {paint, type Theme} from '../text/theme.js';

/** Where Ink's last frame is found, and where the finished rows go. */
type Output = {readonly frame: string; readonly draw: (rows: readonly string[]) => void};

/** What a box holds. Ink has drawn that itself, unless it `isPicture`. */
export type Region = {
	readonly draw: (size: Size) => readonly Spans[];
	readonly isPicture: boolean;
	readonly takesClicks: boolean;
};

/** Where Ink has put a box. Only the screen's rows from `first` up to `end` can show it. */
type Area = Size & {readonly left: number; readonly top: number; readonly first: number; readonly end: number};

function areaOf({parentNode, yogaNode}: DOMElement): Area {
	const {left = 0, top = 0, width = 0, height = 0} = yogaNode?.getComputedLayout() ?? {};
	const size = {columns: width, rows: height};
	if (!parentNode) return {...size, left, top, first: 0, end: height};
	const outer = areaOf(parentNode);
	const clips = parentNode.style.overflowY === 'hidden';
	const first = clips ? Math.max(outer.first, outer.top) : outer.first;
	const end = clips ? Math.min(outer.end, outer.top + outer.rows) : outer.end;
	return {...size, left: outer.left + left, top: outer.top + top, first, end};
}

const esc = '\u001b';
const sequenceOrText = new RegExp(`(${esc}\\[[\\d;]*m)|[^${esc}]+`, 'g');

/** Where a column starts in a painted row. */
function indexAt(row: string, column: number): number {
	let left = column;
	for (const {0: text, 1: sequence, index} of row.matchAll(sequenceOrText)) {
		if (sequence) continue;
		if (widthOf(text) > left) return index + head(text, left).length;
		left -= widthOf(text);
	}
	return row.length;
}

/** Lays the pictures into the boxes that Ink has left blank for them, and knows what a click lands on. */
export class Surface {
	readonly scroll = createScroll();
	readonly #regions = new Map<DOMElement, Region>();
	#targets: {readonly area: Area; readonly rows: readonly Spans[]}[] = [];

	constructor(
		readonly theme: Theme,
		readonly output: Output,
	) {
		// Ink colours its borders with this one, which would go by CI and the like, and not by the theme.
		chalk.level = 2;
	}

	/** Returns what takes it off again. */
	add(box: DOMElement, region: Region): () => void {
		this.#regions.set(box, region);
		return () => void this.#regions.delete(box);
	}

	show({columns}: Size): void {
		const rows = this.output.frame.split('\n').map(row => {
			const text = this.theme.ascii ? row.replace(sequenceOrText, (part, sequence) => sequence ?? toAscii(part)) : row;
			return text + gap(columns - widthOf(stripVTControlCharacters(text))).text;
		});
		const placed = [...this.#regions].map(([box, region]) => ({...region, area: areaOf(box)}));
		this.#targets = [];
		// From the right, so that no picture has to be measured again to place the next.
		for (const {area, draw, isPicture, takesClicks} of placed.sort((a, b) => b.area.left - a.area.left)) {
			if (area.rows < 1 || area.columns < 1) continue;
			const drawn = draw({columns: area.columns, rows: area.rows}).slice(0, area.rows);
			if (takesClicks) this.#targets.push({area, rows: drawn});
			const end = Math.min(area.end, area.top + drawn.length, rows.length);
			for (let y = Math.max(area.first, area.top); isPicture && y < end; y++) {
				const [from, to] = [area.left, area.left + area.columns].map(column => indexAt(rows[y], column));
				const picture = paint(fitSpans(drawn[y - area.top], area.columns), this.theme);
				rows[y] = rows[y].slice(0, from) + picture + rows[y].slice(to);
			}
		}
		this.output.draw(rows);
	}

	/** By what was last shown, so that a click lands on what the user sees. */
	hitAt(column: number, row: number): Hit | undefined {
		for (const {area, rows} of this.#targets) {
			const isInside = row >= area.first && row < area.end && column >= area.left && column < area.left + area.columns;
			const hit = isInside && hitOn(rows[row - area.top] ?? [], column - area.left);
			if (hit) return hit;
		}
		return undefined;
	}
}

export const SurfaceContext = createContext<Surface | undefined>(undefined);

/** False behind a dialog. */
export const TakesClicks = createContext(true);
