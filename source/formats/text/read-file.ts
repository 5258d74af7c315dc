import {statSync} from 'node:fs';
import {counted} from '../../common/words.js';
import {decodeText, pieceDecoder} from './decode.js';
import {fileChunks} from './file-chunks.js';
import {fileLimits, inMegabytes} from './file-limits.js';
import {InputError, type Problem} from './input-error.js';

export type SizeLimit = {readonly bytes: number; readonly of: string};

export const scenarioSize: SizeLimit = {bytes: fileLimits.scenarioBytes, of: 'a scenario'};
const timetableSize: SizeLimit = {bytes: fileLimits.timetableBytes, of: 'a timetable'};

export const tooLarge = (file: string, {bytes, of}: SizeLimit): InputError =>
	new InputError({file, message: `too large: the limit for ${of} is ${inMegabytes(bytes)}`});

/** Reads a file or a pipe, and stops at the limit, which may depend on how the file starts. No limit: only its start. */
export function readBytes(file: string, limitFor: (head: Buffer) => SizeLimit | undefined): Buffer {
	const chunks: Buffer[] = [];
	let total = 0;
	for (const chunk of fileChunks(file)) {
		chunks.push(chunk);
		total += chunk.length;
		const limit = limitFor(chunks[0]);
		if (!limit) break;
		if (total > limit.bytes) throw tooLarge(file, limit);
	}
	return Buffer.concat(chunks);
}

/** `head` is all of a file that is no larger than a scenario may be. `pieces` is the text from its start, read once. */
export type FileText = {
	readonly head: string;
	readonly isWhole: boolean;
	readonly pieces: Iterable<string>;
	readonly warnings: readonly Problem[];
};

function largeText(file: string, start: Buffer, rest: Iterable<Buffer>): FileText {
	const {decode, warnings} = pieceDecoder(start, file);
	const head = decode(start);
	function* pieces(): Generator<string> {
		const size = file === '-' ? 0 : statSync(file).size;
		if (size > timetableSize.bytes) throw tooLarge(file, timetableSize);
		yield head;
		let total = start.length;
		for (const chunk of rest) {
			total += chunk.length;
			if (total > timetableSize.bytes) throw tooLarge(file, timetableSize);
			yield decode(chunk);
		}
	}
	return {head, isWhole: false, pieces: pieces(), warnings};
}

/** Lends `read` the text of a file that may be a timetable, and so too large to hold. */
export function readText<Result>(file: string, read: (text: FileText) => Result): Result {
	const chunks = fileChunks(file);
	try {
		const start: Buffer[] = [];
		for (let total = 0; total <= scenarioSize.bytes; ) {
			const next = chunks.next();
			if (next.done) {
				const {text, warnings} = decodeText(Buffer.concat(start), file);
				return read({head: text, isWhole: true, pieces: [text], warnings});
			}
			start.push(next.value);
			total += next.value.length;
		}
		return read(largeText(file, Buffer.concat(start), chunks));
	} finally {
		chunks.return(undefined);
	}
}

/** Refuses a text that is longer or wider than any scenario, before a parser spends time on it. */
export function limitText(text: string, file: string, longestLine: number = fileLimits.lineLength): void {
	const {scenarioLines} = fileLimits;
	if (text.length > scenarioSize.bytes) throw tooLarge(file, scenarioSize);
	const lines = text.split(/\r\n?|\n/, scenarioLines + 2);
	if (lines.length > scenarioLines + 1) {
		throw new InputError({file, message: `too long: the limit is ${counted(scenarioLines, 'line')}`});
	}
	const line = 1 + lines.findIndex(({length}) => length > longestLine);
	if (line === 0) return;
	throw new InputError({file, line, message: `too long a line: the limit is ${counted(longestLine, 'character')}`});
}

/** A spreadsheet program's own format, which railsat does not read. `verb` is what to do with the CSV instead. */
export function refuseWorkbook(file: string, verb = 'give'): void {
	if (/\.(xlsx?|ods|numbers)$/i.test(file))
		throw new InputError({file, message: `save the sheet as CSV, and ${verb} that`});
}
