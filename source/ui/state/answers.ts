import type {Conflict, Method, Outcome, Repair} from '../../model/outcome.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution} from '../../model/timetable.js';
import type {DemandRange} from '../../model/windows.js';
import {remember} from '../timetable/remember.js';

/** A timetable on screen. With `missed`, it is a near miss. */
export type Shown = Solution & {readonly missed?: readonly DemandRange[]};

/** All that is known of one scenario. */
export type Answer = {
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
	readonly nearMiss?: Shown;
	readonly nearMissEnded?: boolean;
	readonly nearMissFailure?: string;
};

export type Work = {readonly began: number; readonly methods: readonly Method[]};

/** The same for scenarios that differ in their extensions, name or description alone. */
export const familyOf = remember((scenario: Scenario): string =>
	JSON.stringify([
		scenario.stations.map(({name, size, capacity, lat, lon}) => [name, size, capacity, lat, lon]),
		scenario.segments.map(({from, to, minutes, oneWay}) => [from, to, minutes, Boolean(oneWay)]),
		[scenario.trains.slow, scenario.trains.fast, scenario.startTime],
		[scenario.timeSlots, scenario.timeWait, scenario.timeWindow, scenario.travelDuration],
	]),
);

export const questionOf = remember((scenario: Scenario): string => {
	const {slidingWindows, nbChange, delayLimit, endMargin} = scenario.extensions;
	return `${[slidingWindows, nbChange, delayLimit, endMargin]}${familyOf(scenario)}`;
});

export const isDecided = ({outcome}: Answer): boolean => outcome !== undefined && outcome.status !== 'unknown';

/** Five scenarios' worth of variants. */
const mostAnswers = 60;

/** Answers filed under the question they answer, so that none can be taken for another's. */
export class Answers {
	readonly #known = new Map<string, Answer>();

	to(scenario: Scenario): Answer {
		return this.#known.get(questionOf(scenario)) ?? {scenario, repairs: []};
	}

	inFamily(scenario: Scenario): Answer[] {
		return [...this.#known.values()].filter(answer => familyOf(answer.scenario) === familyOf(scenario));
	}

	update(scenario: Scenario, change: Partial<Answer>): void {
		const answer = {...this.to(scenario), ...change};
		this.#known.delete(questionOf(scenario));
		this.#known.set(questionOf(scenario), answer);
		const [oldest] = this.#known.keys();
		if (this.#known.size > mostAnswers) this.#known.delete(oldest);
	}
}
