import type {Demand, DemandRange} from './demands.js';
import {fleetSize} from './fleet.js';
import type {Place} from './network.js';
import type {BlamedRule} from './rules/rule.js';
import type {Scenario} from './scenario.js';
import type {Solution, Timetable} from './timetable.js';

/** What decided: `previous` is an earlier answer that still passes, `repair` is SAT mending a near miss. */
export type Method = 'bounds' | 'previous' | 'lines' | 'repair' | 'relaxation' | 'exact' | 'literal';

export type Verdict =
	| {readonly status: 'feasible'; readonly method: Method; readonly timetable: Timetable}
	| {readonly status: 'infeasible'; readonly method: Method; readonly reason: string}
	| {readonly status: 'unknown'; readonly reason: string};

/** Names the external engine, if any, whose "unsatisfiable" a result's proofs rest on. railsat cannot check that answer. */
export type Trust = {readonly trustedEngine?: string};

export const trustInWords = ({trustedEngine}: Trust): string[] =>
	trustedEngine === undefined
		? []
		: [`What is called proved here rests on the word of the engine '${trustedEngine}', which railsat cannot check.`];

export type Outcome = Verdict & Trust & {readonly seconds: number};

/** Demands that cannot all be met under these rules. It is minimal when dropping any member is proved to free the rest. */
export type Conflict = {
	readonly minimal: boolean;
	readonly demands: readonly Demand[];
	readonly rules: readonly BlamedRule[];
	/** The stations and tracks at fault, for marking on the line; none where no place is to blame. */
	readonly places: readonly Place[];
	/** The argument in plain words, a paragraph each; one that starts with "• " is an item of a list. */
	readonly text: readonly string[];
};

/** A changed scenario with a timetable that passed the checker. */
export type Repair = Solution & {
	/** Names what is changed; a later repair with the same lever replaces an earlier one. */
	readonly lever: string;
	readonly summary: string;
	/** Whether every smaller change of this lever is proved not to work. */
	readonly least: boolean;
};

/** A timetable that obeys every operating rule but misses these demands. */
export type NearMiss = {readonly timetable: Timetable; readonly missed: readonly DemandRange[]};

export type Explanation = Trust & {
	/** Absent until the scenario is decided or time is up. */
	readonly outcome?: Outcome;
	readonly conflict?: Conflict;
	readonly repairs: readonly Repair[];
};

export type Objective = 'trains' | 'travelDuration' | 'timeWindow' | 'works' | 'period';

/** What the scenario itself has of an objective. Switched on, its period would be its `timeWindow`. */
export function objectiveValue(scenario: Scenario, objective: Objective): number {
	if (objective === 'trains') return fleetSize(scenario.trains);
	if (objective === 'works') return 0;
	return objective === 'period' ? (scenario.extensions.period ?? scenario.timeWindow) : scenario[objective];
}

export type Optimum = Trust & {
	readonly objective: Objective;
	/** Every smaller value is proved infeasible. Times are in minutes. */
	readonly lowerBound: number;
	/** The least value with a checked timetable so far; optimal when it equals `lowerBound`. */
	readonly best?: Solution & {readonly value: number};
	/** For `works`: what the best one builds, a phrase each, such as "a second track between A and B". */
	readonly works?: readonly string[];
	/** Set, with the reason, when no value at all can work. */
	readonly impossible?: string;
};
