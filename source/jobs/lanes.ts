import path from 'node:path';
import {Worker} from 'node:worker_threads';
import type {Conflict, FleetKnown, Method, Optimum, Rated, Repair, TradeOff, Verdict} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import type {Allowance} from '../answers/settings.js';
import type {JobEvent, JobKind, Request, Results} from './messages.js';
import {killDescendants} from './processes.js';
import {afterAwake} from './suspension.js';

/** The bounds have left the question open; for an optimum, from this value up. */
type PastBounds = {readonly lowerBound?: number};

/** What one thread of the solver process is to do: its share of the request follows from its `lane`. */
export type Order = {
	readonly request: Request;
	readonly lane: number;
	readonly lanes: number;
	readonly scratch: string;
	/** For the threads that start after the first has run the bounds. */
	readonly pastBounds?: PastBounds;
	/** For the second half of an explanation: what the first half proved. */
	readonly proof?: Proof;
};

/** What a thread tells the process. It ends when it has nothing more to try, or no effort left. */
export type LaneReport =
	| {readonly type: 'working'; readonly methods: readonly Method[]}
	| {readonly type: 'gaveUp'; readonly reason: string}
	| ({readonly type: 'pastBounds'} & PastBounds)
	| {readonly type: 'outOfEffort'}
	| {readonly type: 'trusted'}
	/** From a job that has only one thread, and so nothing to gather. */
	| {readonly type: 'result'; readonly result: Results[JobKind]}
	| {readonly type: 'misuse'; readonly message: string}
	| {readonly type: 'verdict'; readonly verdict: Verdict; readonly proof?: Proof; readonly conflict?: Conflict}
	| {readonly type: 'conflict'; readonly conflict: Conflict}
	| {readonly type: 'repair'; readonly repair: Repair}
	| {readonly type: 'optimum'; readonly optimum: Optimum}
	| ({readonly type: 'fleets'} & Omit<TradeOff, 'points'>)
	| {readonly type: 'point'; readonly point: Rated}
	| {readonly type: 'floor'; readonly trains: number; readonly minutes: number}
	| {readonly type: 'fleetKnown'; readonly fleet: FleetKnown};

export type Send = (report: LaneReport) => void;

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
const headStart = ({kind, scenario}: Request): number =>
	kind === 'solve' || kind === 'explain' ? Math.min(1000, 15 * scenario.stations.length) : 0;

/** Methods come and go thousands of times a second while repairs are sought. */
const workingEvery = 80;

/**
 * Runs so many threads, until `onReport` returns true, the threads end or the deadline comes. Resolves to the allowance
 * that ran out, if any. Only the first thread runs the bounds, so without a proof the others wait to hear from it.
 */
export function runLanes(
	order: Pick<Order, 'request' | 'lanes' | 'proof'>,
	host: Host,
	onReport?: (report: LaneReport) => boolean,
): Promise<Allowance | undefined> {
	const {request, lanes, proof} = order;
	const methods: (readonly Method[])[] = [];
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
		const othersMayStart = performance.now() + headStart(request);
		let running = 1;
		let outOfMemory = false;
		let ranOut: Allowance | undefined;

		const startOthers = (delay: number, pastBounds?: PastBounds): void => {
			running += lanes - 1;
			for (let lane = 1; lane < lanes; lane++) timers.push(setTimeout(start, Math.max(0, delay), lane, pastBounds));
		};
		const hear = (lane: number, report: LaneReport): void => {
			if (report.type === 'working') methods[lane] = report.methods;
			else if (report.type === 'result') host.send(report);
			else if (report.type === 'outOfEffort') ranOut = 'effort';
			else if (report.type === 'misuse') reject(new JobFailure('usage', report.message));
			else if (report.type === 'pastBounds' && lane === 0) startOthers(othersMayStart - performance.now(), report);
			else if (onReport?.(report)) {
				open = false;
				resolve(undefined);
			}
		};
		const start = (lane: number, pastBounds?: PastBounds): void => {
			const worker = idle ?? startThread();
			idle = undefined;
			workers.push(worker);
			worker.postMessage({...order, lane, scratch: host.scratch, pastBounds} satisfies Order);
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

		start(0);
		if (proof) startOthers(0);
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
