import {EventEmitter} from 'node:events';

const csi = '\u001b[';
const firstMarker = 0xe000;
const markers = /([\ue000-\uf8ff])( *)/g;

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

	get columns(): number {
		return this.output.columns || 80;
	}

	get rows(): number {
		return this.output.rows || 24;
	}

	/**
	 * Stands a marker in for a finished row while Ink lays out the frame. Ink would take the row apart character by
	 * character and put it together again, which is most of the cost of a large frame.
	 */
	readonly hold = (row: string, width: number): string =>
		String.fromCharCode(firstMarker + this.#held.push({row, width}) - 1);

	write(frame: string, written?: () => void): boolean {
		if (this.#held.length > 0) {
			const restore = (_: string, marker: string, spaces: string): string => {
				const {row, width} = this.#held[marker.charCodeAt(0) - firstMarker];
				return row + spaces.slice(width - 1);
			};
			this.#frame = frame.split('\n').map(row => row.padEnd(this.columns).replace(markers, restore));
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

	#draw(): void {
		if (!this.#visible) return;
		let changes = '';
		for (const [y, row] of this.#frame.slice(0, this.rows).entries()) {
			if (row !== this.#shown[y]) changes += `${csi}${y + 1}H${row}`;
		}
		this.#shown = this.#frame;
		if (changes) this.output.write(`${csi}?2026h${changes}${csi}?2026l`);
	}
}
