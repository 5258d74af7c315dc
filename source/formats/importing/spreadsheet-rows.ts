import {CsvError, parse} from 'csv-parse/sync';
import {limits} from '../../model/limits.js';
import {counted, listed} from '../../model/words.js';
import {csvCause} from '../gtfs/table.js';
import {InputError, quoted} from '../input-error.js';
import {folded, likely, tidyName} from '../text/spelling.js';
import {readQuantity} from '../text/values.js';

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
type Cells = {cells: string[]; line: number};

/** Each direction of every segment, and room for titles. */
const mostRows = 2 * limits.segments + 100;

const columnOf = (cell: string): Column | undefined =>
	columns.find(column => headings[column].includes(folded(cell.replace(/[([]min\w*\.?[)\]]$|:$/i, ''))));

const isHeader = ({cells}: Cells): boolean =>
	new Set(cells.map(columnOf).filter(Boolean)).size >= 2 && !cells.some(cell => /^\d+$/.test(cell));

const isData = ({cells}: Cells): boolean => cells.length >= 3 && readQuantity(cells[2], 'minutes') !== undefined;

/** The rows that have anything in them, or why the text cannot be cut at this delimiter. */
function split(text: string, delimiter: string, file: string, most: number): Cells[] | InputError {
	const rows: Cells[] = [];
	let line = 0;
	const on_record = (record: string[], {lines}: {lines: number}): string[] | null => {
		const cells = record.map(tidyName);
		while (cells.at(-1) === '') cells.pop();
		line = lines;
		return cells.length > 0 && rows.push({cells, line}) ? [] : null;
	};
	try {
		// Spaces outside the quotes are dropped first: the parser's own trimming would take tabs too.
		const tight = text.replace(new RegExp(`(?<=^|[${delimiter}]) +(?=")|(?<=") +(?=[${delimiter}]|$)`, 'gm'), '');
		parse(tight, {
			delimiter,
			relax_column_count: true,
			relax_quotes: true,
			to: most,
			on_record,
		});
		return rows;
	} catch (error) {
		if (!(error instanceof CsvError)) throw error;
		return new InputError({
			file,
			line: line + 1,
			message: csvCause(error),
		});
	}
}

/** The delimiter under which the top of the file looks most like a table of from, to and minutes. */
function delimiterOf(text: string, file: string): string {
	const score = (delimiter: string): number => {
		const rows = split(text.slice(0, 20_000).replace(/"/g, ''), delimiter, file, 50);
		return rows instanceof InputError ? 0 : (rows.some(isHeader) ? 100 : 0) + rows.filter(isData).length;
	};
	return ['\t', ';', ',', '|']
		.map(mark => ({mark, score: score(mark)}))
		.reduce((a, b) => (b.score > a.score ? b : a), {mark: ',', score: 0}).mark;
}

function placesIn({cells, line}: Cells, file: string, notes: string[]): Partial<Record<Column, number>> {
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
export function sheetRows(raw: string, file: string): {rows: SheetRow[]; notes: string[]} {
	const text = raw.replace(/\r\n?/g, '\n').replace(/^"?sep=."?$/im, '');
	const all = split(text, delimiterOf(text, file), file, mostRows + 1);
	if (all instanceof InputError) throw all;
	if (all.length > mostRows)
		throw new InputError({file, message: `too many rows: the limit is ${counted(limits.segments, 'segment')}`});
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
