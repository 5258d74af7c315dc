import {listed, sampled} from '../../common/words.js';
import type {Findings} from '../text/findings.js';
import {InputError, quoted} from '../text/input-error.js';
import type {FileText} from '../text/read-file.js';
import {delimiterOf, type SheetLine, sheetLines} from '../text/sheet.js';
import {folded, misspelt} from '../text/spelling.js';

const columns = [
	'train',
	'type',
	'station',
	'arrival',
	'departure',
	'arrival_time',
	'departure_time',
	'run_before',
	'run_after',
	'next',
] as const;

type Column = (typeof columns)[number];

/** A column that the file lacks is empty. */
export type StopRow = Readonly<Record<Column, string>> & {readonly line: number};

/** They name a published trip for the reader of the sheet. The times alone are read back. */
export const identityColumns = ['line', 'trip', 'headsign'];

/** Rows above the header. A file with more is taken to have no header. */
const mostTitles = 20;

const columnOf = (cell: string): Column | undefined => columns.find(column => folded(column) === folded(cell));

const isHeader = ({cells}: SheetLine): boolean => new Set(cells.map(columnOf).filter(Boolean)).size >= 3;

const noHeader = (file: string): InputError =>
	new InputError({
		file,
		line: 1,
		message: `this is no timetable: it is not JSON, and no header names the columns ${listed(columns.slice(0, 5))}`,
	});

/** The index of each column's cell, in the order of `columns`. */
function readHeader({cells, line}: SheetLine, file: string, findings: Findings): number[] {
	const found = cells.map(columnOf);
	const unread = cells.filter(cell => cell && !columnOf(cell) && !identityColumns.includes(cell));
	const fault = (message: string): void => findings.problem({file, line, message});
	for (const column of columns) {
		const hasClock = found.some(other => other === `${column}_time`);
		const isNeeded = columns.indexOf(column) < 5 && !hasClock;
		// Too many other words are a slip away from "next", and the times can do without it.
		const slip = found.includes(column) || column === 'next' ? undefined : misspelt(column, unread);
		if (found.indexOf(column) !== found.lastIndexOf(column)) fault(`the column "${column}" is given twice`);
		else if (slip) fault(`unknown column ${quoted(slip)}; did you mean "${column}"?`);
		else if (isNeeded && !found.includes(column)) fault(`the header has no column "${column}"`);
	}
	findings.settle();
	if (unread.length > 0) findings.note(`Columns that are not read: ${sampled(unread.map(quoted))}.`);
	return columns.map(column => found.indexOf(column));
}

/** Finds the table of stop times, whatever its delimiter, its order of columns and the titles above it. */
export function* stopRows({head, pieces}: FileText, file: string, findings: Findings): Generator<StopRow> {
	const delimiter = delimiterOf(head, rows => Number(rows.some(isHeader)));
	let header: {cells: readonly string[]; indexes: number[]} | undefined;
	let titles = 0;
	for (const row of sheetLines(pieces, delimiter, file)) {
		const {cells, line} = row;
		if (header) {
			// Tables that were pasted together repeat their header.
			if (header.cells.every((cell, k) => cell === cells[k])) continue;
			const [train, type, station, arrival, departure, arrival_time, departure_time, run_before, run_after, next] =
				header.indexes.map(index => cells[index] ?? '');
			yield {train, type, station, arrival, departure, arrival_time, departure_time, run_before, run_after, next, line};
		} else if (isHeader(row)) {
			header = {cells, indexes: readHeader(row, file, findings)};
		} else {
			if (++titles > mostTitles) break;
			findings.note(`Line ${line} is taken as a title: ${quoted(cells.join(' ').trim())}.`);
		}
	}
	if (!header) throw noHeader(file);
}
