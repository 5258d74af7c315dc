import {isUtf8} from 'node:buffer';
import {pipeline} from 'node:stream/promises';
import {CsvError, Parser} from 'csv-parse';
import {listed} from '../../model/words.js';
import {fileLimits} from '../file-limits.js';
import type {Findings} from '../findings.js';
import {fileError, InputError, quoted} from '../input-error.js';
import {iconv, legacyNote, markedEncoding} from '../text/decode.js';
import {csvCause, rowTooLong} from '../text/sheet.js';
import {folded} from '../text/spelling.js';
import type {FeedFile} from './feed.js';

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

const utf8MarkBytes = 3;

/** The file without its byte-order mark, and as UTF-8 if it was UTF-16. */
export async function* narrowed({chunks}: FeedFile): AsyncGenerator<Buffer> {
	let convert: ((chunk: Buffer) => Buffer) | undefined;
	for await (const chunk of chunks()) {
		if (!convert) {
			const encoding = markedEncoding(chunk);
			const decoder = encoding && encoding !== 'utf-8' && iconv().getDecoder(encoding);
			convert = decoder ? bytes => Buffer.from(decoder.write(bytes)) : bytes => bytes;
			// The mark proves nothing of the rest: a name may have been pasted in from an older file.
			if (encoding === 'utf-8') {
				yield chunk.subarray(utf8MarkBytes);
				continue;
			}
		}
		yield convert(chunk);
	}
}

/** Hands over the fields of each row as bytes, one to a character, with the line on which the row ends. */
async function parseRows(source: FeedFile, onRecord: (fields: string[], line: number) => void): Promise<void> {
	const chunks = narrowed(source);
	const first = await chunks.next();
	if (first.done) return;
	const [header] = first.value
		.toString('latin1', 0, 4096)
		.trimStart()
		.split(/[\r\n]/);
	const parser = new Parser({
		delimiter: [',', ';', '\t'].find(mark => header.includes(mark)) ?? ',',
		encoding: 'latin1',
		record_delimiter: ['\r\n', '\n', '\r'],
		relax_column_count: true,
		relax_quotes: true,
		skip_empty_lines: true,
		max_record_size: fileLimits.feedRowBytes,
	});
	// Taking the rows here keeps the line count in step with them, at a third of the cost of `on_record`.
	const push = parser.push.bind(parser);
	parser.push = (fields: string[] | null): boolean => {
		if (fields === null) return push(null);
		try {
			if (!parser.destroyed) onRecord(fields, parser.info.lines);
		} catch (error) {
			parser.destroy(error as Error);
		}
		return true;
	};
	try {
		await pipeline(async function* () {
			yield first.value;
			yield* chunks;
		}, parser.resume());
	} finally {
		await chunks.return(undefined);
	}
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
	let indexes: Record<string, number> | undefined;
	let rows = 0;
	let [fields, line]: [string[], number] = [[], 0];
	const decoded = (field: string): string => {
		let text = field;
		if (/[\x80-\xff]/.test(field)) {
			const bytes = Buffer.from(field, 'latin1');
			if (!isUtf8(bytes)) findings.warn(`${file} is ${legacyNote}.`);
			text = isUtf8(bytes) ? bytes.toString() : iconv().decode(bytes, 'windows-1252');
		}
		// Spaces outside the quotes make the parser keep them.
		const bare = text.trim();
		return bare !== text && /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
	};
	const row: Row<Column> = {
		get: column => decoded(fields[indexes?.[column] ?? -1] ?? ''),
		whole(column, least = 0) {
			const text = row.get(column);
			const value = text === '' ? Number.NaN : Number(text);
			if (Number.isInteger(value) && value >= least) return value;
			return row.fault(`${column} must be a whole number from ${least} up, not ${quoted(text)}`) ?? least;
		},
		fault: message => void (onFault ? onFault(line, message) : findings.problem({file, line, message})),
		line: () => line,
	};
	const readHeader = (): Record<string, number> => {
		const names = fields.map(name => folded(decoded(name)));
		const missing = required.filter(column => !names.includes(folded(column)));
		if (missing.length > 0) throw new InputError({file, line, message: `the header has no ${listed(missing, 'or')}`});
		return Object.fromEntries([...required, ...optional].map(column => [column, names.indexOf(folded(column))]));
	};
	try {
		await parseRows(source, (...record) => {
			[fields, line] = record;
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
