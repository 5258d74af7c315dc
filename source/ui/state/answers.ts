import type {Conflict, Improvement, Method, Outcome, Repair, Trust} from '../../answers/outcome.js';
import {remember} from '../../common/collections.js';
import type {Scenario} from '../../model/scenario.js';
import type {Checked} from '../../passengers/faults.js';
import type {Solution} from '../../timetable/timetable.js';

/** A timetable on screen; of one that repeats, a single period. With `missed`, it is a near miss or a faulty opened one. */
export type Shown = Checked;

/** All that is known of one scenario. */
export type Answer = Trust & {
	readonly scenario: Scenario;
	readonly outcome?: Outcome;
	/** Where the outcome came from, when not from solving this very scenario. */
	readonly source?: string;
	/** The checked timetable of a feasible outcome. */
	readonly solution?: Solution;
	readonly conflict?: Conflict;
	readonly repairs: readonly Repair[];
	/** Why no more work is done on it. */
	readonly ended?: 'done' | 'cancelled' | 'failed';
	readonly failure?: string;
	/** How many times the usual timeout the user has asked for. */
	readonly patience?: number;
	/** The least journey time found, which stays on offer while the timetable on screen has more. */
	readonly better?: Improvement;
	/** The seconds that are left for improving; absent until the first search for that, or the user, sets them. */
	readonly improveFor?: number;
	readonly nearMiss?: Shown;
	readonly nearMissEnded?: boolean;
	readonly nearMissFailure?: string;
};

export type Work = {readonly began: number; readonly methods: readonly Method[]};

/** JSON that is the same whatever the order of the keys, and whether `oneWay: false` is written or not. */
const canonicalJson = (value: object): string =>
	JSON.stringify(value, (_, part: unknown) => {
		if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
		const entries = Object.entries(part).filter(([key, own]) => key !== 'oneWay' || own);
		return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
	});

/** The same for scenarios that differ in their extensions, name or description alone. */
export const familyOf = remember((scenario: Scenario): string =>
	canonicalJson({...scenario, name: undefined, description: undefined, extensions: undefined}),
);

export const questionOf = remember(
	(scenario: Scenario): string => canonicalJson(scenario.extensions) + familyOf(scenario),
);

export const isDecided = ({outcome}: Answer): boolean => outcome !== undefined && outcome.status !== 'unknown';

/** Five scenarios' worth of variants. */
const mostAnswers = 60;

/** Answers filed under the question they answer, so that none can be taken for another's. Only a cache. */
export class Answers {
	readonly #known = new Map<string, Answer>();

	to(scenario: Scenario): Answer {
		return this.#known.get(questionOf(scenario)) ?? {scenario, repairs: []};
	}

	inFamily(scenario: Scenario): Answer[] {
		return [...this.#known.values()].filter(answer => familyOf(answer.scenario) === familyOf(scenario));
	}

	forget(scenario: Scenario): void {
		this.#known.delete(questionOf(scenario));
	}

	forgetUndecided(): void {
		for (const answer of this.#known.values()) if (!isDecided(answer)) this.forget(answer.scenario);
	}

	/** Keeps the lower journey time of this and the one on offer. */
	offer(scenario: Scenario, better: Improvement): void {
		if (better.journeyTime < (this.to(scenario).better?.journeyTime ?? Number.POSITIVE_INFINITY))
			this.update(scenario, {better});
	}

	update(scenario: Scenario, change: Partial<Answer>): void {
		const answer = {...this.to(scenario), ...change};
		this.#known.delete(questionOf(scenario));
		this.#known.set(questionOf(scenario), answer);
		const [oldest] = this.#known.keys();
		if (this.#known.size > mostAnswers) this.#known.delete(oldest);
	}
}
