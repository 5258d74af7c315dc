import {isUtf8} from 'node:buffer';
import {CsvError} from 'csv-parse';
import {listed} from '../../common/words.js';
import {iconv, legacyNote} from '../text/decode.js';
import {fileLimits} from '../text/file-limits.js';
import type {Findings} from '../text/findings.js';
import {fileError, InputError, quoted} from '../text/input-error.js';
import {csvCause, rowTooLong} from '../text/sheet.js';
import {folded} from '../text/spelling.js';
import type {FeedFile} from './feed.js';
import {readRecords} from './records.js';

/** The row being read. A column that it lacks, as ragged rows do, is empty. */
export type Row<Column extends string> = {
	readonly get: (column: Column) => string;
	/** Reports a fault, and gives `least`, where the column holds no whole number from `least` up. */
	readonly whole: (column: Column, least?: number) => number;
	readonly fault: (message: string) => undefined;
	readonly line: () => number;
};

export type Columns<Column extends string> = {
	readonly required: readonly Column[];
	readonly optional?: readonly Column[];
	/** Takes the faults of the rows, which otherwise end the reading. */
	readonly onFault?: (line: number, message: string) => void;
};

/** Bytes, one to a character, as Windows-1252. Accents that are plainly UTF-8 are kept, where a name mixes the two. */
function legacyText(field: string): string {
	const parts = field.split(/(\xc3[\xa0-\xbf])/).map(part => Buffer.from(part, 'latin1'));
	return parts.map((bytes, k) => (k % 2 === 1 ? bytes.toString() : iconv().decode(bytes, 'windows-1252'))).join('');
}

/** Streams a table, and gives the number of its rows. An optional table that is absent or empty has none. */
export async function readTable<const Column extends string>(
	source: FeedFile | undefined,
	{required, optional = [], onFault}: Columns<Column>,
	findings: Findings,
	onRow: (row: Row<Column>) => void,
): Promise<number> {
	if (!source) return 0;
	const {file} = source;
	let indexes: Map<string, number> | undefined;
	let rows = 0;
	let [fields, line]: [string[], number] = [[], 0];
	const decoded = (field: string): string => {
		let text = field;
		if (/[\x80-\xff]/.test(field)) {
			const bytes = Buffer.from(field, 'latin1');
			if (!isUtf8(bytes)) findings.warn(`${file} is ${legacyNote}.`);
			text = isUtf8(bytes) ? bytes.toString() : legacyText(field);
		}
		// Spaces outside the quotes make the parser keep them.
		const bare = text.trim();
		return bare !== text && /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
	};
	const row: Row<Column> = {
		get: column => {
			const index = indexes?.get(column) ?? -1;
			return index < 0 || index >= fields.length ? '' : decoded(fields[index]);
		},
		whole(column, least = 0) {
			const text = row.get(column);
			const value = text === '' ? Number.NaN : Number(text);
			if (Number.isInteger(value) && value >= least) return value;
			return row.fault(`${column} must be a whole number from ${least} up, not ${quoted(text)}`) ?? least;
		},
		fault: message => void (onFault ? onFault(line, message) : findings.problem({file, line, message})),
		line: () => line,
	};
	const readHeader = (): Map<string, number> => {
		const names = fields.map(name => folded(decoded(name)));
		const missing = required.filter(column => !names.includes(folded(column)));
		if (missing.length > 0) throw new InputError({file, line, message: `the header has no ${listed(missing, 'or')}`});
		return new Map([...required, ...optional].map(column => [column, names.indexOf(folded(column))]));
	};
	try {
		await readRecords(source, (record, lastLine) => {
			fields = record;
			line = lastLine;
			if (fields.every(field => field.trim() === '' || field === '\x1a')) return;
			if (indexes) {
				rows++;
				onRow(row);
			} else indexes = readHeader();
		});
		return rows;
	} catch (error) {
		throw error instanceof CsvError
			? new InputError({
					file,
					line: line + 1,
					message: error.code === 'CSV_MAX_RECORD_SIZE' ? rowTooLong(fileLimits.feedRowBytes) : csvCause(error),
				})
			: fileError(error, file, 'read');
	}
}
