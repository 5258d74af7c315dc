import type {FormulaSurvey} from '../../answers/formula-samples.js';
import type {Outcome} from '../../answers/outcome.js';
import type {EngineChoice, SolverChoice} from '../../answers/settings.js';
import {checkTimetable} from '../../check/checker.js';
import type {Job, JobEvent} from '../../jobs/messages.js';
import type {Scenario} from '../../model/scenario.js';
import {questionOf} from './answers.js';
import {failureText, JobSlot} from './job-slot.js';
import {refusal, type Solver} from './solver.js';

/** What is known of one scenario's formula. It has `ended` once its samples were sought too, or the job has failed. */
export type Surveyed = Partial<FormulaSurvey> & {readonly ended?: boolean; readonly failure?: string};

const mostKept = 30;

/** The jobs behind the Formula view: counting and sampling, and timing the methods. */
export class FormulaWork extends JobSlot {
	/** The question before this one, in whatever view it was changed. */
	before: Scenario | undefined;
	/** While they are on screen. */
	trials: Trials | undefined;
	#current: Scenario | undefined;
	readonly #known = new Map<string, Surveyed>();

	get isAtWork(): boolean {
		return this.question !== undefined || Boolean(this.trials?.isAtWork);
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
		if (!this.turnTo(wanted)) return;
		// Counting is not searching, so the search's time limit does not apply.
		const settings = {...this.solver.settings, timeout: Number.POSITIVE_INFINITY};
		this.start({kind: 'formula', scenario: wanted, samples: wanted === scenario, settings}, event => {
			if (event.type === 'result') this.#file(wanted, event.result);
			else if (event.type === 'failed') this.#file(wanted, {ended: true, failure: failureText(event)});
			else if (event.type === 'done') this.#file(wanted, {ended: true});
		});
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

	/** The one on screen first, and then the sizes of the one before. */
	#wanted(scenario: Scenario): Scenario | undefined {
		if (!this.of(scenario).ended) return scenario;
		const {before} = this;
		return before && !this.of(before).sizes && !this.of(before).ended ? before : undefined;
	}

	#file(scenario: Scenario, news: Surveyed): void {
		const surveyed = {...this.of(scenario), ...news};
		this.#known.delete(questionOf(scenario));
		this.#known.set(questionOf(scenario), surveyed);
		const [oldest] = this.#known.keys();
		if (this.#known.size > mostKept) this.#known.delete(oldest);
	}
}

export type TrialEnding = {
	readonly verdict: 'feasible' | 'infeasible' | 'undecided' | 'too large' | 'refused' | 'failed' | 'stopped';
	readonly seconds: number;
	readonly note: string;
};

/** One way of solving. It has `began` once it has had its turn. */
export type Trial = SolverChoice & {readonly began?: number; readonly ending?: TrialEnding};

const mostSecondsEach = 10;

const verdictOfFailure = {memory: 'too large', usage: 'refused', crash: 'failed'} as const;

/** The usual way, and then each encoding alone on each engine. */
function waysToSolve(engineGiven: EngineChoice): SolverChoice[] {
	const engines: EngineChoice[] = ['cadical', 'minisat', ...(typeof engineGiven === 'object' ? [engineGiven] : [])];
	const alone = (['exact', 'literal'] as const).flatMap(method => engines.map(engine => ({method, engine})));
	return [{method: 'auto', engine: 'auto'}, ...alone];
}

function endingOf(scenario: Scenario, outcome: Outcome): TrialEnding {
	const {seconds} = outcome;
	if (outcome.status === 'unknown') {
		if (!outcome.reason.startsWith('out of memory')) return {verdict: 'undecided', seconds, note: outcome.reason};
		// A search refuses by a rough size, which would contradict the counts beside it.
		return {
			verdict: 'too large',
			seconds,
			note: outcome.reason.replace(/: the formula would have.*/, ' for this formula'),
		};
	}
	if (outcome.status === 'infeasible') {
		const proof = outcome.trustedEngine !== undefined ? "on the engine's word" : `proved by ${outcome.method}`;
		return {verdict: 'infeasible', seconds, note: proof};
	}
	const [broken] = checkTimetable(scenario, outcome.timetable);
	if (broken) return {verdict: 'failed', seconds, note: refusal(broken.message)};
	return {verdict: 'feasible', seconds, note: `found by ${outcome.method}, and checked`};
}

/** Solves one scenario in each way in turn, from nothing. The app's own search waits, so that it takes no core from them. */
export class Trials {
	rows: readonly Trial[];
	readonly secondsEach: number;
	#job: Job | undefined;

	constructor(
		readonly scenario: Scenario,
		private readonly solver: Solver,
		engineGiven: EngineChoice,
	) {
		this.rows = waysToSolve(engineGiven);
		this.secondsEach = Math.min(mostSecondsEach, solver.settings.timeout);
		solver.hold(true);
		this.#start(0);
	}

	get isAtWork(): boolean {
		return this.#job !== undefined;
	}

	stop(): void {
		if (!this.#job) return;
		const index = this.rows.findIndex(({ending}) => !ending);
		this.#end(index, {verdict: 'stopped', seconds: this.#secondsOf(index), note: ''});
		this.solver.hold(false);
	}

	#secondsOf(index: number): number {
		return (performance.now() - (this.rows[index].began ?? 0)) / 1000;
	}

	#start(index: number): void {
		const {scenario, solver} = this;
		const {method, engine} = this.rows[index];
		this.rows = this.rows.with(index, {method, engine, began: performance.now()});
		const settings = {...solver.settings, method, engine, timeout: this.secondsEach};
		this.#job = solver.startJob({kind: 'solve', scenario, settings}, event => this.#hear(index, event));
	}

	#hear(index: number, event: JobEvent<'solve'>): void {
		if (this.rows[index].ending || event.type === 'working' || event.type === 'done') return;
		if (event.type === 'failed') {
			this.#end(index, {verdict: verdictOfFailure[event.cause], seconds: this.#secondsOf(index), note: event.message});
		} else {
			const ending = endingOf(this.scenario, event.result);
			if (ending.verdict === event.result.status) this.solver.recordChecked(this.scenario, event.result);
			this.#end(index, ending);
		}
		if (index + 1 < this.rows.length) this.#start(index + 1);
		else this.solver.hold(false);
		this.solver.onChange();
	}

	#end(index: number, ending: TrialEnding): void {
		this.#job?.cancel();
		this.#job = undefined;
		this.rows = this.rows.with(index, {...this.rows[index], ending});
	}
}
