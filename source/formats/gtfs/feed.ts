import {createReadStream} from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import {listed, sampled} from '../../common/words.js';
import {fileLimits, inMegabytes} from '../text/file-limits.js';
import {fileError, InputError} from '../text/input-error.js';
import {openZip} from './zip.js';

const required = ['stops', 'routes', 'trips', 'stop_times'] as const;
const tables = [...required, 'agency', 'frequencies', 'calendar', 'calendar_dates', 'shapes'] as const;

export type Table = (typeof tables)[number];

/** One file of a feed. `file` names it in messages; `chunks` reads it from its start each time. */
export type FeedFile = {readonly file: string; readonly bytes: number; readonly chunks: () => AsyncIterable<Buffer>};

export type Feed = {
	readonly path: string;
	readonly files: Partial<Record<Table, FeedFile>>;
	readonly close: () => void;
};

const isHidden = (name: string): boolean => /(^|\/)(__MACOSX\/|\.)/.test(name);

const tableOf = (name: string): Table | undefined =>
	isHidden(name) ? undefined : tables.find(table => `${table}.txt` === path.posix.basename(name).toLowerCase());

/** Why a zip or a folder is no feed. Agencies publish a zip for each kind of transport inside one zip. */
function noFeed(missing: readonly Table[], names: readonly string[], isZip: boolean): string {
	const inside = names.filter(name => !isHidden(name) && !name.endsWith('/'));
	const zips = inside.filter(name => /\.zip$/i.test(name));
	const lacks = `not a GTFS feed: it has no ${listed(
		missing.map(table => `${table}.txt`),
		'or',
	)}`;
	if (missing.length < required.length || inside.length === 0) return lacks;
	if (zips.length === 0) return `${lacks}; it holds ${sampled(inside)}`;
	return `not a GTFS feed: it holds ${sampled(zips)}; ${isZip ? 'unpack it, and ' : ''}import ${zips.length > 1 ? 'one of those' : 'that'}`;
}

/** `found` has at least the tables, by their paths inside; `names` is everything there, for messages. */
type Contents = {readonly found: Map<string, FeedFile>; readonly names: readonly string[]; readonly isZip: boolean};

/** The tables of the folder, at any depth, that has the stop times. */
function feedOf(feed: string, {found, names, isZip}: Contents, close: () => void): Feed {
	const homes = [...found.keys()].filter(name => tableOf(name) === 'stop_times').map(name => path.posix.dirname(name));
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
	const missing = required.filter(table => !files[table]);
	if (missing.length > 0) throw new InputError({file: feed, message: noFeed(missing, names, isZip)});
	// Shapes are read only where the track is in doubt, so they are no reason to refuse a feed.
	const bytes = Object.values(files).reduce((sum, file) => sum + file.bytes, 0) - (files.shapes?.bytes ?? 0);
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
	return feedOf(folder, {found, names: inside.map(({name}) => name), isZip: false}, () => {});
}

async function openZipped(file: string): Promise<Feed> {
	const {entries, close} = await openZip(file);
	const found = new Map<string, FeedFile>();
	for (const {name, bytes, chunks} of entries) {
		const inner = path.posix.normalize(name);
		found.set(inner, {file: `${file}/${inner}`, bytes, chunks});
	}
	try {
		return feedOf(file, {found, names: [...found.keys()], isZip: true}, close);
	} catch (error) {
		close();
		throw error;
	}
}

/** Opens a zip or a folder. Nothing is unpacked to disk. */
export async function openFeed(feed: string): Promise<Feed> {
	try {
		return await ((await fs.stat(feed)).isDirectory() ? openFolder(feed) : openZipped(feed));
	} catch (error) {
		throw fileError(error, feed, 'read');
	}
}
