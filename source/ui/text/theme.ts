import {Chalk, type ChalkInstance, type ForegroundColorName} from 'chalk';
import {toAscii} from './ascii.js';
import type {Line, Style, Tone} from './line.js';
import {allowsUnicode} from './locale.js';

export type Theme = {
	/** With `none`, bold and reverse video remain, as NO_COLOR allows. */
	readonly colours: 'none' | 16 | 256;
	readonly ascii: boolean;
};

/** Mid-tones, which read on white and on black, so the background need not be known. */
export const tones256: Readonly<Record<Tone, number>> = {faint: 244, accent: 32, good: 28, bad: 160, warn: 166};
export const trains256: readonly number[] = [33, 166, 28, 162, 99, 136, 30, 196, 64, 134, 131, 67];

const tones16: Readonly<Record<Tone, ForegroundColorName | 'dim'>> = {
	faint: 'dim',
	accent: 'cyan',
	good: 'green',
	bad: 'red',
	warn: 'magenta',
};
const trains16: readonly ForegroundColorName[] = ['blueBright', 'red', 'green', 'magenta', 'cyan'];

const chalk = new Chalk({level: 2});

function brushFor({colour, bold, inverse, underline}: Style, {colours}: Theme): ChalkInstance {
	let brush = chalk;
	if (colour !== undefined && colours === 256) {
		brush = brush.ansi256(typeof colour === 'number' ? trains256[colour % trains256.length] : tones256[colour]);
	} else if (colour !== undefined && colours === 16) {
		brush = brush[typeof colour === 'number' ? trains16[colour % trains16.length] : tones16[colour]];
	}
	if (bold) brush = brush.bold;
	if (inverse) brush = brush.inverse;
	return underline ? brush.underline : brush;
}

export function paint(line: Line, theme: Theme): string {
	let [painted, run] = ['', ''];
	for (const [k, {text, style}] of line.entries()) {
		run += text;
		if (line[k + 1]?.style === style) continue;
		painted += brushFor(style, theme)(theme.ascii ? toAscii(run) : run);
		run = '';
	}
	return painted;
}

/** What the environment asks for. CI is not consulted: a terminal is a terminal. */
export function themeFor(env: NodeJS.ProcessEnv, ascii = false): Theme {
	const term = env.TERM ?? '';
	const legacy = term === 'linux' || /^(vt\d+|dumb)$/.test(term) || !allowsUnicode(env);
	const rich = /256|direct|kitty|alacritty|ghostty|wezterm|foot/.test(term) || env.COLORTERM || env.WT_SESSION;
	const none = env.NO_COLOR || env.FORCE_COLOR === '0' || term === 'dumb';
	return {colours: none ? 'none' : rich ? 256 : 16, ascii: ascii || legacy};
}
