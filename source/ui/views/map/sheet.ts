import type {Place} from '../../../model/network.js';
import {cellsOf, gap, type Size, type Span, type Spans} from '../../text/spans.js';
import type {Point} from '../points.js';

/** What a cell of the map stands for. A train has the place that it is in. */
export type MapTarget = {readonly place: Place; readonly train?: number};

export type Mark = Span & {
	readonly kind: 'track' | 'station' | 'name' | 'train';
	readonly target?: MapTarget;
};

const blank = gap(1);

/** The part of the map that is on screen. It takes the map's own coordinates, and ignores what lies outside it. */
export class Sheet {
	#marks: (Mark | undefined)[];

	constructor(
		readonly corner: Point,
		readonly size: Size,
	) {
		this.#marks = new Array(size.columns * size.rows).fill(undefined);
	}

	copy(): Sheet {
		const copy = new Sheet(this.corner, this.size);
		copy.#marks = this.#marks.slice();
		return copy;
	}

	shows({x, y}: Point): boolean {
		const {corner, size} = this;
		return x >= corner.x && x < corner.x + size.columns && y >= corner.y && y < corner.y + size.rows;
	}

	at(point: Point): Mark | undefined {
		return this.shows(point) ? this.#marks[this.#indexOf(point)] : undefined;
	}

	put(point: Point, mark: Mark | undefined): void {
		if (this.shows(point)) this.#marks[this.#indexOf(point)] = mark;
	}

	/** Whether a name would fit here, with a space on either side and two before the next name. */
	isFree({x, y}: Point, width: number): boolean {
		if (!this.shows({x: x - 1, y}) || !this.shows({x: x + width - 1, y})) return false;
		for (let k = -1; k <= width; k++) if (this.at({x: x + k, y})) return false;
		return [x - 2, x + width + 1].every(column => this.at({x: column, y})?.kind !== 'name');
	}

	write({x, y}: Point, {text, style}: Span, target: MapTarget): void {
		for (const [k, part] of cellsOf(text).entries()) this.put({x: x + k, y}, {kind: 'name', text: part, style, target});
	}

	get lines(): Spans[] {
		const {columns, rows} = this.size;
		return Array.from({length: rows}, (_, row) =>
			this.#marks.slice(row * columns, (row + 1) * columns).map(mark => mark ?? blank),
		);
	}

	#indexOf({x, y}: Point): number {
		return (y - this.corner.y) * this.size.columns + x - this.corner.x;
	}
}
