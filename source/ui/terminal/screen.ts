import {EventEmitter} from 'node:events';
import {gap, type Size} from '../text/line.js';

const csi = '\u001b[';
// Two ASCII characters: Ink measures any other kind the slow way.
const [markerBase, markerWidth] = [36, 2];
const markers = /\w\w/g;

/**
 * What Ink takes for standard output. Ink hands over whole frames, and only the rows that changed are written, each
 * in its place: nothing is erased first, so nothing flickers, and nothing scrolls, so the last row is usable.
 */
export class Screen extends EventEmitter {
	/** False while the terminal belongs to the shell. */
	#visible = false;
	#frame: string[] = [];
	#shown: string[] = [];
	#held: {readonly row: string; readonly width: number}[] = [];

	constructor(readonly output: NodeJS.WriteStream) {
		super();
	}

	/** Ink makes an object for every cell of this width in every frame, yet still places what lies beyond it. */
	readonly columns = 1;

	get size(): Size {
		return {columns: this.output.columns || 80, rows: this.output.rows || 24};
	}

	/**
	 * Stands a marker in for a finished row while Ink lays out the frame. Ink would take the row apart character by
	 * character and put it together again, which is most of the cost of a large frame. Rows that are side by side must
	 * leave no gap between them, and be at least as wide as a marker.
	 */
	readonly hold = (row: string, width: number): string =>
		(this.#held.push({row, width}) - 1).toString(markerBase).padStart(markerWidth, '0');

	write(frame: string, written?: () => void): boolean {
		if (this.#held.length > 0) {
			this.#frame = frame.split('\n').map(row => this.#restore(row));
			this.#held = [];
			this.#draw();
		}
		written?.();
		return true;
	}

	show(visible: boolean): void {
		this.#visible = visible;
		this.forget();
		this.#draw();
	}

	/** After a resize or a stray message, what the terminal shows is anyone's guess. */
	forget(): void {
		this.#shown = [];
	}

	#restore(marked: string): string {
		const pieces = (marked.match(markers) ?? []).map(marker => this.#held[Number.parseInt(marker, markerBase)]);
		const rest = pieces.reduce((left, {width}) => left - width, this.size.columns);
		return pieces.map(({row}) => row).join('') + gap(rest).text;
	}

	#draw(): void {
		if (!this.#visible) return;
		let changes = '';
		for (const [y, row] of this.#frame.slice(0, this.size.rows).entries()) {
			if (row !== this.#shown[y]) changes += `${csi}${y + 1}H${row}`;
		}
		this.#shown = this.#frame;
		if (changes) this.output.write(`${csi}?2026h${changes}${csi}?2026l`);
	}
}
