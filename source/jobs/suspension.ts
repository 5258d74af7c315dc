import {type ChildProcess, spawn} from 'node:child_process';
import {countAsSuspended} from './awake.js';
import {familyOf, kill} from './processes.js';

// A solver has a session of its own, so the terminal's Ctrl-Z does not reach it.

/** What a solver is told before it goes on. */
export type Resumed = {readonly secondsSuspended: number};

/** The processes that have a job. */
export const solvers = new Set<ChildProcess>();

/**
 * A stopped solver cannot notice that this process has been killed. This shell can: its input closes, and it wakes the
 * solver, which then ends itself.
 */
function startWaker(pids: readonly number[]): ChildProcess {
	const words = ['-c', 'read line; kill -s CONT -- "$@"', 'railsat-waker', ...pids.map(String)];
	return spawn('/bin/sh', words, {detached: true, stdio: ['pipe', 'ignore', 'ignore']}).on('error', () => {});
}

/** Stops every solver and its engines for as long as `wait` takes, which counts against no time limit. */
export function withSolversStopped(wait: () => void): void {
	// With the solver's group, for an engine that it starts meanwhile.
	const pids = [...solvers].flatMap(({pid}) => (pid === undefined ? [] : [-pid, ...familyOf(pid)]));
	const waker = pids.length > 0 ? startWaker(pids) : undefined;
	if (waker?.pid !== undefined) for (const pid of pids) kill(pid, 'SIGSTOP');
	const began = performance.now();
	try {
		wait();
	} finally {
		const secondsSuspended = (performance.now() - began) / 1000;
		countAsSuspended(secondsSuspended);
		for (const solver of solvers) solver.send({secondsSuspended} satisfies Resumed, () => {});
		for (const pid of pids) kill(pid, 'SIGCONT');
		waker?.kill('SIGKILL');
	}
}

/** Does what Ctrl-Z does where nothing listens for it, to a process or, for 0, to this one's group. Returns on `fg`. */
export function stopUntilResumed(pid: number): void {
	const listeners = process.listeners('SIGTSTP');
	process.removeAllListeners('SIGTSTP');
	process.kill(pid, 'SIGTSTP');
	for (const listener of listeners) process.on('SIGTSTP', listener);
}
