import type {Session} from '../state/session.js';
import {faint, gap, type Line, type Size, type Span, span} from '../text/line.js';
import {spinner} from '../text/words.js';

/** What a screen is drawn from. */
export type Setting = {
	readonly session: Session;
	readonly size: Size;
	readonly now: number;
	readonly ascii: boolean;
};

export const elapsed = (began: number, now: number): string => `${(Math.max(0, now - began) / 1000).toFixed(1)} s`;

/** A spinner, what is being done, and for how long. */
export const busyLine = ({now, ascii}: Setting, began: number, doing: Span): Line => [
	gap(1),
	spinner(began, now, ascii),
	gap(1),
	doing,
	span(`  ${elapsed(began, now)}`, faint),
];

/** Prose is hard to follow across a very wide screen. */
export const proseWidth = ({columns}: Size): number => Math.min(columns, 110);
