import {homedir} from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {InputError} from '../formats/text/input-error.js';

function usualFolder(onMac: string, elsewhere: string): string {
	if (process.platform === 'darwin') return path.join(homedir(), 'Library', onMac);
	if (process.platform === 'win32') return process.env.LOCALAPPDATA || path.join(homedir(), 'AppData', 'Local');
	return path.join(homedir(), elsewhere);
}

/** Railsat's own part of one of the user's folders. A relative path would scatter it over those that it is run in. */
function ownFolder(variable: string, usual: string): string {
	const chosen = process.env[variable] ?? '';
	const folder = path.isAbsolute(chosen) ? chosen : usual;
	if (!path.isAbsolute(folder)) throw new InputError(`there is no home folder; set HOME or ${variable}`);
	return path.join(folder, 'railsat');
}

export const cacheFolder = (): string => ownFolder('XDG_CACHE_HOME', usualFolder('Caches', '.cache'));

export const stateFolder = (): string =>
	ownFolder('XDG_STATE_HOME', usualFolder('Application Support', '.local/state'));
