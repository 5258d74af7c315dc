import {createReadStream} from 'node:fs';
import fs, {type FileHandle} from 'node:fs/promises';
import type {Readable} from 'node:stream';
import zlib from 'node:zlib';
import yauzl from 'yauzl';
import {counted} from '../../common/words.js';
import {fileLimits} from '../text/file-limits.js';
import {InputError} from '../text/input-error.js';

export type ZipEntry = {readonly name: string; readonly bytes: number; readonly chunks: () => AsyncIterable<Buffer>};

export type Zip = {readonly entries: readonly ZipEntry[]; readonly close: () => void};

/** The record that ends a zip. Its last two bytes give the length of a comment that follows it. */
const endRecord = {signature: 'PK\x05\x06', bytes: 22};

/** Room for the longest comment, and as much again. */
const tailBytes = 2 ** 17;

/** Where the zip ends. A script or a download may have left a new line or padding after it, which yauzl refuses. */
async function zipLength(handle: FileHandle): Promise<number> {
	const {size} = await handle.stat();
	const tail = Buffer.alloc(Math.min(size, tailBytes));
	const tailStart = size - tail.length;
	await handle.read(tail, 0, tail.length, tailStart);
	const record = tail.lastIndexOf(endRecord.signature, -endRecord.bytes, 'latin1');
	const comment = record + endRecord.bytes;
	if (record < 0 || comment > tail.length) return size;
	return Math.min(size, tailStart + comment + tail.readUInt16LE(comment - 2));
}

/** Only through a reader of our own can yauzl be told a length other than the file's. */
class FileReader extends yauzl.RandomAccessReader {
	constructor(
		readonly file: string,
		readonly handle: FileHandle,
	) {
		super();
	}

	override _readStreamForRange(start: number, end: number): Readable {
		return createReadStream(this.file, {start, end: end - 1});
	}

	override read(into: Buffer, offset: number, length: number, at: number, done: (error: Error | null) => void): void {
		this.handle
			.read(into, offset, length, at)
			.then(({bytesRead}) => done(bytesRead < length ? new Error('it ends too soon') : null), done);
	}

	override close(done: (error: Error | null) => void): void {
		this.handle.close().then(() => done(null), done);
	}
}

const damaged = (error: unknown, file: string): unknown =>
	error instanceof InputError || (error instanceof Error && 'syscall' in error)
		? error
		: new InputError({file, message: `not a readable zip file (${(error as Error).message})`});

async function* unpacked(zip: yauzl.ZipFile, entry: yauzl.Entry, file: string): AsyncGenerator<Buffer> {
	try {
		let sum = 0;
		for await (const chunk of await zip.openReadStreamPromise(entry)) {
			// Node has crc32 from 20.15.
			sum = zlib.crc32?.(chunk, sum) ?? entry.crc32;
			yield chunk;
		}
		if (sum !== entry.crc32) throw new Error('its checksum is wrong');
	} catch (error) {
		throw damaged(error, `${file}/${entry.fileName}`);
	}
}

/** Lists a zip's files. Each is unpacked as it is read, and never to disk. */
export async function openZip(file: string): Promise<Zip> {
	const handle = await fs.open(file);
	try {
		const reader = new FileReader(file, handle);
		const zip = await yauzl.fromRandomAccessReaderPromise(reader, await zipLength(handle), {autoClose: false});
		if (zip.entryCount > fileLimits.zipEntries)
			throw new InputError({file, message: `too many files: the limit is ${counted(fileLimits.zipEntries, 'file')}`});
		const entries: ZipEntry[] = [];
		for await (const entry of zip.eachEntry()) {
			entries.push({name: entry.fileName, bytes: entry.uncompressedSize, chunks: () => unpacked(zip, entry, file)});
		}
		return {entries, close: () => zip.close()};
	} catch (error) {
		await handle.close();
		throw damaged(error, file);
	}
}
