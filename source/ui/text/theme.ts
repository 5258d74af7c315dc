import {Chalk, type ChalkInstance, type ForegroundColorName} from 'chalk';
import {numbersFrom, remember} from '../../common/collections.js';
import type {Livery} from '../../timetable/liveries.js';
import {toAscii} from './ascii.js';
import {allowsUnicode} from './locale.js';
import type {Spans} from './spans.js';
import type {Style, Tone} from './styles.js';

export type Theme = {
	/** With `none`, bold and reverse video remain, as NO_COLOR allows. */
	readonly colours: 'none' | 16 | 256;
	readonly ascii: boolean;
};

/** Mid-tones, which read on white and on black, so the background need not be known. */
export const tones256: Readonly<Record<Tone, number>> = {faint: 244, accent: 32, good: 28, bad: 160, warn: 166};
export const lines256: readonly number[] = [33, 166, 28, 162, 99, 136, 30, 196, 64, 134, 131, 67];

const tones16: Readonly<Record<Tone, ForegroundColorName | 'dim'>> = {
	faint: 'dim',
	accent: 'cyan',
	good: 'green',
	bad: 'red',
	warn: 'magenta',
};
const lines16: readonly ForegroundColorName[] = ['blueBright', 'red', 'green', 'magenta', 'cyan'];

/** From 0 to 1, in proportion to the light that a screen gives for a value from 0 to 255. */
const lightOf = (value: number): number => ((value / 255 + 0.055) / 1.055) ** 2.4;

const luminanceOf = ([red, green, blue]: readonly number[]): number =>
	0.2126 * lightOf(red) + 0.7152 * lightOf(green) + 0.0722 * lightOf(blue);

/** Between these luminances, a colour has a contrast of 3 to 1 on black and on white. */
const [darkest, lightest] = [0.1, 0.3];

/** The red, green and blue of one of the 256 colours, beyond the 16 that users change: a cube, and then greys. */
function channelsOf(index: number): number[] {
	if (index >= 232) return new Array(3).fill(8 + 10 * (index - 232));
	return [36, 6, 1].map(step => Math.floor((index - 16) / step) % 6).map(level => level && 55 + 40 * level);
}

/** The operator's colour, made darker or lighter until it is readable; or else the line's turn in the palette. */
export const liveryColour = remember(({colour, index}: Livery): number => {
	if (!colour) return lines256[index % lines256.length];
	let wanted = [1, 3, 5].map(at => Number.parseInt(colour.slice(at, at + 2), 16));
	while (luminanceOf(wanted) > lightest) wanted = wanted.map(value => 0.98 * value);
	while (luminanceOf(wanted) < darkest) wanted = wanted.map(value => value + 0.02 * (255 - value));
	const readable = numbersFrom(16, 255).filter(
		one => luminanceOf(channelsOf(one)) > darkest && luminanceOf(channelsOf(one)) < lightest,
	);
	const distance = (one: number): number => Math.hypot(...channelsOf(one).map((value, k) => value - wanted[k]));
	return readable.reduce((best, one) => (distance(one) < distance(best) ? one : best));
});

const chalk = new Chalk({level: 2});

function brushFor({colour, bold, inverse, underline}: Style, {colours}: Theme): ChalkInstance {
	let brush = chalk;
	if (typeof colour === 'string' && colours !== 'none')
		brush = colours === 256 ? brush.ansi256(tones256[colour]) : brush[tones16[colour]];
	// Five colours are too few to tell an operator's apart, so there every line takes the next of them.
	if (typeof colour === 'object' && colours !== 'none')
		brush = colours === 256 ? brush.ansi256(liveryColour(colour)) : brush[lines16[colour.index % lines16.length]];
	if (bold) brush = brush.bold;
	if (inverse) brush = brush.inverse;
	return underline ? brush.underline : brush;
}

/** Most styles are shared, and making a brush is much of the cost of painting a chart. */
const brushes = remember((theme: Theme) => remember((style: Style) => brushFor(style, theme)));

export function paint(line: Spans, theme: Theme): string {
	let [painted, run] = ['', ''];
	for (const [k, {text, style}] of line.entries()) {
		run += text;
		if (line[k + 1]?.style === style) continue;
		painted += brushes(theme)(style)(theme.ascii ? toAscii(run) : run);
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
