import {listed} from '../../common/words.js';
import {InputError, quoted} from '../text/input-error.js';
import type {SheetLine} from '../text/sheet.js';
import {isCount} from './counts.js';
import {columnOf, columns, type Heading, type IsStation, type Layout, passedOver, tooWide} from './headings.js';
import {matrixHeading, matrixLayout} from './matrix.js';

function isListHeader({cells}: SheetLine, isStation: IsStation): boolean {
	const named = cells.filter(cell => !isStation(cell)).map(columnOf);
	return named.includes('from') && named.includes('to');
}

function placesIn({cells, line}: SheetLine, file: string): Record<Heading, number> {
	const under = (column?: Heading): number[] =>
		[...cells.keys()].filter(k => cells[k] && columnOf(cells[k]) === column);
	const placeOf = (column: Heading): number => {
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
		const below = rows.at(k + 1);
		const heading = below && !isListHeader(below, isStation) && matrixHeading(row, below, isStation);
		if (heading) return matrixLayout(rows, k, heading, isStation);
	}
	return listLayout(rows, isStation, file);
}
