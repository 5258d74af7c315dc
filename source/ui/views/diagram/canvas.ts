import type {Span, Style} from '../../text/line.js';

export const dotsAcross = 2;
export const dotsDown = 4;

const braille = 0x2800;
const bits = [
	[0x01, 0x02, 0x04, 0x40],
	[0x08, 0x10, 0x20, 0x80],
];

export type Point = {readonly x: number; readonly y: number};

type Cell = {dots: number; stroke: string; style: Style; shared: boolean; text?: string};

/** A picture in braille dots, or in the strokes _ / \ | where only ASCII will do. The last to draw colours a cell. */
export class Canvas {
	readonly #cells: (Cell | undefined)[] = [];

	constructor(
		readonly columns: number,
		readonly rows: number,
		readonly ascii: boolean,
	) {}

	line(from: Point, to: Point, style: Style): void {
		const [across, down] = [to.x - from.x, to.y - from.y];
		const slope = down / dotsDown / (across / dotsAcross);
		const stroke = down === 0 ? '_' : Math.abs(slope) > 3 ? '|' : slope > 0 ? '\\' : '/';
		const steps = Math.max(1, Math.ceil(Math.max(Math.abs(across), Math.abs(down))));
		// Only the part that is on the canvas: a parked train's line is as long as the horizon.
		const stepAt = (x: number): number => ((x - from.x) / across) * steps;
		const [first, last] = across > 0 ? [Math.floor(stepAt(-1)), stepAt(this.columns * dotsAcross)] : [0, steps];
		for (let k = Math.max(0, first); k <= Math.min(steps, last); k++) {
			this.#dot(Math.floor(from.x + (across * k) / steps), Math.round(from.y + (down * k) / steps), stroke, style);
		}
	}

	/** Writes a name over a line, unless another line or name is in those cells or beside them. */
	write(column: number, row: number, characters: readonly string[], line: Style, style: Style): boolean {
		const start = row * this.columns + column;
		if (column < 0 || column + characters.length > this.columns || row < 0 || row >= this.rows) return false;
		for (let k = -1; k <= characters.length; k++) {
			const cell = this.#cells[start + k];
			if (cell && (cell.style !== line || cell.shared)) return false;
		}
		for (const [k, text] of characters.entries())
			this.#cells[start + k] = {dots: 0, stroke: '', style, text, shared: true};
		return true;
	}

	at(column: number, row: number): Span | undefined {
		const cell = this.#cells[row * this.columns + column];
		return (
			cell && {
				text: cell.text ?? (this.ascii ? cell.stroke : String.fromCharCode(braille + cell.dots)),
				style: cell.style,
			}
		);
	}

	#dot(x: number, y: number, stroke: string, style: Style): void {
		const [column, row] = [Math.floor(x / dotsAcross), Math.floor(y / dotsDown)];
		if (column < 0 || column >= this.columns || row < 0 || row >= this.rows) return;
		const index = row * this.columns + column;
		const cell = this.#cells[index];
		const dots = (cell?.dots ?? 0) | bits[x % dotsAcross][y % dotsDown];
		this.#cells[index] = {dots, stroke, style, shared: cell !== undefined && (cell.shared || cell.style !== style)};
	}
}
