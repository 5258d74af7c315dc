import type {FormulaSurvey} from '../answers/formula-samples.js';
import type {
	Conflict,
	FleetKnown,
	Improvement,
	Method,
	NearMiss,
	Optimum,
	Repair,
	TradeOff,
	TradeOffPoint,
	Verdict,
} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import type {Side} from '../levers/optimize.js';
import type {Request} from './messages.js';

/** What one thread of the solver process is to do. */
export type Duty =
	| {readonly kind: 'decide'}
	| {readonly kind: 'explain'; readonly proof: Proof; readonly parts: readonly ('conflict' | 'repairs')[]}
	| {readonly kind: 'nearMiss' | 'dimacs' | 'formula' | 'improve' | 'tradeOff'}
	| {readonly kind: 'optimize'; readonly side: Side};

/** The bounds have left the question open; for an optimum, from this value up. */
export type PastBounds = {readonly lowerBound?: number};

export type Order = {
	readonly request: Request;
	readonly duty: Duty;
	readonly lane: number;
	readonly lanes: number;
	readonly scratch: string;
	/** For the threads that start after the first has run the bounds. */
	readonly pastBounds?: PastBounds;
};

/** What a thread tells the process. It ends when it has nothing more to try, or no effort left. */
export type LaneReport =
	| {readonly type: 'working'; readonly methods: readonly Method[]}
	| {readonly type: 'gaveUp'; readonly reason: string}
	| ({readonly type: 'pastBounds'} & PastBounds)
	| {readonly type: 'outOfEffort'}
	| {readonly type: 'trusted'}
	| {readonly type: 'written'; readonly file: string}
	| {readonly type: 'survey'; readonly survey: FormulaSurvey}
	| {readonly type: 'misuse'; readonly message: string}
	| {readonly type: 'verdict'; readonly verdict: Verdict; readonly proof?: Proof; readonly conflict?: Conflict}
	| {readonly type: 'conflict'; readonly conflict: Conflict}
	| {readonly type: 'repair'; readonly repair: Repair}
	| {readonly type: 'nearMiss'; readonly nearMiss: NearMiss}
	| {readonly type: 'optimum'; readonly optimum: Optimum}
	| {readonly type: 'improvement'; readonly improvement: Improvement}
	| ({readonly type: 'fleets'} & Omit<TradeOff, 'points'>)
	| {readonly type: 'point'; readonly point: TradeOffPoint}
	| {readonly type: 'floor'; readonly trains: number; readonly minutes: number}
	| {readonly type: 'fleetKnown'; readonly fleet: FleetKnown};

export type Send = (report: LaneReport) => void;
