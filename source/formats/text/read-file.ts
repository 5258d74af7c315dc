import {closeSync, fstatSync, openSync, readSync} from 'node:fs';
import {counted} from '../../model/words.js';
import {fileLimits, inMegabytes} from '../file-limits.js';
import {errorCode, fileError, InputError} from '../input-error.js';

export type SizeLimit = {readonly bytes: number; readonly of: string};

export const scenarioSize: SizeLimit = {bytes: fileLimits.scenarioBytes, of: 'a scenario'};
export const timetableSize: SizeLimit = {bytes: fileLimits.timetableBytes, of: 'a timetable'};

const chunkBytes = 65_536;

const tooLarge = (file: string, {bytes, of}: SizeLimit): InputError =>
	new InputError({file, message: `too large: the limit for ${of} is ${inMegabytes(bytes)}`});

/** A pipe that its writer left non-blocking says "try again" instead of waiting. */
function readChunk(descriptor: number, chunk: Buffer): number {
	for (;;) {
		try {
			return readSync(descriptor, chunk);
		} catch (error) {
			if (errorCode(error) !== 'EAGAIN') throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
		}
	}
}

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
			const length = readChunk(descriptor, chunk);
			if (length === 0) return Buffer.concat(chunks);
			chunks.push(chunk.subarray(0, length));
			total += length;
			limit ??= limitFor(chunks[0]);
			if (!limit) return chunks[0];
			if (Math.max(size, total) <= limit.bytes) continue;
			throw tooLarge(file, limit);
		}
	} catch (error) {
		throw fileError(error, file, 'read');
	} finally {
		if (descriptor) closeSync(descriptor);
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
