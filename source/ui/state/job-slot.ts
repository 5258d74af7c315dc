import type {Job, JobEvent, JobKind, Request} from '../../jobs/messages.js';
import type {Scenario} from '../../model/scenario.js';
import {questionOf} from './answers.js';
import type {Solver} from './solver.js';

/** A key held down changes the question faster than a process starts. */
const restMilliseconds = 120;

export const failureText = ({cause, message}: JobEvent & {type: 'failed'}): string =>
	cause === 'memory' ? 'The solver ran out of memory.' : message;

/** Room for one job, on one question. Nothing more is heard of a job once another question has taken its place. */
export class JobSlot {
	question: string | undefined;
	/** Undefined while it has no question. */
	began: number | undefined;
	#job: Job | undefined;
	#lastStart = Number.NEGATIVE_INFINITY;

	constructor(readonly solver: Solver) {}

	/** Cancels the job unless it is on this question. True if a job for it is now to be started. */
	turnTo(scenario: Scenario | undefined): scenario is Scenario {
		const question = scenario && questionOf(scenario);
		if (question === this.question) return false;
		this.#job?.cancel();
		[this.question, this.#job, this.began] = [question, undefined, scenario && performance.now()];
		return scenario !== undefined;
	}

	start<Kind extends JobKind>(request: Request & {readonly kind: Kind}, hear: (event: JobEvent<Kind>) => void): void {
		const {began} = this;
		const start = (): void => {
			this.#job = this.solver.startJob<Kind>(request, event => {
				if (this.began !== began) return;
				hear(event);
				this.solver.onChange();
			});
		};
		const timer = setTimeout(start, performance.now() - this.#lastStart > restMilliseconds ? 0 : restMilliseconds);
		this.#lastStart = performance.now();
		this.#job = {cancel: () => clearTimeout(timer)};
	}
}
