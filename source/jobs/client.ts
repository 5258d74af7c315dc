import {type ChildProcess, fork} from 'node:child_process';
import {once} from 'node:events';
import {existsSync} from 'node:fs';
import type {Socket} from 'node:net';
import {fileURLToPath} from 'node:url';
import type {Job, JobEvent, JobKind, Request, StartJob} from './messages.js';
import {kill, killDescendants, lowerPriority} from './processes.js';
import {solvers} from './suspension.js';

/** Beside the bundle; or, for tests that run the source, in the last build. */
function solverScript(): string {
	const beside = new URL('./solver-process.cjs', import.meta.url);
	return fileURLToPath(existsSync(beside) ? beside : new URL('../../dist/solver-process.cjs', import.meta.url));
}

/** How long a cancelled solver has to remove its files and end, before it is ended for it. */
const graceMilliseconds = 500;

function lastWords(code: number | null, signal: string | null, stderr: string): JobEvent & {type: 'failed'} {
	if (/out of memory|bad_alloc/i.test(stderr)) return {type: 'failed', cause: 'memory', message: 'out of memory'};
	const detail = /^\w*Error\b.*/m.exec(stderr)?.[0];
	const how = signal ? `was stopped by ${signal}` : `ended with exit code ${code}`;
	return {type: 'failed', cause: 'crash', message: `The solver process ${how}${detail ? ` (${detail})` : ''}.`};
}

let givesWay = false;

/** From now on, solvers give way to this process. The app needs that for its keys when every core is busy. */
export function solveInBackground(): void {
	givesWay = true;
}

/** Its own session and process group, so that an external SAT solver goes down with it. */
function forkSolver(): ChildProcess {
	const child = fork(solverScript(), {
		detached: process.platform !== 'win32',
		// Node spends 40 ms of its start on reading these certificates, which the solver never uses.
		env: {...process.env, NODE_EXTRA_CA_CERTS: undefined, RAILSAT_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS},
		execArgv: [],
		serialization: 'advanced',
		stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
	});
	if (givesWay && child.pid !== undefined) lowerPriority(child.pid);
	return child;
}

/** Whether the child keeps this process alive. */
function hold(child: ChildProcess, held: boolean): void {
	for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.[held ? 'ref' : 'unref']();
}

let spare: ChildProcess | undefined;

/** Starts the next job's process ahead of time, which hides its start-up. It does not keep this process alive. */
export function warmUp(): void {
	if (spare?.connected) return;
	spare = forkSolver().on('error', () => {});
	hold(spare, false);
}

/** Runs a job in a child process, which ends by itself when this process does. After a cancel, `gone` waits for its end. */
export function launchJob<Kind extends JobKind>(
	request: Request & {readonly kind: Kind},
	listener: (event: JobEvent<Kind>) => void,
): Job & {readonly gone: () => Promise<void>} {
	const child = spare?.connected ? spare : forkSolver();
	spare = undefined;
	hold(child, true);
	solvers.add(child);
	let open = true;
	let stderr = '';
	let grace: NodeJS.Timeout | undefined;

	const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
	const killGroup = (): void => {
		if (child.pid === undefined) return;
		if (typeof request.settings.engine === 'object') killDescendants(child.pid);
		kill(process.platform === 'win32' ? child.pid : -child.pid);
	};
	const cancel = (): void => {
		if (!open) return;
		open = false;
		solvers.delete(child);
		if (child.connected) child.disconnect();
		child.stderr?.destroy();
		child.unref();
		if (isRunning()) grace = setTimeout(killGroup, graceMilliseconds).unref();
	};
	const gone = async (): Promise<void> => {
		child.ref();
		if (isRunning()) await once(child, 'exit');
	};
	const deliver = (event: JobEvent<Kind>): void => {
		if (!open) return;
		if (event.type === 'done' || event.type === 'failed') cancel();
		listener(event);
	};

	child.stderr?.on('data', (chunk: Buffer) => {
		stderr = (stderr + chunk.toString()).slice(-8000);
	});
	child.on('message', message => deliver(message as JobEvent<Kind>));
	child.on('error', error =>
		deliver({type: 'failed', cause: 'crash', message: `The solver failed: ${error.message}.`}),
	);
	child.on('exit', () => {
		clearTimeout(grace);
		killGroup();
	});
	child.on('close', (code, signal) => deliver(lastWords(code, signal, stderr)));
	child.send(request);
	return {cancel, gone};
}

/** The same, for callers that a test may hand another. */
export const startJob: StartJob = launchJob;
