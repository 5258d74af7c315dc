import {counted} from '../../common/words.js';
import {fileLimits} from '../text/file-limits.js';
import {fileError, InputError} from '../text/input-error.js';
import type {FeedFile} from './feed.js';
import {narrowed} from './records.js';

const [lineFeed, carriageReturn, space, quote, comma, semicolon] = Buffer.from('\n\r ",;');
const beforeOpeningQuote = Buffer.from('\n\r\t",;');

/** Throws once a table that is kept in memory has more rows than the limit. */
export function limitRows(count: number, file: string | undefined): void {
	if (count <= fileLimits.feedRows) return;
	throw new InputError({file, message: `too many rows: the limit is ${counted(fileLimits.feedRows, 'row')}`});
}

/** Counts the rows that hold anything, a chunk at a time, without cutting them into fields. */
class RowCounter {
	/** The header is none. */
	rows = -1;
	#inQuotes = false;
	#filled = false;
	#previous = lineFeed;

	add(chunk: Buffer): void {
		for (let k = 0; k < chunk.length; k++) {
			const byte = chunk[k];
			// A quote in the middle of a bare field is only a character.
			if (byte === quote) this.#inQuotes = !this.#inQuotes && beforeOpeningQuote.includes(this.#previous);
			else if (byte === lineFeed || byte === carriageReturn) this.#filled &&= this.#inQuotes;
			else if (!this.#filled && byte > space && byte !== comma && byte !== semicolon) {
				this.#filled = true;
				this.rows++;
			}
			this.#previous = byte;
		}
	}
}

/** Refuses a table with too many rows before any is kept: counting them takes a small share of the time to read them. */
export async function limitTable(table: FeedFile | undefined): Promise<void> {
	const shortestRow = 2;
	if (!table || table.bytes <= fileLimits.feedRows * shortestRow) return;
	const counter = new RowCounter();
	try {
		for await (const chunk of narrowed(table)) {
			counter.add(chunk);
			limitRows(counter.rows, table.file);
		}
	} catch (error) {
		throw fileError(error, table.file, 'read');
	}
}
