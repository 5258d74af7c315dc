import {closeSync} from 'node:fs';
import {Worker} from 'node:worker_threads';

export type Limit = 'timeout' | 'memory';

export type Watch = {
	readonly deadline: Float64Array;
	readonly mostBytes: number;
	/** The global function that the watchdog calls on the main thread. */
	readonly hook: string;
};

/** When the command is stopped, in seconds since the process started. The watchdog's thread reads it too. */
export const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Number.POSITIVE_INFINITY);

/** Lifts the deadline during `wait`. `resumed` gives the new one, from the old one and the seconds waited. */
export async function withoutDeadline<Result>(
	wait: () => Promise<Result>,
	resumed: (before: number, waited: number) => number,
): Promise<Result> {
	const [before, began] = [deadline[0], process.uptime()];
	deadline[0] = Number.POSITIVE_INFINITY;
	try {
		return await wait();
	} finally {
		deadline[0] = resumed(before, process.uptime() - began);
	}
}

/**
 * Ends this process when it passes a limit, whatever its main thread is doing: readers and checkers run for long without
 * returning to the event loop, where a timer would have to wait. `lastWords` must be synchronous, and gives the exit code.
 */
export function startWatchdog(mostBytes: number, lastWords: (limit: Limit) => number): void {
	const hook = 'railsatLimitPassed';
	const end = (limit: Limit): void => {
		const code = lastWords(limit);
		// Node would add "Waiting for the debugger to disconnect", of the watchdog's own session.
		closeSync(2);
		process.exit(code);
	};
	Object.assign(globalThis, {[hook]: end});
	const workerData: Watch = {deadline, mostBytes, hook};
	// With streams of its own, the thread leaves the mode of this process's standard output and error alone.
	new Worker(new URL('./watchdog-thread.cjs', import.meta.url), {workerData, stdout: true, stderr: true}).unref();
}
