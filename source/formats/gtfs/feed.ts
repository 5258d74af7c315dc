import {createReadStream} from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import {promisify} from 'node:util';
import zlib from 'node:zlib';
import yauzl from 'yauzl';
import {listed} from '../../model/words.js';
import {fileLimits, inMegabytes} from '../file-limits.js';
import {fileError, InputError} from '../input-error.js';

const required = ['stops', 'routes', 'trips', 'stop_times'] as const;
const tables = [...required, 'agency', 'frequencies'] as const;

export type Table = (typeof tables)[number];

/** One file of a feed. `file` names it in messages; `chunks` reads it from its start each time. */
export type FeedFile = {readonly file: string; readonly bytes: number; readonly chunks: () => AsyncIterable<Buffer>};

export type Feed = {
	readonly path: string;
	readonly files: Partial<Record<Table, FeedFile>>;
	readonly close: () => void;
};

const mostEntries = 20_000;

const tableOf = (name: string): Table | undefined =>
	/(^|\/)(__MACOSX\/|\.)/.test(name)
		? undefined
		: tables.find(table => `${table}.txt` === path.posix.basename(name).toLowerCase());

/** The tables of the folder, at any depth, that has the stop times. */
function feedOf(feed: string, found: Map<string, FeedFile>, close: () => void): Feed {
	const names = [...found.keys()];
	const homes = names.filter(name => tableOf(name) === 'stop_times').map(name => path.posix.dirname(name));
	if (homes.length > 1 && !homes.includes('.')) {
		throw new InputError({
			file: feed,
			message: `holds several feeds, in ${listed(homes.slice(0, 5))}; import one folder`,
		});
	}
	const home = homes.length === 1 ? homes[0] : '.';
	const files: Feed['files'] = {};
	for (const [name, file] of found) {
		const table = tableOf(name);
		if (table && path.posix.dirname(name) === home) files[table] = file;
	}
	const missing = required.filter(table => !files[table]).map(table => `${table}.txt`);
	if (missing.length > 0)
		throw new InputError({file: feed, message: `not a GTFS feed: it has no ${listed(missing, 'or')}`});
	const bytes = Object.values(files).reduce((sum, file) => sum + file.bytes, 0);
	if (bytes > fileLimits.feedBytes) {
		const limit = `the limit for a feed's unpacked size is ${inMegabytes(fileLimits.feedBytes)}`;
		throw new InputError({file: feed, message: `too large: its tables take ${inMegabytes(bytes)}, and ${limit}`});
	}
	return {path: feed, files, close};
}

async function openFolder(folder: string): Promise<Feed> {
	const found = new Map<string, FeedFile>();
	const inside = await fs.readdir(folder, {withFileTypes: true});
	const nested = inside.some(({name}) => tableOf(name)) ? [] : inside.filter(entry => entry.isDirectory());
	for (const inner of ['', ...nested.map(({name}) => name)]) {
		for (const name of await fs.readdir(path.join(folder, inner)).catch(() => [])) {
			if (!tableOf(name)) continue;
			const file = path.join(folder, inner, name);
			const stats = await fs.stat(file);
			if (stats.isFile())
				found.set(path.posix.join(inner, name), {file, bytes: stats.size, chunks: () => createReadStream(file)});
		}
	}
	return feedOf(folder, found, () => {});
}

const damaged = (error: unknown, file: string): unknown =>
	error instanceof InputError || (error instanceof Error && 'syscall' in error)
		? error
		: new InputError({file, message: `not a readable zip file (${(error as Error).message})`});

async function* unpacked(zip: yauzl.ZipFile, entry: yauzl.Entry, file: string): AsyncGenerator<Buffer> {
	try {
		let sum = 0;
		for await (const chunk of await promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(
			entry,
		)) {
			// Node has crc32 from 20.15.
			sum = zlib.crc32?.(chunk, sum) ?? entry.crc32;
			yield chunk as Buffer;
		}
		if (sum !== entry.crc32) throw new Error('its checksum is wrong');
	} catch (error) {
		throw damaged(error, file);
	}
}

async function openZip(file: string): Promise<Feed> {
	const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, {autoClose: false});
	try {
		if (zip.entryCount > mostEntries)
			throw new InputError({file, message: `too many files: the limit is ${mostEntries}`});
		const found = new Map<string, FeedFile>();
		await new Promise((resolve, reject) => {
			zip.on('error', reject).on('end', resolve);
			zip.on('entry', (entry: yauzl.Entry) => {
				const inner = path.posix.normalize(entry.fileName);
				const name = `${file}/${inner}`;
				found.set(inner, {file: name, bytes: entry.uncompressedSize, chunks: () => unpacked(zip, entry, name)});
			});
		});
		return feedOf(file, found, () => zip.close());
	} catch (error) {
		zip.close();
		throw error;
	}
}

/** Opens a zip or a folder. Nothing is unpacked to disk. */
export async function openFeed(feed: string): Promise<Feed> {
	try {
		return await ((await fs.stat(feed)).isDirectory() ? openFolder(feed) : openZip(feed));
	} catch (error) {
		throw fileError(damaged(error, feed), feed, 'read');
	}
}
