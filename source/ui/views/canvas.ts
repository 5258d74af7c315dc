import type {Span} from '../text/spans.js';
import type {Style} from '../text/styles.js';
import type {Point} from './points.js';

export const dotsAcross = 2;
export const dotsDown = 4;

const braille = 0x2800;
const bits = [
	[0x01, 0x02, 0x04, 0x40],
	[0x08, 0x10, 0x20, 0x80],
];

/** A train keeps the cells of its line apart from those of others that have its colour. */
export type Pen = Style & {readonly train?: number};

type Dots = {dots: number; stroke: string; style: Pen; shared: boolean; text?: string};

/** Rows a column. A gentle slope has no stroke of its own: it is drawn high, level or low in each cell. */
function strokeFor(slope: number): string {
	if (slope === 0) return '=';
	if (Math.abs(slope) < 0.7) return '';
	return Math.abs(slope) > 3 ? '|' : slope > 0 ? '\\' : '/';
}

function gentleStroke(dots: number): string {
	const heights = bits.flatMap(side => [...side.keys()].filter(y => dots & side[y]));
	const mean = heights.reduce((sum, y) => sum + y, 0) / heights.length;
	return mean < 1 ? "'" : mean > 2 ? '.' : '-';
}

/** A picture in braille dots, or in strokes where only ASCII will do. The last to draw colours a cell. */
export class Canvas {
	readonly #cells: (Dots | undefined)[] = [];

	constructor(
		readonly columns: number,
		readonly rows: number,
		readonly ascii: boolean,
	) {}

	line(from: Point, to: Point, style: Pen): void {
		const [across, down] = [to.x - from.x, to.y - from.y];
		const slope = down / dotsDown / (across / dotsAcross);
		const stroke = strokeFor(slope);
		const steps = Math.max(1, Math.ceil(Math.max(Math.abs(across), Math.abs(down))));
		// Only the part that is on the canvas: a parked train's line is as long as the horizon.
		const stepAt = (x: number): number => ((x - from.x) / across) * steps;
		const [first, last] = across > 0 ? [Math.floor(stepAt(-1)), stepAt(this.columns * dotsAcross)] : [0, steps];
		for (let k = Math.max(0, first); k <= Math.min(steps, last); k++) {
			this.#dot(Math.floor(from.x + (across * k) / steps), Math.round(from.y + (down * k) / steps), stroke, style);
		}
	}

	/** Writes a name over a line, unless another line or name is in those cells or beside them. */
	write(column: number, row: number, characters: readonly string[], style: Pen): boolean {
		const start = row * this.columns + column;
		if (column < 0 || column + characters.length > this.columns || row < 0 || row >= this.rows) return false;
		for (let k = -1; k <= characters.length; k++) {
			const cell = this.#cells[start + k];
			if (cell && (cell.style.train !== style.train || cell.shared)) return false;
		}
		for (const [k, text] of characters.entries())
			this.#cells[start + k] = {dots: 0, stroke: '', style, text, shared: true};
		return true;
	}

	/** Puts a sign over whatever is drawn at a point. No name is written on it or beside it. */
	mark({x, y}: Point, text: string, style: Pen): void {
		const [column, row] = [Math.floor(x / dotsAcross), Math.floor(y / dotsDown)];
		if (column < 0 || column >= this.columns || row < 0 || row >= this.rows) return;
		this.#cells[row * this.columns + column] = {dots: 0, stroke: '', style, text, shared: true};
	}

	at(column: number, row: number): (Span & {readonly style: Pen}) | undefined {
		const cell = this.#cells[row * this.columns + column];
		return (
			cell && {
				text:
					cell.text ?? (this.ascii ? cell.stroke || gentleStroke(cell.dots) : String.fromCharCode(braille + cell.dots)),
				style: cell.style,
			}
		);
	}

	#dot(x: number, y: number, stroke: string, style: Pen): void {
		const [column, row] = [Math.floor(x / dotsAcross), Math.floor(y / dotsDown)];
		if (column < 0 || column >= this.columns || row < 0 || row >= this.rows) return;
		const index = row * this.columns + column;
		const cell = this.#cells[index];
		const dots = (cell?.dots ?? 0) | bits[x % dotsAcross][y % dotsDown];
		this.#cells[index] = {
			dots,
			stroke,
			style,
			shared: cell !== undefined && (cell.shared || cell.style.train !== style.train),
		};
	}
}
