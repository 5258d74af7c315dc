import {counted, listed} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {InputError, quoted} from '../text/input-error.js';
import {delimiterOf, type SheetLine, sheetLines} from '../text/sheet.js';
import {folded, likely} from '../text/spelling.js';
import {minutesIn} from './spreadsheet-times.js';

const headings = {
	from: ['from', 'origin', 'source', 'start', 'fromstation', 'stationfrom', 'stationa', 'de', 'von', 'van'],
	to: ['to', 'destination', 'target', 'end', 'tostation', 'stationto', 'stationb', 'vers', 'nach', 'naar'],
	minutes: ['minutes', 'minute', 'min', 'mins', 'time', 'duration', 'runningtime', 'runtime', 'traveltime', 'minuten'],
	oneWay: ['oneway'],
};

type Column = keyof typeof headings;
const columns = Object.keys(headings) as Column[];
const needed = ['from', 'to', 'minutes'] as const;

/** `extra` is a cell beyond the last heading. */
export type SheetRow = Record<Column, string> & {line: number; extra?: string};

/** Each direction of every segment, and room for titles. */
const mostRows = 2 * limits.segments + 100;

const columnOf = (cell: string): Column | undefined =>
	columns.find(column => headings[column].includes(folded(cell.replace(/[([](min\w*\.?|(h+:)?m+:ss)[)\]]$|:$/i, ''))));

const isHeader = ({cells}: SheetLine): boolean =>
	new Set(cells.map(columnOf).filter(Boolean)).size >= 2 && !cells.some(cell => /^\d+$/.test(cell));

const isData = ({cells}: SheetLine): boolean => cells.length >= 3 && minutesIn(cells[2]) !== undefined;

/** How much the top of a file looks like a table of from, to and minutes. */
const likeness = (rows: readonly SheetLine[]): number => (rows.some(isHeader) ? 100 : 0) + rows.filter(isData).length;

function placesIn({cells, line}: SheetLine, file: string, notes: string[]): Partial<Record<Column, number>> {
	const places: Partial<Record<Column, number>> = {};
	const problems: string[] = [];
	const unknown = cells.filter(cell => cell && !columnOf(cell));
	for (const [k, cell] of cells.entries()) {
		const column = columnOf(cell);
		if (column && column in places)
			problems.push(`two columns could be ${column}: ${quoted(cells[places[column] ?? 0])} and ${quoted(cell)}`);
		if (column) places[column] = k;
	}
	for (const column of columns.filter(other => !(other in places))) {
		const near = likely(column, unknown);
		if (near) problems.push(`unknown column ${quoted(near)}; did you mean "${column}"?`);
		else if (column !== 'oneWay') problems.push(`the header has no column "${column}"`);
	}
	if (problems.length > 0) throw new InputError(problems.map(message => ({file, line, message})));
	if (unknown.length > 0) notes.push(`Columns that are not read: ${listed(unknown.slice(0, 20).map(quoted))}.`);
	return places;
}

/** Finds the table in a spreadsheet's text, whatever its delimiter, its order of columns and the titles above it. */
export function sheetRows(text: string, file: string): {rows: SheetRow[]; notes: string[]} {
	const all: SheetLine[] = [];
	for (const row of sheetLines([text], delimiterOf(text, likeness), file)) {
		if (all.push(row) > mostRows)
			throw new InputError({file, message: `too many rows: the limit is ${counted(limits.segments, 'segment')}`});
	}
	const notes: string[] = [];
	const header = all.findIndex(isHeader);
	// Without a header, a row of three cells is data unless it is the first and has no number.
	const wide = all.findIndex(({cells}) => cells.length >= 3);
	const start = header >= 0 ? header : wide;
	if (start < 0 || (header < 0 && !/\d/.test(all[start].cells[2]))) {
		throw new InputError({file, line: all[start]?.line ?? 1, message: `no header names the columns ${listed(needed)}`});
	}
	const places = header >= 0 ? placesIn(all[header], file, notes) : {from: 0, to: 1, minutes: 2};
	if (header < 0) notes.push(`There is no header, so the columns are taken as ${listed(needed)}.`);
	for (const {cells, line} of all.slice(0, Math.min(start, 20)))
		notes.push(`Line ${line} is taken as a title: ${quoted(cells.join(' ').trim())}.`);
	const width = header >= 0 ? all[header].cells.length : needed.length;
	const rows = all.slice(header >= 0 ? start + 1 : start).map(({cells, line}): SheetRow => {
		const [from, to, minutes, oneWay] = columns.map(column => cells[places[column] ?? -1] ?? '');
		return {from, to, minutes, oneWay, line, extra: cells.slice(width).find(Boolean)};
	});
	if (rows.length === 0)
		throw new InputError({file, line: all[start].line, message: 'there are no rows below the header'});
	return {rows, notes};
}
