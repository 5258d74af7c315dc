import {InputError} from '../formats/input-error.js';
import {type Content, checkDestination, FileExists, writeAtomic} from '../formats/write.js';
import type {FlagValues} from './arguments/flags.js';
import {print} from './output.js';

/** `file` is absent for standard output. */
export type Destination = {readonly file?: string; readonly write: (content: Content) => Promise<void>};

function withHint(error: unknown): never {
	throw error instanceof FileExists
		? new InputError({file: error.path, message: 'already exists; --force replaces it'})
		: error;
}

/** Where --out points, refused at once if it cannot be written. */
export async function openDestination({out: file, force: overwrite = false}: FlagValues): Promise<Destination> {
	if (file === undefined || file === '-' || file === '/dev/stdout') return {write: print};
	await checkDestination(file, overwrite).catch(withHint);
	return {file, write: content => writeAtomic(file, content, {overwrite}).catch(withHint)};
}
