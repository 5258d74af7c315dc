import {quoted} from '../text/input-error.js';
import type {SheetLine} from '../text/sheet.js';
import {nameKey} from '../text/spelling.js';
import {isBlank, isCount, isPlaceholder} from './counts.js';
import {columnOf, type IsStation, type Layout, passedOver, type TypedFlow, tooWide} from './headings.js';

/** The names above a matrix, the corner first, if this row holds them. */
export function matrixHeading({cells}: SheetLine, below: SheetLine, isStation: IsStation): string[] | undefined {
	// Some programs leave the corner out.
	const lacksCorner = isStation(cells[0]) && cells[0] === below.cells[0] && !isCount(cells[0]);
	const [corner, ...names] = lacksCorner ? ['', ...cells] : cells;
	const areNames = names.length >= 2 && names.every(name => isStation(name) || !isCount(name));
	if (!areNames || isStation(corner)) return undefined;

	const firstCell = below.cells.at(1);
	const hasFigure = firstCell !== undefined && (isBlank(firstCell) || isCount(firstCell) || isPlaceholder(firstCell));
	// A row of a list has no station beyond its second cell. Under one that has, the diagonal may hold anything.
	const hasStationsAcross = names.filter(isStation).length >= 2 && cells.slice(2).some(isStation);
	const isListBelow = isStation(firstCell ?? '') && firstCell !== below.cells[0];
	return hasFigure || (hasStationsAcross && !isListBelow) ? [corner, ...names] : undefined;
}

type Half = 'lower' | 'upper';

/** `half` is undefined on the diagonal, and under or beside a name that is no station. */
type Cell = {
	readonly row: string;
	readonly column: string;
	readonly text: string;
	readonly line: number;
	readonly half?: Half;
};

function cellsOf(body: readonly SheetLine[], names: readonly string[], isStation: IsStation): Cell[] {
	const columnsByName = new Map(names.map((name, k) => [nameKey(name), k]));
	const isServed = names.map(isStation);
	return body.flatMap(({cells: [row, ...texts], line}, index) => {
		// A triangle without its diagonal has no column for its first row, or none for its last.
		const diagonal = columnsByName.get(nameKey(row)) ?? (index === 0 ? -1 : names.length);
		const isStationRow = isStation(row);
		return texts.slice(0, names.length).map((text, k): Cell => {
			const half = k < diagonal ? 'lower' : 'upper';
			return {
				row,
				column: names[k],
				text,
				line,
				half: k !== diagonal && isStationRow && isServed[k] ? half : undefined,
			};
		});
	});
}

/** The half that has figures, if the other has none. A lone placeholder is more likely a figure that is missing. */
function triangleOf(cells: readonly Cell[]): Half | undefined {
	const [lower, upper] = ['lower', 'upper'].map(side => cells.filter(({half}) => half === side).map(({text}) => text));
	const isUnused = (texts: readonly string[]): boolean =>
		texts.every(isBlank) || (texts.length > 1 && texts.every(isPlaceholder));
	if (isUnused(lower) === isUnused(upper)) return undefined;
	return isUnused(upper) ? 'lower' : 'upper';
}

/** How the corner says that the matrix is to be read. */
type Reading = 'fromRows' | 'toRows' | 'bothWays';

function readingOf(corner: string): Reading {
	const [word] = corner.split(/[^\p{L}]/u);
	if (word.toLowerCase() === 'both') return 'bothWays';
	return columnOf(word) === 'to' ? 'toRows' : 'fromRows';
}

function readingInWords(corner: string): string {
	const asTold = `as its corner says ${quoted(corner)}`;
	return {
		fromRows:
			'the matrix is read with a row for each origin and a column for each destination; "to/from" in its corner turns it round',
		toRows: `${asTold}, the matrix is read with a row for each destination and a column for each origin`,
		bothWays: `${asTold}, each figure of the matrix counts in both directions`,
	}[readingOf(corner)];
}

/** The matrix whose heading is the row at `start`. */
export function matrixLayout(
	rows: readonly SheetLine[],
	start: number,
	[corner, ...names]: readonly string[],
	isStation: IsStation,
): Layout {
	const [top, body] = [rows[start].line, rows.slice(start + 1)];
	const reading = readingOf(corner);
	const cells = cellsOf(body, names, isStation);
	const triangle = triangleOf(cells);
	const flows = cells.flatMap(({row, column, text: trips, line, half}): TypedFlow[] => {
		if (triangle && half && half !== triangle) return [];
		const cell = `row ${quoted(row)}, column ${quoted(column)}`;
		const fromRow = {from: row, to: column, trips, cell, lines: {from: line, to: top, trips: line}};
		const toRow = {from: column, to: row, trips, cell, lines: {from: top, to: line, trips: line}};
		// What is no number is reported once.
		if (reading === 'bothWays' && isCount(trips)) return [fromRow, toRow];
		return [reading === 'toRows' ? toRow : fromRow];
	});

	const notes = [...rows.slice(0, start).map(passedOver), {line: top, message: readingInWords(corner)}];
	if (triangle && reading !== 'bothWays')
		notes.push({
			line: top,
			message: `only the ${triangle} triangle is filled in, so nobody travels the other way; "both" in its corner counts each figure in both directions`,
		});
	const problems = body.flatMap(({cells, line}) => {
		const extra = cells.slice(1 + names.length).find(Boolean);
		return extra ? [tooWide(line, extra)] : [];
	});
	return {flows, notes, problems};
}
