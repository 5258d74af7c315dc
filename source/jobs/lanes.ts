import {Worker} from 'node:worker_threads';
import type {Method} from '../model/outcome.js';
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

const idle: Worker[] = [];

/** Its heap is left open because the process as a whole is watched; the searches make much short-lived garbage. */
const startThread = (): Worker =>
	new Worker(new URL('./lane-thread.js', import.meta.url), {
		resourceLimits: {maxOldGenerationSizeMb: 65_536, maxYoungGenerationSizeMb: 48},
	});

/** Starts threads that load their code while the request is still on its way. */
export function prepareLanes(count: number): void {
	while (idle.length < count) idle.push(startThread());
}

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

	const workers = duties.map((duty, lane) => {
		const order: Order = {request, duty, lane, lanes: duties.length, scratch: host.scratch};
		const worker = idle.shift() ?? startThread();
		worker.postMessage(order);
		return worker;
	});

	let deadline: NodeJS.Timeout | undefined;
	let open = true;
	return new Promise<boolean>((resolve, reject) => {
		// The longest delay that a timer takes is about 24 days.
		deadline = setTimeout(
			() => resolve(true),
			Math.min(2 ** 31 - 1, (request.settings.timeout - host.elapsed()) * 1000),
		);
		let running = workers.length;
		for (const [lane, worker] of workers.entries()) {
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
			worker.on('error', (error: NodeJS.ErrnoException) => {
				const memory =
					error.code === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed|out of memory/i.test(error.message);
				reject(
					memory
						? new JobFailure('memory', 'out of memory')
						: new JobFailure('crash', `The solver failed: ${error.message}`),
				);
			});
			worker.on('exit', () => {
				methods[lane] = [];
				if (--running === 0) resolve(false);
			});
		}
	}).finally(() => {
		open = false;
		clearInterval(teller);
		clearTimeout(deadline);
		for (const worker of workers) void worker.terminate();
	});
}
