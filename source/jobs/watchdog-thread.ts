import {workerData} from 'node:worker_threads';
import type {Limit, Watch} from './watchdog.js';

/** Milliseconds: a limit is kept more closely than a person notices. */
const lookEvery = 50;

const {deadline, mostBytes, hook} = workerData as Watch;

function limitPassed(): Limit | undefined {
	if (process.memoryUsage.rss() > mostBytes) return 'memory';
	return process.uptime() > deadline[0] ? 'timeout' : undefined;
}

/** A message would wait for the event loop. The inspector breaks into running code, and used like this it opens no port. */
async function interrupt(limit: Limit): Promise<void> {
	const {Session} = await import('node:inspector');
	const session = new Session();
	session.connectToMainThread();
	session.post('Runtime.evaluate', {expression: `${hook}('${limit}')`});
	session.disconnect();
}

const timer = setInterval(() => {
	const limit = limitPassed();
	if (!limit) return;
	clearInterval(timer);
	void interrupt(limit);
}, lookEvery);
