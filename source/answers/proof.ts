import type {BlamedRule} from '../check/rules/rule.js';
import type {Demand, DemandRange} from '../model/demands.js';
import type {Place} from '../model/network.js';
import type {Pair, Promised} from '../model/promises.js';
import type {Timetable} from '../timetable/timetable.js';
import type {Method} from './outcome.js';

/** The slots from `first` to `last`, over which a counting bound adds up: with a period, all of it. */
export type Span = {readonly first: number; readonly last: number};

/** What one promise's journeys take: `runs` or more, `spacing` apart at most, over a `stretch` of minutes; `minutes` in all. */
export type Need = Promised & {
	readonly spacing: number;
	readonly runs: number;
	readonly stretch: number;
	readonly minutes: number;
};

/** Where two trains fail to pass: a stretch with no loop, and the slots that they take over it together. */
export type Clash = {
	readonly stretch: readonly Place[];
	readonly thereAndBack: number;
	/** If they pass at these places, they would next meet on that stretch, here. */
	readonly meeting?: {readonly passesAt: readonly Place[]; readonly meetsAt: Place};
};

/** The slots of a round trip with the line to itself, and the trains that it takes once they wait for each other. */
export type RoundTrip = {readonly unhindered: number; readonly trains: number};

/** Why no timetable exists, as data; `explain/` puts it into words. */
export type Cause =
	| {readonly kind: 'crowded'}
	| {readonly kind: 'no-trains' | 'unreachable' | 'too-slow' | 'horizon'; readonly demand: Demand}
	| {
			readonly kind: 'train-minutes';
			readonly span: Span;
			readonly needs: readonly Need[];
			/** What it takes to have a train call in every window at so many stations. */
			readonly calls: {readonly stations: number; readonly minutes: number};
	  }
	/** Each run holds the place for `each` slots. */
	| {
			readonly kind: 'throughput';
			readonly place: Place;
			readonly each: number;
			readonly span: Span;
			readonly needs: readonly Need[];
	  }
	/** The pair's two trains would have to wait so many slots between them, and have `slack`. */
	| (Pair & Clash & {readonly kind: 'passing'; readonly waiting: number; readonly slack: number})
	| (Pair & RoundTrip & {readonly kind: 'round-trip'})
	/** The runs that are needed, and those that bring their trains back, take so many `slots` a period; undefined if some cannot come back. */
	| {readonly kind: 'circulation'; readonly slots: number | undefined}
	/** The origins of the proof's demands need a train each. */
	| {readonly kind: 'patrol'}
	| {readonly kind: 'relaxation' | 'search'};

/** These demands cannot all be met under these rules; `rules` is absent when the proof may have used any. */
export type Proof = {
	readonly cause: Cause;
	readonly demands: readonly DemandRange[];
	readonly rules?: readonly BlamedRule[];
};

/** A sound answer. A timetable here has passed the checker. */
export type Finding =
	| {readonly status: 'feasible'; readonly method: Method; readonly timetable: Timetable}
	| {readonly status: 'infeasible'; readonly method: Method; readonly proof: Proof};
