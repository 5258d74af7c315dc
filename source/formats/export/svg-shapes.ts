import type {Livery} from '../../timetable/liveries.js';
import {printable} from '../text/input-error.js';

/** Dots that a letter takes, on the generous side, since the reader's font is not known. */
export const letterWidth = 6.4;

export const escaped = (text: string): string =>
	printable(text).replace(/[<>&"']/g, mark => `&#${mark.charCodeAt(0)};`);

export const short = (value: number): number => Math.round(value * 10) / 10;

export const text = (x: number, y: number, words: string, attributes = ''): string =>
	`<text x="${short(x)}" y="${short(y)}"${attributes && ` ${attributes}`}>${escaped(words)}</text>`;

export const path = (steps: string, attributes: string): string => `<path d="${steps}" fill="none" ${attributes}/>`;

/** Dark enough for white paper. */
const colours = [
	'#0072b2',
	'#d55e00',
	'#009e73',
	'#a23b8f',
	'#b8860b',
	'#222222',
	'#2a9fd6',
	'#c2185b',
	'#5b7f1e',
	'#5e48b5',
];

const grey = '#777777';

/** The operator's colour, or else one of ours. White would not show, and is what a feed has where nobody chose. */
export function inkOf(livery: Livery | undefined): string {
	if (!livery) return grey;
	return livery.colour && !/^#f{6}$/i.test(livery.colour) ? livery.colour : colours[livery.index % colours.length];
}
