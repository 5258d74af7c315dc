import type {Job, JobEvent, JobKind, Request, Results} from '../../jobs/messages.js';
import {modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {failureText, type Solver} from './solver.js';

type Ending = 'done' | 'cancelled' | 'failed';

/** The timetable on screen if it repeats: a search for journey time starts from it, and is measured against it. */
export const repeatingSolution = ({answers}: Solver, scenario: Scenario): Solution | undefined =>
	modelOf(scenario).clock.repeats ? answers.to(scenario).solution : undefined;

/** A job that has the screen and the cores to itself. However it ends, it keeps what it has found. */
export abstract class ForegroundSearch<Kind extends JobKind> {
	ended: Ending | undefined;
	failure: string | undefined;
	#endedAt: number | undefined;
	readonly #began = performance.now();
	readonly #job: Job;

	constructor(request: Request & {readonly kind: Kind}, {startJob, onChange}: Solver) {
		this.#job = startJob<Kind>(request, (event: JobEvent<Kind>) => {
			if (this.ended || event.type === 'working') return;
			if (event.type === 'result') this.keep(event.result);
			else if (event.type === 'done') this.end('done');
			else this.end('failed', failureText(event));
			onChange();
		});
	}

	get seconds(): number {
		return ((this.#endedAt ?? performance.now()) - this.#began) / 1000;
	}

	end(how: Ending, failure?: string): void {
		if (this.ended) return;
		this.#job.cancel();
		this.#endedAt = performance.now();
		this.ended = how;
		this.failure = failure;
	}

	protected abstract keep(result: Results[Kind]): void;
}
