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

/** Of white's brightness. A thin line that is paler than this is lost on paper. */
const palest = 0.7;

/** The same hue, darkened where that is needed. */
function forPaper(colour: string): string {
	const parts = [1, 3, 5].map(k => Number.parseInt(colour.slice(k, k + 2), 16));
	const brightness = (0.299 * parts[0] + 0.587 * parts[1] + 0.114 * parts[2]) / 255;
	if (brightness <= palest) return colour;
	const darker = parts.map(part => Math.round((part * palest) / brightness));
	return `#${darker.map(part => part.toString(16).padStart(2, '0')).join('')}`;
}

/** The operator's colour, or else one of ours. White is what a feed has where nobody chose. */
export function inkOf(livery: Livery | undefined): string {
	if (!livery) return grey;
	const {colour, index} = livery;
	return colour && !/^#f{6}$/i.test(colour) ? forPaper(colour) : colours[index % colours.length];
}
