import type {FormulaSurvey} from '../../answers/formula-samples.js';
import type {Job} from '../../jobs/messages.js';
import type {Scenario} from '../../model/scenario.js';
import {questionOf} from './answers.js';
import {failureText, restMilliseconds, type Solver} from './solver.js';
import {Trials} from './trials.js';

/** What is known of one scenario's formula. It has `ended` once its samples were sought too, or the job has failed. */
export type Surveyed = Partial<FormulaSurvey> & {readonly ended?: boolean; readonly failure?: string};

type Wanted = {readonly scenario: Scenario; readonly samples: boolean};

const mostKept = 30;

/** The jobs behind the Formula view: counting and sampling, and timing the methods. */
export class FormulaWork {
	/** The question before this one, in whatever view it was changed. */
	before: Scenario | undefined;
	/** While they are on screen. */
	trials: Trials | undefined;
	#current: Scenario | undefined;
	#run: {readonly question: string; job: Job} | undefined;
	#lastStart = Number.NEGATIVE_INFINITY;
	readonly #known = new Map<string, Surveyed>();

	constructor(readonly solver: Solver) {}

	get isAtWork(): boolean {
		return this.#run !== undefined || Boolean(this.trials?.isAtWork);
	}

	of(scenario: Scenario): Surveyed {
		return this.#known.get(questionOf(scenario)) ?? {};
	}

	/** With no scenario, the view is not on screen. */
	attend(scenario: Scenario | undefined): void {
		const current = scenario ?? this.solver.scenario ?? this.#current;
		if (current && this.#current && questionOf(current) !== questionOf(this.#current)) {
			this.before = this.#current;
			this.closeTrials();
		}
		this.#current = current;
		if (!scenario) this.trials?.stop();

		const wanted = scenario && !this.trials?.isAtWork ? this.#wanted(scenario) : undefined;
		const question = wanted && questionOf(wanted.scenario);
		if (question === this.#run?.question) return;
		this.#run?.job.cancel();
		this.#run = undefined;
		if (wanted) this.#schedule(wanted);
	}

	startTrials(scenario: Scenario, engineGiven: Solver['settings']['engine']): void {
		this.closeTrials();
		this.trials = new Trials(scenario, this.solver, engineGiven);
	}

	closeTrials(): void {
		this.trials?.stop();
		this.trials = undefined;
	}

	/** Forgets a count that failed, so that it is tried again. */
	retry(scenario: Scenario): void {
		this.#known.delete(questionOf(scenario));
	}

	#wanted(scenario: Scenario): Wanted | undefined {
		if (!this.of(scenario).ended) return {scenario, samples: true};
		const {before} = this;
		return before && !this.of(before).sizes && !this.of(before).ended ? {scenario: before, samples: false} : undefined;
	}

	#schedule({scenario, samples}: Wanted): void {
		const {settings, startJob, onChange} = this.solver;
		const start = (): void => {
			// Counting is not searching, so the search's time limit does not apply.
			const unlimited = {...settings, timeout: Number.POSITIVE_INFINITY};
			run.job = startJob({kind: 'formula', scenario, samples, settings: unlimited}, event => {
				if (this.#run !== run || event.type === 'working') return;
				if (event.type === 'result') this.#file(scenario, event.result);
				else if (event.type === 'failed') this.#file(scenario, {ended: true, failure: failureText(event)});
				else this.#file(scenario, {ended: true});
				onChange();
			});
		};
		const timer = setTimeout(start, performance.now() - this.#lastStart > restMilliseconds ? 0 : restMilliseconds);
		const run = {question: questionOf(scenario), job: {cancel: () => clearTimeout(timer)}};
		this.#lastStart = performance.now();
		this.#run = run;
	}

	#file(scenario: Scenario, news: Surveyed): void {
		const surveyed = {...this.of(scenario), ...news};
		this.#known.delete(questionOf(scenario));
		this.#known.set(questionOf(scenario), surveyed);
		const [oldest] = this.#known.keys();
		if (this.#known.size > mostKept) this.#known.delete(oldest);
	}
}
