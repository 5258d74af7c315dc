import {printable} from '../text/input-error.js';

export const letterWidth = 6.4;

export const escaped = (text: string): string =>
	printable(text).replace(/[<>&"']/g, mark => `&#${mark.charCodeAt(0)};`);

export const short = (value: number): number => Math.round(value * 10) / 10;

export const text = (x: number, y: number, words: string, attributes = ''): string =>
	`<text x="${short(x)}" y="${short(y)}"${attributes && ` ${attributes}`}>${escaped(words)}</text>`;

export const path = (steps: string, attributes: string): string => `<path d="${steps}" fill="none" ${attributes}/>`;
