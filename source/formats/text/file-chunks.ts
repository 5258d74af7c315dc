import {closeSync, constants, fstatSync, openSync, readSync} from 'node:fs';
import {errorCode, fileError} from './input-error.js';

/** Large enough that reading is not slowed by calls, and small beside any limit on memory. */
const chunkBytes = 2 ** 20;

/** Milliseconds between two looks at an empty pipe: short while it flows, longer once it has gone quiet. */
const pauses = {shortest: 0.05, longest: 10};

const pause = (milliseconds: number): void =>
	void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Never in blocking mode, because no deadline can end a wait inside the operating system. */
function open(file: string): number {
	if (file !== '-' && file !== '/dev/stdin') return openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
	// Making the stream is what takes a pipe or a terminal out of blocking mode.
	void process.stdin;
	return 0;
}

/** The number of bytes read, 0 at the end, or undefined if a pipe has none yet. */
function tryToRead(descriptor: number, chunk: Buffer, filled: number): number | undefined {
	try {
		return readSync(descriptor, chunk, filled, chunk.length - filled, null);
	} catch (error) {
		if (errorCode(error) === 'EAGAIN') return undefined;
		throw error;
	}
}

/** A file or a pipe, a megabyte at a time; `-` is standard input. */
export function* fileChunks(file: string): Generator<Buffer> {
	let descriptor: number | undefined;
	try {
		descriptor = open(file);
		// A named pipe seems to have ended until its writer comes.
		let awaitsWriter = descriptor !== 0 && !/^\/(dev|proc)\//.test(file) && fstatSync(descriptor).isFIFO();
		let chunk = Buffer.allocUnsafe(chunkBytes);
		let filled = 0;
		for (let wait = pauses.shortest; ; ) {
			const length = tryToRead(descriptor, chunk, filled);
			awaitsWriter &&= length === 0;
			if (length === undefined || awaitsWriter) {
				pause(wait);
				wait = Math.min(pauses.longest, wait * 2);
				continue;
			}
			if (length === 0) break;
			wait = pauses.shortest;
			filled += length;
			if (filled < chunkBytes) continue;
			yield chunk;
			[chunk, filled] = [Buffer.allocUnsafe(chunkBytes), 0];
		}
		if (filled > 0) yield chunk.subarray(0, filled);
	} catch (error) {
		throw fileError(error, file, 'read');
	} finally {
		if (descriptor) closeSync(descriptor);
	}
}
