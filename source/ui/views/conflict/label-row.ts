import {gap, type Line, lineWidth, type Span, widthOf} from '../../text/line.js';

/** A row of the screen on which texts are put at given columns, in any order. */
export class LabelRow {
	readonly #labels: {readonly column: number; readonly label: Span}[] = [];

	constructor(readonly columns: number) {}

	put(column: number, label: Span): void {
		this.#labels.push({column, label});
	}

	/** Puts the label there only if it stays inside the margins, and `apart` columns from the others. */
	write(column: number, label: Span, apart: number): boolean {
		const end = column + widthOf(label.text);
		const isClear = this.#labels.every(
			other => end + apart <= other.column || other.column + widthOf(other.label.text) + apart <= column,
		);
		const fits = isClear && column >= 1 && end <= this.columns;
		if (fits) this.put(column, label);
		return fits;
	}

	get line(): Line {
		const line: Span[] = [];
		for (const {column, label} of this.#labels.toSorted((a, b) => a.column - b.column))
			line.push(gap(column - lineWidth(line)), label);
		return line;
	}
}
