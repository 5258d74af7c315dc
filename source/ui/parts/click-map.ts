import type {DOMElement} from 'ink';
import {createContext} from 'react';
import {type Hit, hitOn} from '../text/clicks.js';
import type {Line} from '../text/line.js';

/** Ink lays each box out inside its parent. */
function cornerOf(box: DOMElement): {column: number; row: number} {
	const corner = {column: 0, row: 0};
	for (let node: DOMElement | undefined = box; node; node = node.parentNode) {
		corner.column += node.yogaNode?.getComputedLeft() ?? 0;
		corner.row += node.yogaNode?.getComputedTop() ?? 0;
	}
	return corner;
}

/** The lines that are on screen, by the box that holds them, so that a click lands on what the user sees. */
export class ClickMap {
	readonly #boxes = new Map<DOMElement, readonly Line[]>();

	/** Returns what takes them off again. */
	add(box: DOMElement, lines: readonly Line[]): () => void {
		this.#boxes.set(box, lines);
		return () => void this.#boxes.delete(box);
	}

	hitAt(column: number, row: number): Hit | undefined {
		for (const [box, lines] of this.#boxes) {
			const corner = cornerOf(box);
			const line = lines[row - corner.row];
			const hit = line && column >= corner.column ? hitOn(line, column - corner.column) : undefined;
			if (hit) return hit;
		}
		return undefined;
	}
}

/** Without a map, as behind a dialog, nothing answers to a click. */
export const ClickContext = createContext<ClickMap | undefined>(undefined);
