import {closeSync} from 'node:fs';
import {Worker} from 'node:worker_threads';

export type Limit = 'timeout' | 'memory';

export type Watch = {
	/** One shared number, which the caller may move: seconds since the process started. */
	readonly deadline: Float64Array;
	readonly mostBytes: number;
	/** The global function that the watchdog calls on the main thread. */
	readonly hook: string;
};

/**
 * Ends this process when it passes a limit, whatever its main thread is doing: readers and checkers run for long without
 * returning to the event loop, where a timer would have to wait. `lastWords` must be synchronous, and gives the exit code.
 */
export function startWatchdog(limits: Omit<Watch, 'hook'>, lastWords: (limit: Limit) => number): void {
	const hook = 'railsatLimitPassed';
	const end = (limit: Limit): void => {
		const code = lastWords(limit);
		// Node would add "Waiting for the debugger to disconnect", of the watchdog's own session.
		closeSync(2);
		process.exit(code);
	};
	Object.assign(globalThis, {[hook]: end});
	const workerData: Watch = {...limits, hook};
	// With streams of its own, the thread leaves the mode of this process's standard output and error alone.
	new Worker(new URL('./watchdog-thread.cjs', import.meta.url), {workerData, stdout: true, stderr: true}).unref();
}
