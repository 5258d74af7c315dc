import {type Click, type Line, lineWidth, widthOf} from './line.js';

/** The parts of the line that already answer to a click keep their own. */
export const clickable = (line: Line, click: Click): Line => line.map(part => (part.click ? part : {...part, click}));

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
