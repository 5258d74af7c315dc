import type {
	Conflict,
	FleetKnown,
	Method,
	Optimum,
	Repair,
	TradeOff,
	TradeOffPoint,
	Verdict,
} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import type {JobKind, Request, Results} from './messages.js';

/** The bounds have left the question open; for an optimum, from this value up. */
export type PastBounds = {readonly lowerBound?: number};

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
	| {readonly type: 'point'; readonly point: TradeOffPoint}
	| {readonly type: 'floor'; readonly trains: number; readonly minutes: number}
	| {readonly type: 'fleetKnown'; readonly fleet: FleetKnown};

export type Send = (report: LaneReport) => void;
