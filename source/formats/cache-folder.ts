import {homedir} from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {InputError} from './input-error.js';

function usualCache(): string {
	if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Caches');
	if (process.platform === 'win32') return process.env.LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local');
	return path.join(homedir(), '.cache');
}

/** Railsat's own part of the user's cache. A relative path would scatter it over the folders that it is run in. */
export function cacheFolder(): string {
	const chosen = process.env.XDG_CACHE_HOME ?? '';
	const cache = path.isAbsolute(chosen) ? chosen : usualCache();
	if (!path.isAbsolute(cache)) throw new InputError('there is no cache folder; set HOME or XDG_CACHE_HOME');
	return path.join(cache, 'railsat');
}
