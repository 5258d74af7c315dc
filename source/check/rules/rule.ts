import type {DemandRange} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import type {Place} from '../../model/network.js';
import type {Positions, Stay, Train} from '../../model/positions.js';
import type {Railway} from '../../model/railway.js';

/**
 * Each has its check in `check/rules/NAME.ts` and its clauses in `sat/rules/NAME.ts`. Add a name here, and the compiler
 * lists the tables that lack it: checks, clauses and words.
 */
export type Rule =
	| 'fleet'
	| 'horizon'
	| 'period'
	| 'continuity'
	| 'stopping'
	| 'dwell'
	| 'running-time'
	| 'delay'
	| 'turning'
	| 'junction'
	| 'capacity'
	| 'segment'
	| 'headway'
	| 'single-track'
	| 'service';

/** A rule that a conflict may blame, everywhere or in one place. The other rules are the background. */
export type BlamedRule =
	| {readonly rule: 'dwell' | 'stopping' | 'delay'}
	| {readonly rule: 'capacity'; readonly station: number}
	| {readonly rule: 'turning'; readonly station: number}
	| {readonly rule: 'junction'; readonly station: number}
	| {readonly rule: 'segment'; readonly track: number}
	| {readonly rule: 'headway'; readonly track: number}
	| {readonly rule: 'single-track'; readonly track: number};

export const ruleKey = (blamed: BlamedRule): string => Object.values(blamed).join();

/** What a check finds. */
export type Fault = {
	readonly message: string;
	readonly trains: readonly string[];
	readonly place?: Place;
	readonly slot?: number;
	/** For `service`. */
	readonly demands?: DemandRange;
};

export type Violation = Fault & {readonly rule: Rule};

/** A stay with what the rules need to know around it. It is not `whole` when the horizon cuts it short, or it never ends. */
export type LinkedStay = Stay & {readonly train: Train; readonly whole: boolean; readonly before?: LinkedStay};

type Check =
	/** Looks at one stay of one train, and the move into it. */
	| {readonly scope: 'stay'; readonly check: (model: Model, stay: LinkedStay) => Fault | undefined}
	/** Looks at the timetable as a whole: its form, the trains in each other's way, or the journeys. */
	| {readonly scope: 'shape' | 'traffic' | 'service'; readonly check: (model: Model, positions: Positions) => Fault[]};

export type RuleDefinition = Check & {
	/** Where the rule restricts anything in this model; absent for a rule that no conflict blames. */
	readonly inForce?: (model: Model) => BlamedRule[];
	/** The railway with the rule only where it is `kept`; present for the rules that the least time of a journey depends on. */
	readonly lift?: (railway: Railway, kept: (rule: BlamedRule) => boolean) => Railway;
};

/** A fault of one train, as in "S1 stays 2 slots in B". */
export const faultOf = ({train, place, first}: LinkedStay, text: string, at: Place = place): Fault => ({
	message: `${train.name} ${text}.`,
	trains: [train.name],
	place: at,
	slot: first,
});
