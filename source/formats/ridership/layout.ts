import {listed} from '../../model/words.js';
import {InputError, type Problem, quoted} from '../input-error.js';
import type {SheetLine} from '../text/sheet.js';
import {isBlank, isCount} from './counts.js';
import {type Column, columnOf, columns} from './headings.js';

/** The trips of one pair, as they were typed. `lines` has the line of each of the three. */
export type TypedFlow = Record<Column, string> & {readonly lines: Record<Column, number>};

/** `notes` say how the sheet was read, where that is not plain. */
export type Layout = {readonly flows: TypedFlow[]; readonly notes: Problem[]; readonly problems: Problem[]};

type IsStation = (cell: string) => boolean;

const tooWide = (line: number, extra: string): Problem => ({
	line,
	message: `${quoted(extra)} is beyond the last column; a name or a number with a comma in it needs quotes`,
});

const passedOver = ({cells, line}: SheetLine): Problem => ({
	line,
	message: `not read: ${quoted(cells.join(' ').trim())}`,
});

function isListHeader({cells}: SheetLine, isStation: IsStation): boolean {
	const named = cells.filter(cell => !isStation(cell)).map(columnOf);
	return named.includes('from') && named.includes('to');
}

function placesIn({cells, line}: SheetLine, file: string): Record<Column, number> {
	const under = (column?: Column): number[] => [...cells.keys()].filter(k => cells[k] && columnOf(cells[k]) === column);
	const placeOf = (column: Column): number => {
		// Trips go by many names, so a single other column can be nothing else.
		const places = column === 'trips' && under(column).length === 0 ? under(undefined) : under(column);
		if (places.length === 1) return places[0];
		const names = listed(
			places.map(k => quoted(cells[k])),
			'or',
		);
		const message = names
			? `${column} could be the column ${names}; give only one that name`
			: `the header has no column "${column}"`;
		throw new InputError({file, line, message});
	};
	return {from: placeOf('from'), to: placeOf('to'), trips: placeOf('trips')};
}

function listLayout(rows: readonly SheetLine[], isStation: IsStation, file: string): Layout {
	const header = rows.find(row => isListHeader(row, isStation));
	const isData = ({cells}: SheetLine): boolean =>
		isCount(cells[2] ?? '') || cells.slice(0, 2).filter(isStation).length === 2;
	const start = header ? rows.indexOf(header) : rows.findIndex(isData);
	if (start < 0)
		throw new InputError({
			file,
			line: rows[0].line,
			message: `ridership is rows of ${listed(columns)}, or a square matrix with the stations' names above and beside it`,
		});
	const places = header ? placesIn(header, file) : {from: 0, to: 1, trips: 2};
	const layout: Layout = {flows: [], notes: rows.slice(0, start).map(passedOver), problems: []};
	const unread = header?.cells.filter((cell, k) => cell && !Object.values(places).includes(k)) ?? [];
	if (unread.length > 0)
		layout.notes.push({
			line: header?.line,
			message: `columns that are not read: ${listed(unread.slice(0, 20).map(quoted))}`,
		});
	for (const row of rows.slice(start)) {
		const {cells, line} = row;
		if (cells.join() === header?.cells.join()) continue;
		const [from, to, trips] = columns.map(column => cells[places[column]] ?? '');
		const extra = cells.slice(header?.cells.length ?? columns.length).find(Boolean);
		if (cells.length === 1 && !isStation(cells[0])) layout.notes.push(passedOver(row));
		else if (extra) layout.problems.push(tooWide(line, extra));
		else layout.flows.push({from, to, trips, lines: {from: line, to: line, trips: line}});
	}
	return layout;
}

/** The names above a matrix, the corner first, if this row holds them. */
function matrixHeading({cells}: SheetLine, below: SheetLine | undefined, isStation: IsStation): string[] | undefined {
	if (!below || below.cells.length < 2 || !(isBlank(below.cells[1]) || isCount(below.cells[1]))) return undefined;
	// Some programs leave the corner out.
	const lacksCorner = isStation(cells[0]) && cells[0] === below.cells[0] && !isCount(cells[0]);
	const [corner, ...names] = lacksCorner ? ['', ...cells] : cells;
	const areNames = names.length >= 2 && names.every(name => isStation(name) || !isCount(name));
	return areNames && !isStation(corner) ? [corner, ...names] : undefined;
}

function matrixLayout(rows: readonly SheetLine[], start: number, [corner, ...names]: readonly string[]): Layout {
	const top = rows[start].line;
	const isTransposed = columnOf(corner.split(/[^\p{L}]/u)[0]) === 'to';
	const message = isTransposed
		? `as its corner says ${quoted(corner)}, the matrix is read with a row for each destination and a column for each origin`
		: 'the matrix is read with a row for each origin and a column for each destination; "to/from" in its corner turns it round';
	const layout: Layout = {
		flows: [],
		notes: [...rows.slice(0, start).map(passedOver), {line: top, message}],
		problems: [],
	};
	for (const row of rows.slice(start + 1)) {
		const {
			cells: [name, ...counts],
			line,
		} = row;
		const extra = counts.slice(names.length).find(Boolean);
		if (extra) layout.problems.push(tooWide(line, extra));
		for (const [k, trips] of counts.slice(0, names.length).entries()) {
			layout.flows.push(
				isTransposed
					? {from: names[k], to: name, trips, lines: {from: top, to: line, trips: line}}
					: {from: name, to: names[k], trips, lines: {from: line, to: top, trips: line}},
			);
		}
	}
	return layout;
}

/** A table need not start in the first column. */
function withoutMargin(rows: readonly SheetLine[]): SheetLine[] {
	const margin = rows.reduce((least, {cells}) => Math.min(least, cells.findIndex(Boolean)), Number.POSITIVE_INFINITY);
	return rows.map(({cells, line}) => ({cells: cells.slice(margin), line}));
}

/** Titles above a table are few. */
const mostTitles = 20;

/** Finds rows of from, to and trips, or a matrix, among the rows of a sheet. */
export function layoutOf(sheet: readonly SheetLine[], isStation: IsStation, file: string): Layout {
	const rows = withoutMargin(sheet);
	for (const [k, row] of rows.slice(0, mostTitles).entries()) {
		if (isListHeader(row, isStation) && row.cells.length >= columns.length) break;
		const heading = matrixHeading(row, rows[k + 1], isStation);
		if (heading) return matrixLayout(rows, k, heading);
	}
	return listLayout(rows, isStation, file);
}
