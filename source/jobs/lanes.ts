import path from 'node:path';
import {Worker} from 'node:worker_threads';
import type {Method} from '../model/outcome.js';
import {timerDelay} from '../model/settings.js';
import type {JobEvent, Request} from './messages.js';
import type {Duty, LaneReport, Order} from './orders.js';

/** What the supervisor needs of the process that it runs in. */
export type Host = {
	readonly send: (event: JobEvent) => void;
	readonly scratch: string /** Seconds since the job began. */;
	readonly elapsed: () => number;
};

/** Ends a job with a `failed` event. */
export class JobFailure extends Error {
	constructor(
		readonly kind: 'crash' | 'memory' | 'usage',
		message: string,
	) {
		super(message);
	}
}

function failureOf(error: NodeJS.ErrnoException): JobFailure {
	const memory = error.code === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed|out of memory/i.test(error.message);
	return memory
		? new JobFailure('memory', 'out of memory')
		: new JobFailure('crash', `The solver failed: ${error.message}`);
}

/** Its heap is left open because the process as a whole is watched; the searches make much short-lived garbage. */
const startThread = (): Worker =>
	new Worker(path.join(path.dirname(process.argv[1]), 'lane-thread.cjs'), {
		resourceLimits: {maxOldGenerationSizeMb: 65_536, maxYoungGenerationSizeMb: 48},
	});

/** Loads its code while the request is still on its way. */
let idle: Worker | undefined = startThread();

/** Milliseconds in which the first thread decides most scenarios. Others would take the core that compiles its code. */
const headStart = ({scenario}: Request): number => Math.min(1000, 15 * scenario.stations.length);

/** Methods come and go thousands of times a second while repairs are sought. */
const workingEvery = 80;

/**
 * Runs each duty on a thread of its own, until `onReport` returns true, the threads end or the deadline comes.
 * Resolves to whether time ran out.
 */
export function runLanes(
	request: Request,
	duties: readonly Duty[],
	host: Host,
	onReport: (report: LaneReport) => boolean,
): Promise<boolean> {
	const methods = duties.map((): readonly Method[] => []);
	let told = '';
	const teller = setInterval(() => {
		const all = [...new Set(methods.flat())];
		if (all.length > 0 && all.join() !== told) host.send({type: 'working', methods: all});
		told = all.join();
	}, workingEvery);

	const workers: Worker[] = [];
	const timers = [teller];
	let open = true;
	return new Promise<boolean>((resolve, reject) => {
		let running = duties.length;
		const start = (duty: Duty, lane: number): void => {
			const worker = idle ?? startThread();
			idle = undefined;
			workers.push(worker);
			worker.postMessage({request, duty, lane, lanes: duties.length, scratch: host.scratch} satisfies Order);
			worker.on('message', (report: LaneReport) => {
				if (report.type === 'working') {
					methods[lane] = report.methods;
				} else if (report.type === 'misuse') {
					reject(new JobFailure('usage', report.message));
				} else if (open && onReport(report)) {
					open = false;
					resolve(false);
				}
			});
			worker.on('error', error => reject(failureOf(error)));
			worker.on('exit', () => {
				methods[lane] = [];
				if (--running === 0) resolve(false);
			});
		};
		for (const [lane, duty] of duties.entries()) {
			if (lane > 0 && duty.kind === 'decide') timers.push(setTimeout(start, headStart(request), duty, lane));
			else start(duty, lane);
		}
		timers.push(setTimeout(resolve, timerDelay(request.settings.timeout - host.elapsed()), true));
	}).finally(() => {
		open = false;
		for (const timer of timers) clearTimeout(timer);
		for (const worker of workers) void worker.terminate();
	});
}
