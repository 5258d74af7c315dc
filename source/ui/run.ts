import {solveInBackground} from '../jobs/client.js';
import type {AppOptions} from './start.js';

/**
 * Runs the app until it ends, and gives the exit code. A `file` that does not load rejects before the terminal is
 * touched; a crash rejects after it is restored.
 */
export async function runApp(options: AppOptions): Promise<number> {
	// Ink's layout engine would load Node's whole HTTP client just to read its own inline WebAssembly.
	Reflect.deleteProperty(globalThis, 'fetch');
	solveInBackground();
	const {startApp} = await import('./start.js');
	return startApp(options);
}
