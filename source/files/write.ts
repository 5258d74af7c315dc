import {randomBytes} from 'node:crypto';
import {closeSync, constants, openSync, rmSync, type Stats} from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import {errorCode, fileError, InputError} from '../formats/text/input-error.js';
import type {Content} from '../formats/text/pieces.js';

export class FileExists extends InputError {
	constructor(readonly path: string) {
		super({file: path, message: 'already exists'});
	}
}

const ignoreMissing = (error: unknown): undefined => {
	if (errorCode(error) !== 'ENOENT') throw error;
};

/** Where a chain of symbolic links ends, whether or not there is a file yet. */
async function destinationOf(file: string): Promise<string> {
	const stats = await fs.lstat(file).catch(ignoreMissing);
	if (!stats?.isSymbolicLink()) return file;
	return destinationOf(path.resolve(await fs.realpath(path.dirname(file)), await fs.readlink(file)));
}

/** A hard link fails where the name was taken meanwhile, which a rename would not notice. */
async function claim(temporary: string, destination: string, file: string): Promise<void> {
	try {
		await fs.link(temporary, destination);
	} catch (error) {
		// Some file systems have no hard links.
		if (errorCode(error) === 'EEXIST' || (await fs.lstat(destination).catch(ignoreMissing))) throw new FileExists(file);
		await fs.rename(temporary, destination);
	}
}

const unfinished = new Set<string>();

/** Removes the temporary files of the writes under way, for a process that ends before they do. */
export function removeUnfinished(): void {
	for (const temporary of unfinished) rmSync(temporary, {force: true});
}

process.on('exit', removeUnfinished);

async function replace(file: string, content: Content, old: Stats | undefined, overwrite: boolean): Promise<void> {
	const destination = await destinationOf(file);
	if (old) await fs.access(destination, constants.W_OK);
	const temporary = path.join(path.dirname(destination), `.railsat-${randomBytes(6).toString('hex')}.tmp`);
	unfinished.add(temporary);
	try {
		// Made at once, so that it cannot appear just after `removeUnfinished` has looked for it.
		closeSync(openSync(temporary, 'wx', old ? 0o600 : 0o666));
		const handle = await fs.open(temporary, 'r+');
		try {
			await fs.writeFile(handle, content);
			// Only root may give a file away; for anyone else the new file is their own, as after any editor's save.
			if (old) await handle.chown(old.uid, old.gid).catch(() => {});
			if (old) await handle.chmod(old.mode & 0o7777);
			await handle.sync();
		} finally {
			await handle.close();
		}
		await (overwrite ? fs.rename(temporary, destination) : claim(temporary, destination, file));
	} finally {
		await fs.rm(temporary, {force: true});
		unfinished.delete(temporary);
	}
}

/** Throws what `writeAtomic` would about the name alone, so that no long work is done for nothing. */
export async function checkDestination(file: string, overwrite: boolean): Promise<Stats | undefined> {
	try {
		const old = await fs.stat(file).catch(ignoreMissing);
		if (old?.isDirectory()) throw new InputError({file, message: 'cannot write: this is a folder, not a file'});
		if (old?.isFile() && !overwrite) throw new FileExists(file);
		if (!old) await fs.access(path.dirname(file), constants.W_OK);
		return old;
	} catch (error) {
		throw fileError(error, file, 'write');
	}
}

/**
 * The file ends up either whole or as it was. A symbolic link to it still leads to it; another hard link keeps the old
 * content. A device or a named pipe is written to, not replaced.
 */
export async function writeAtomic(file: string, content: Content, {overwrite}: {overwrite: boolean}): Promise<void> {
	const old = await checkDestination(file, overwrite);
	try {
		await (old && !old.isFile() ? fs.writeFile(file, content) : replace(file, content, old, overwrite));
	} catch (error) {
		if (errorCode(error) !== 'EPIPE') throw fileError(error, file, 'write');
	}
}
