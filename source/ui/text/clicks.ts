import {type Click, type Line, lineWidth, type Style, widthOf} from './line.js';

/**
 * The parts of the line that already answer to a click keep their own. Neighbours of one style become one part: a chart
 * comes as a part for each cell, and every later step of a frame takes time for each part.
 */
export function clickable(line: Line, click: Click): Line {
	const parts: {text: string; style: Style; click: Click}[] = [];
	for (const {text, style, click: own = click} of line) {
		const last = parts.at(-1);
		if (last?.style === style && last.click === own) last.text += text;
		else parts.push({text, style, click: own});
	}
	return parts;
}

/** A click that has found its target. */
export type Hit = () => void | Promise<void>;

export function hitOn(line: Line, column: number): Hit | undefined {
	let end = 0;
	for (const {text, click} of line) {
		end += widthOf(text);
		if (column >= end) continue;
		const start = lineWidth(
			line.slice(
				0,
				line.findIndex(part => part.click === click),
			),
		);
		return click && (() => click(column - start));
	}
	return undefined;
}
