import {pipeline} from 'node:stream/promises';
import {Parser} from 'csv-parse';
import {iconv, markedEncoding} from '../text/decode.js';
import {fileLimits} from '../text/file-limits.js';
import type {FeedFile} from './feed.js';

/** Takes the fields of a row as bytes, one to a character, with the line on which the row ends. */
type OnRecord = (fields: string[], line: number) => void;

const utf8MarkBytes = 3;
const [lineFeed, carriageReturn] = Buffer.from('\n\r');

/** The file without its byte-order mark, and as UTF-8 if it was UTF-16. */
export async function* narrowed({chunks}: FeedFile): AsyncGenerator<Buffer> {
	let convert: ((chunk: Buffer) => Buffer) | undefined;
	for await (const chunk of chunks()) {
		const encoding = convert ? undefined : markedEncoding(chunk);
		// A UTF-8 mark proves nothing of the rest: a name may have been pasted in from an older file.
		const decoder = encoding && encoding !== 'utf-8' && iconv().getDecoder(encoding);
		convert ??= decoder ? bytes => Buffer.from(decoder.write(bytes)) : bytes => bytes;
		yield convert(encoding === 'utf-8' ? chunk.subarray(utf8MarkBytes) : chunk);
	}
}

/** The fields of a line in which quotes, if any, only wrap whole fields and hide nothing. */
function plainFields(text: string, delimiter: string): string[] | undefined {
	if (text.includes('\r')) return undefined;
	const fields = text.split(delimiter);
	if (!text.includes('"')) return fields;
	for (const [k, field] of fields.entries()) {
		if (!field.includes('"')) continue;
		if (field[0] !== '"' || field.indexOf('"', 1) !== field.length - 1) return undefined;
		fields[k] = field.slice(1, -1);
	}
	return fields;
}

/** Cuts up lines for as long as they are plain, which takes a third of the parser's time. Gives what it has not read. */
async function readPlainLines(first: Buffer, chunks: AsyncIterator<Buffer>, delimiter: string, onRecord: OnRecord) {
	let [rest, lines] = [first, 0];
	for (;;) {
		let start = 0;
		for (let end = rest.indexOf(lineFeed); end >= 0; end = rest.indexOf(lineFeed, start)) {
			const text = rest.toString('latin1', start, rest[end - 1] === carriageReturn ? end - 1 : end);
			const fields = text.length <= fileLimits.feedRowBytes && plainFields(text, delimiter);
			if (!fields) return {rest: rest.subarray(start), lines};
			onRecord(fields, ++lines);
			start = end + 1;
		}
		rest = rest.subarray(start);
		const next = rest.length > fileLimits.feedRowBytes ? undefined : await chunks.next();
		if (!next || next.done) return {rest, lines};
		rest = Buffer.concat([rest, next.value]);
	}
}

async function parseRest(chunks: AsyncIterable<Buffer>, delimiter: string, onRecord: OnRecord): Promise<void> {
	const parser = new Parser({
		delimiter,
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
	await pipeline(chunks, parser.resume());
}

/** Streams the rows of a table, the header among them. */
export async function readRecords(source: FeedFile, onRecord: OnRecord): Promise<void> {
	const chunks = narrowed(source);
	try {
		const first = await chunks.next();
		if (first.done) return;
		const [header] = first.value
			.toString('latin1', 0, 4096)
			.trimStart()
			.split(/[\r\n]/);
		const delimiter = [',', ';', '\t'].find(mark => header.includes(mark)) ?? ',';
		const {rest, lines} = await readPlainLines(first.value, chunks, delimiter, onRecord);
		async function* unread(): AsyncGenerator<Buffer> {
			yield rest;
			yield* chunks;
		}
		await parseRest(unread(), delimiter, (fields, line) => onRecord(fields, lines + line));
	} finally {
		await chunks.return(undefined);
	}
}
