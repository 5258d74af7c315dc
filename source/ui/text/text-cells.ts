import {graphemes, widthOf} from './line.js';

/** What goes in each cell that a text covers. A wide character takes a second cell, which stays empty. */
export const cellsOf = (text: string): string[] =>
	/^[ -~…╭-╰]*$/.test(text) ? [...text] : graphemes(text).flatMap(part => [part, ''].slice(0, widthOf(part)));
