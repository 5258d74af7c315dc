import {closeSync, fstatSync, openSync, readSync} from 'node:fs';
import {fileLimits, inMegabytes} from '../file-limits.js';
import {fileError, InputError} from '../input-error.js';

export type SizeLimit = {readonly bytes: number; readonly of: string};

export const scenarioSize: SizeLimit = {bytes: fileLimits.scenarioBytes, of: 'a scenario'};
export const timetableSize: SizeLimit = {bytes: fileLimits.timetableBytes, of: 'a timetable'};

const chunkBytes = 65_536;

/** Reads a file or a pipe, and stops at the limit, which may depend on how the file starts. No limit: only its start. */
export function readBytes(file: string, limitFor: (head: Buffer) => SizeLimit | undefined): Buffer {
	let descriptor: number | undefined;
	try {
		descriptor = file === '-' || file === '/dev/stdin' ? 0 : openSync(file, 'r');
		const {size} = fstatSync(descriptor);
		const chunks: Buffer[] = [];
		let limit: SizeLimit | undefined;
		for (let total = 0; ; ) {
			const chunk = Buffer.allocUnsafe(chunkBytes);
			const length = readSync(descriptor, chunk);
			if (length === 0) return Buffer.concat(chunks);
			chunks.push(chunk.subarray(0, length));
			total += length;
			limit ??= limitFor(chunks[0]);
			if (!limit) return chunks[0];
			if (Math.max(size, total) <= limit.bytes) continue;
			throw new InputError({file, message: `too large: the limit for ${limit.of} is ${inMegabytes(limit.bytes)}`});
		}
	} catch (error) {
		throw fileError(error, file, 'read');
	} finally {
		if (descriptor) closeSync(descriptor);
	}
}

/** Refuses a text of more lines than any scenario has, before a parser spends time on it. */
export function limitLines(text: string, file: string): void {
	const {scenarioLines} = fileLimits;
	if (text.split(/\r\n?|\n/, scenarioLines + 2).length <= scenarioLines + 1) return;
	throw new InputError({file, message: `too long: the limit is ${scenarioLines.toLocaleString('en')} lines`});
}
