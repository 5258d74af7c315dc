import {type ChildProcess, spawn} from 'node:child_process';
import {familyOf, kill} from './processes.js';

let totalSuspended = 0;

export function countAsSuspended(seconds: number): void {
	totalSuspended += seconds;
}

/** Since the process started. It stands still while that is suspended, so that Ctrl-Z costs a search none of its time. */
export const secondsAwake = (): number => process.uptime() - totalSuspended;

/** Seconds as the milliseconds of a timer, which takes no more than about 24 days. */
const timerDelay = (seconds: number): number => Math.max(0, Math.min(2 ** 31 - 1, seconds * 1000));

/** Runs something after so many seconds on this clock, and returns what cancels it. */
export function afterAwake(seconds: number, run: () => void): () => void {
	const due = secondsAwake() + seconds;
	let timer: NodeJS.Timeout | undefined;
	let immediate: NodeJS.Immediate | undefined;
	const wait = (): void => {
		// Node runs an overdue timer before it reads the message that tells a solver how long it was suspended.
		timer = setTimeout(
			() => {
				immediate = setImmediate(() => (secondsAwake() < due ? wait() : run()));
			},
			timerDelay(due - secondsAwake()),
		);
	};
	wait();
	return () => {
		clearTimeout(timer);
		clearImmediate(immediate);
	};
}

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
