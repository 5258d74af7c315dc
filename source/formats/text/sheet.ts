import {CsvError, parse} from 'csv-parse/sync';
import {fileLimits, inMegabytes} from './file-limits.js';
import {InputError} from './input-error.js';
import {tidyName} from './spelling.js';

/** A row that has something in it, with the line on which it ends. */
export type SheetLine = {readonly cells: readonly string[]; readonly line: number};

/** Characters parsed at a time, so that a reader can stop at a limit. */
const batchLength = 2 ** 16;

export const rowTooLong = (limit: number): string =>
	`a row is past the limit of ${inMegabytes(limit)}; is a quote left open?`;

export const csvCause = (error: CsvError): string =>
	error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quote is never closed' : `not valid CSV: ${error.message}`;

/** A space after the closing quote makes the parser keep the quotes. */
const cellOf = (field: string): string => tidyName(field.endsWith(' ') ? field.replace(/^"(.*)" +$/s, '$1') : field);

/** Excel's way to name the delimiter. */
const isDelimiterLine = (cells: readonly string[]): boolean => cells.length === 1 && /^sep=.?$/i.test(cells[0]);

type Batch = {rows: SheetLine[]; lastLine: number; error?: CsvError};

function parseBatch(text: string, delimiter: string, linesBefore: number): Batch {
	const batch: Batch = {rows: [], lastLine: linesBefore};
	const on_record = (fields: string[], {lines}: {lines: number}): null => {
		const cells = fields.map(cellOf);
		while (cells.at(-1) === '') cells.pop();
		batch.lastLine = linesBefore + lines;
		if (cells.length > 0 && !isDelimiterLine(cells)) batch.rows.push({cells, line: batch.lastLine});
		return null;
	};
	try {
		const lenient = {relax_column_count: true, relax_quotes: true, ltrim: true};
		parse(text.replace(/\r\n?/g, '\n'), {...lenient, delimiter, record_delimiter: '\n', on_record});
		return batch;
	} catch (error) {
		if (!(error instanceof CsvError)) throw error;
		return {...batch, error};
	}
}

/** The offset just past the first line end from `start` on, or 0. A last \r may be half of one. */
function lineEnd(text: string, start: number): number {
	const end = /\r?\n|\r(?=.)/gs;
	end.lastIndex = start;
	return end.test(text) ? end.lastIndex : 0;
}

/** The rows of a spreadsheet's text, which may come in pieces of any length. */
export function* sheetLines(pieces: Iterable<string>, delimiter: string, file: string): Generator<SheetLine> {
	let pending = '';
	let linesRead = 0;
	let wanted = batchLength;
	for (const piece of pieces) {
		pending += piece;
		for (let end = lineEnd(pending, wanted); end > 0; end = lineEnd(pending, wanted)) {
			const {rows, lastLine, error} = parseBatch(pending.slice(0, end), delimiter, linesRead);
			// The cut may have fallen inside a quoted cell, so more is taken.
			wanted = error ? 2 * end : batchLength;
			if (error) continue;
			yield* rows;
			[pending, linesRead] = [pending.slice(end), lastLine];
		}
		if (pending.length > fileLimits.sheetRowLength) break;
	}
	const {rows, lastLine, error} = parseBatch(pending, delimiter, linesRead);
	if (pending.length > fileLimits.sheetRowLength)
		throw new InputError({
			file,
			line: (error ? lastLine : linesRead) + 1,
			message: rowTooLong(fileLimits.sheetRowLength),
		});
	yield* rows;
	if (error) throw new InputError({file, line: lastLine + 1, message: csvCause(error)});
}

/** The delimiter under which the first rows score best as the table that is wanted. */
export function delimiterOf(head: string, score: (rows: readonly SheetLine[]) => number): string {
	const top = head.slice(0, 20_000).replaceAll('"', '');
	let best = {delimiter: ',', points: 0};
	for (const delimiter of ['\t', ';', ',', '|']) {
		const points = score(parseBatch(top, delimiter, 0).rows.slice(0, 50));
		if (points > best.points) best = {delimiter, points};
	}
	return best.delimiter;
}

/** A spreadsheet takes a cell that starts so for a formula. Apostrophes count in, so that no two names become one. */
const formulaStart = /^'*[=+\-@\uff1d\uff0b\uff0d\uff20]/;

/** A cell that a spreadsheet shows as text. */
export const guarded = (text: string): string => (formulaStart.test(text) ? `'${text}` : text);

export const unguarded = (cell: string): string => (cell[0] === "'" && formulaStart.test(cell) ? cell.slice(1) : cell);
