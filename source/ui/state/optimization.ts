import type {Job} from '../../jobs/messages.js';
import {checkTimetable} from '../../model/checker.js';
import type {Objective, Optimum} from '../../model/outcome.js';
import type {Scenario} from '../../model/scenario.js';
import {failureText, refusal, type Solver} from './solver.js';

export type Step = {readonly seconds: number; readonly best?: number; readonly lowerBound: number};

/** One search for the least value of an objective. However it ends, it keeps its best. */
export class Optimization {
	optimum: Optimum | undefined;
	readonly steps: Step[] = [];
	ended: 'done' | 'cancelled' | 'failed' | undefined;
	failure: string | undefined;
	#endedAt: number | undefined;
	readonly #began = performance.now();
	readonly #job: Job;

	constructor(
		readonly scenario: Scenario,
		readonly objective: Objective,
		{settings, previous, startJob, onChange}: Solver,
	) {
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
		return this.optimum?.best !== undefined && this.optimum.best.value === this.optimum.lowerBound;
	}

	end(how: 'done' | 'cancelled' | 'failed', failure?: string): void {
		if (this.ended) return;
		this.#job.cancel();
		this.#endedAt = performance.now();
		this.ended = how;
		this.failure = failure;
	}

	#keep(optimum: Optimum): void {
		const {best, lowerBound} = optimum;
		const known = this.optimum?.best;
		const fresh = best && best.value !== known?.value;
		const [broken] = fresh ? checkTimetable(best.scenario, best.timetable) : [];
		if (broken) {
			this.end('failed', refusal(broken.message));
			return;
		}
		this.optimum = {...optimum, best: fresh ? best : known};
		this.steps.push({seconds: this.seconds, best: best?.value, lowerBound});
	}
}
