import type {BlamedRule} from '../check/rules/rule.js';
import {capitalised, counted} from '../common/words.js';
import type {Demand, DemandRange} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import type {Place} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution, Timetable} from '../timetable/timetable.js';

/** What decided: `previous` is an earlier answer that still passes, `repair` is SAT mending a near miss. */
export type Method = 'bounds' | 'previous' | 'lines' | 'repair' | 'relaxation' | 'exact' | 'literal';

export type Verdict =
	| {readonly status: 'feasible'; readonly method: Method; readonly timetable: Timetable}
	| {readonly status: 'infeasible'; readonly method: Method; readonly reason: string}
	| {readonly status: 'unknown'; readonly reason: string; readonly fleet?: FleetKnown};

/** What an undecided search has learnt of the fleet: fewer trains than `least` are refuted, and `enough` have a checked timetable. */
export type FleetKnown = {readonly least: number; readonly enough?: number};

/** "18 trains work; fewer than 9 cannot." Nothing where nothing is known. */
export function fleetKnownInWords({least, enough}: FleetKnown = {least: 0}): string[] {
	const tooFew = least > 1 ? `fewer than ${least}` : undefined;
	if (enough === undefined) return tooFew ? [`${capitalised(tooFew)} trains cannot work.`] : [];
	return [`${counted(enough, 'train')} ${enough === 1 ? 'works' : 'work'}${tooFew ? `; ${tooFew} cannot` : ''}.`];
}

/** Names the external engine, if any, whose "unsatisfiable" a result's proofs rest on. railsat cannot check that answer. */
export type Trust = {readonly trustedEngine?: string};

export const trustInWords = ({trustedEngine}: Trust): string[] =>
	trustedEngine === undefined
		? []
		: [`What is called proved here rests on the word of the engine '${trustedEngine}', which railsat cannot check.`];

export type Outcome = Verdict & Trust & {readonly seconds: number};

/** For a timetable that was there before the search. */
export function ownOutcome({timetable}: Solution, seconds: number): Outcome {
	return {status: 'feasible', method: 'previous', timetable, seconds};
}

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

export type Objective = 'trains' | 'travelDuration' | 'timeWindow' | 'works' | 'period' | 'journeyTime';

/** What the scenario itself has of an objective. Switched on, its period would be its `timeWindow`. */
export function objectiveValue(scenario: Scenario, objective: Exclude<Objective, 'journeyTime'>): number {
	if (objective === 'trains') return fleetSize(scenario.trains);
	if (objective === 'works') return 0;
	return objective === 'period' ? (scenario.extensions.period ?? scenario.timeWindow) : scenario[objective];
}

export type Optimum = Trust & {
	readonly objective: Objective;
	/** Every smaller value is proved infeasible; for `journeyTime`, with any fleet up to the scenario's. Times are in minutes. */
	readonly lowerBound: number;
	/**
	 * The least value with a checked timetable so far; optimal when it equals `lowerBound`. For `journeyTime`, its scenario
	 * has only the trains that run, and `timeWindow` as its period if it had none.
	 */
	readonly best?: Rated;
	/** For `works`: what the best one builds, a phrase each, such as "a second track between A and B". */
	readonly works?: readonly string[];
	/** Set, with the reason, when no value at all can work. */
	readonly impossible?: string;
};

/** A checked timetable for the same scenario with a lower journey time, in minutes, than the one before. */
export type Improvement = {readonly timetable: Timetable; readonly journeyTime: number};

/** The best timetable found for so many trains. No fleet up to that size has a journey time under `lowerBound`. */
export type TradeOffPoint = Solution & {
	readonly trains: number;
	readonly journeyTime: number;
	readonly lowerBound: number;
};

/** Journey time against fleet, with `timeWindow` as the period if the scenario has none. */
export type TradeOff = {
	/** The fewest trains first; each has a lower journey time than the one before. */
	readonly points: readonly TradeOffPoint[];
	/** Smaller fleets are proved not to keep the promises. */
	readonly leastTrains: number;
	/** Set, with the reason, when there can be no point at all. */
	readonly impossible?: string;
};

/** A checked timetable and its value: a journey time in minutes, or whatever else is minimized. */
export type Rated = Solution & {readonly value: number};

/** Values closer than this are the same but for rounding. */
export const sameMinutes = 1e-7;

/** Whether a value is lower than another, or as low with fewer trains. */
export function beats(one: Rated, other: Rated | undefined): boolean {
	if (!other || Math.abs(one.value - other.value) > sameMinutes)
		return one.value < (other?.value ?? Number.POSITIVE_INFINITY);
	return fleetSize(one.scenario.trains) < fleetSize(other.scenario.trains);
}
