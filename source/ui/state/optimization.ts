import type {Job} from '../../jobs/messages.js';
import {checkTimetable} from '../../model/checker.js';
import {modelOf} from '../../model/compile.js';
import {type Objective, type Optimum, objectiveValue} from '../../model/outcome.js';
import type {Scenario} from '../../model/scenario.js';
import {failureText, refusal, type Solver} from './solver.js';

export type Step = {readonly seconds: number; readonly best?: number; readonly lowerBound: number};

/** One search for the least value of an objective. However it ends, it keeps its best. */
export class Optimization {
	/** From the start, the scenario's own value if that has a timetable. */
	best: Optimum['best'];
	/** What the best one builds, a phrase each. */
	works: readonly string[] = [];
	lowerBound: number | undefined;
	impossible: string | undefined;
	trustedEngine: string | undefined;
	readonly steps: Step[] = [];
	ended: 'done' | 'cancelled' | 'failed' | undefined;
	failure: string | undefined;
	#endedAt: number | undefined;
	readonly #began = performance.now();
	readonly #job: Job;

	constructor(
		readonly scenario: Scenario,
		readonly objective: Objective,
		{settings, previous, startJob, onChange, answers}: Solver,
	) {
		const {solution} = answers.to(scenario);
		// A timetable that does not repeat shows nothing about any period.
		const counts = objective !== 'period' || modelOf(scenario).clock.repeats;
		this.best = solution && counts ? {...solution, value: objectiveValue(scenario, objective)} : undefined;
		this.#job = startJob({kind: 'optimize', objective, scenario, settings, previous}, event => {
			if (this.ended || event.type === 'working') return;
			if (event.type === 'result') this.#keep(event.result);
			else if (event.type === 'done') this.end('done');
			else this.end('failed', failureText(event));
			onChange();
		});
	}

	get seconds(): number {
		return ((this.#endedAt ?? performance.now()) - this.#began) / 1000;
	}

	get isOptimal(): boolean {
		return this.best !== undefined && this.best.value === this.lowerBound;
	}

	end(how: 'done' | 'cancelled' | 'failed', failure?: string): void {
		if (this.ended) return;
		this.#job.cancel();
		this.#endedAt = performance.now();
		this.ended = how;
		this.failure = failure;
	}

	#keep({best, works = [], lowerBound, impossible, trustedEngine}: Optimum): void {
		const better = best && best.value < (this.best?.value ?? Number.POSITIVE_INFINITY);
		const [broken] = better ? checkTimetable(best.scenario, best.timetable) : [];
		if (broken) {
			this.end('failed', refusal(broken.message));
			return;
		}
		this.impossible = impossible;
		this.trustedEngine = trustedEngine;
		if (!better && lowerBound === this.lowerBound) return;
		if (better) [this.best, this.works] = [best, works];
		this.lowerBound = lowerBound;
		this.steps.push({seconds: this.seconds, best: this.best?.value, lowerBound});
		if (this.isOptimal) this.end('done');
	}
}
