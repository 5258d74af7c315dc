import path from 'node:path';
import {Worker} from 'node:worker_threads';
import type {Method} from '../answers/outcome.js';
import type {Allowance} from '../answers/settings.js';
import {afterAwake} from './awake.js';
import {killDescendants} from './descendants.js';
import type {JobEvent, Request} from './messages.js';
import type {Duty, LaneReport, Order, PastBounds} from './orders.js';

/** What the supervisor needs of the process that it runs in. */
export type Host = {
	readonly send: (event: JobEvent) => void;
	readonly scratch: string;
	/** Seconds since the job began. */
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

const isOutOfMemory = ({code, message}: NodeJS.ErrnoException): boolean =>
	code === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed|out of memory/i.test(message);

/** Its heap is left open because the process as a whole is watched; the searches make much short-lived garbage. */
const startThread = (): Worker =>
	new Worker(path.join(path.dirname(process.argv[1]), 'lane-thread.cjs'), {
		resourceLimits: {maxOldGenerationSizeMb: 65_536, maxYoungGenerationSizeMb: 48},
	});

/** Loads its code while the request is still on its way. */
let idle: Worker | undefined = startThread();

/** Milliseconds in which the first thread decides most scenarios. Others would take the core that compiles its code. */
const headStart = ({scenario}: Request): number => Math.min(1000, 15 * scenario.stations.length);

/** Duties that begin with the bounds. Only the first thread runs those, and the others wait to hear from it. */
const beginsWithBounds = ({kind}: Duty): boolean => kind === 'decide' || kind === 'optimize' || kind === 'tradeOff';

/** Methods come and go thousands of times a second while repairs are sought. */
const workingEvery = 80;

/**
 * Runs each duty on a thread of its own, until `onReport` returns true, the threads end or the deadline comes.
 * Resolves to the allowance that ran out, if any.
 */
export function runLanes(
	request: Request,
	duties: readonly Duty[],
	host: Host,
	onReport: (report: LaneReport) => boolean,
): Promise<Allowance | undefined> {
	const methods = duties.map((): readonly Method[] => []);
	let told = '';
	const teller = setInterval(() => {
		const all = [...new Set(methods.flat())];
		if (all.length > 0 && all.join() !== told) host.send({type: 'working', methods: all});
		told = all.join();
	}, workingEvery);

	const workers: Worker[] = [];
	const timers = [teller];
	let cancelDeadline: (() => void) | undefined;
	let open = true;
	return new Promise<Allowance | undefined>((resolve, reject) => {
		const began = performance.now();
		let running = 0;
		let outOfMemory = false;
		let ranOut: Allowance | undefined;

		const startOthers = (pastBounds: PastBounds): void => {
			for (const [lane, duty] of duties.entries()) {
				const delay = duty.kind === 'decide' ? began + headStart(request) - performance.now() : 0;
				if (lane === 0) continue;
				running++;
				timers.push(setTimeout(start, Math.max(0, delay), lane, pastBounds));
			}
		};
		const hear = (lane: number, report: LaneReport): void => {
			if (report.type === 'working') {
				methods[lane] = report.methods;
			} else if (report.type === 'pastBounds') {
				if (lane === 0) startOthers({lowerBound: report.lowerBound});
			} else if (report.type === 'outOfEffort') {
				ranOut = 'effort';
			} else if (report.type === 'misuse') {
				reject(new JobFailure('usage', report.message));
			} else if (onReport(report)) {
				open = false;
				resolve(undefined);
			}
		};
		const start = (lane: number, pastBounds?: PastBounds): void => {
			const worker = idle ?? startThread();
			idle = undefined;
			workers.push(worker);
			const {scratch} = host;
			worker.postMessage({
				request,
				duty: duties[lane],
				lane,
				lanes: duties.length,
				scratch,
				pastBounds,
			} satisfies Order);
			worker.on('message', (report: LaneReport) => open && hear(lane, report));
			worker.on('error', error => {
				// One thread's lack of memory leaves the others to go on.
				if (isOutOfMemory(error)) outOfMemory = true;
				else reject(new JobFailure('crash', `The solver failed: ${error.message}`));
			});
			worker.on('exit', () => {
				methods[lane] = [];
				if (--running > 0) return;
				if (outOfMemory) reject(new JobFailure('memory', 'out of memory'));
				else resolve(ranOut);
			});
		};

		for (const [lane, duty] of duties.entries()) {
			if (lane > 0 && beginsWithBounds(duty)) continue;
			running++;
			start(lane);
		}
		cancelDeadline = afterAwake(request.settings.timeout - host.elapsed(), () => resolve('timeout'));
	}).finally(() => {
		open = false;
		for (const timer of timers) clearTimeout(timer);
		cancelDeadline?.();
		for (const worker of workers) void worker.terminate();
		// A thread that waits for an external engine cannot be stopped until the engine is.
		if (typeof request.settings.engine === 'object') killDescendants(process.pid);
	});
}
