import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {JobFailure} from './lanes.js';
import type {JobEvent, Request} from './messages.js';
import {killDescendants} from './processes.js';
import {supervise} from './supervisor.js';
import {countAsSuspended, type Resumed, secondsAwake} from './suspension.js';

// Handed on to an external engine: see `forkSolver`.
if (process.env.RAILSAT_CA_CERTS) process.env.NODE_EXTRA_CA_CERTS = process.env.RAILSAT_CA_CERTS;

/** Milliseconds: too short for a solver to grow much, and too long to cost anything. */
const memoryCheckEvery = 100;

let scratch = '';
let hasExternalEngine = false;

/** A thread may be deep in a solver, or waiting for an external one; only a signal ends them all at once. */
function vanish(): void {
	try {
		if (hasExternalEngine) killDescendants(process.pid);
		if (scratch) rmSync(scratch, {recursive: true, force: true, maxRetries: 3});
		process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
	} finally {
		process.kill(process.pid, 'SIGKILL');
	}
}

const send = (event: JobEvent): void => {
	if (process.connected) process.send?.(event, undefined, undefined, () => {});
};

async function work(request: Request): Promise<void> {
	const {engine, memory} = request.settings;
	const started = secondsAwake();
	const elapsed = (): number => secondsAwake() - started;
	// It may have been suspended before the job began.
	process.on('message', ({secondsSuspended}: Resumed) => countAsSuspended(Math.min(secondsSuspended, elapsed())));
	setInterval(() => {
		if (process.memoryUsage.rss() > memory * 2 ** 20) send({type: 'failed', cause: 'memory', message: 'out of memory'});
	}, memoryCheckEvery);
	try {
		hasExternalEngine = typeof engine === 'object';
		if (hasExternalEngine || request.kind === 'dimacs') scratch = mkdtempSync(path.join(tmpdir(), 'railsat-'));
		const ranOut = await supervise(request, {send, scratch, elapsed});
		send({type: 'done', ranOut});
	} catch (error) {
		const message = error instanceof Error ? error.message : String(error);
		send({type: 'failed', cause: error instanceof JobFailure ? error.kind : 'crash', message});
	}
}

// The channel closes when the job is cancelled or over, and when the app dies, however it dies.
process.on('disconnect', vanish);
if (!process.connected) vanish();
for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, vanish);
process.once('message', request => void work(request as Request));
