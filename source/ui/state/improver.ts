import type {Improvement} from '../../answers/outcome.js';
import type {Job, JobEvent} from '../../jobs/messages.js';
import type {Scenario} from '../../model/scenario.js';
import {knownJourneyTime} from '../../passengers/ratings.js';
import type {Solution} from '../../timetable/timetable.js';
import type {Timer} from '../terminal/input-reader.js';
import {type Answer, questionOf} from './answers.js';
import {failureText} from './job-slot.js';
import type {Solver} from './solver.js';

/** Whoever is stepping through toggles or values has no use for a search at each step. */
const restMilliseconds = 400;

/** Minutes. A smaller gain would not show in the figure. */
const leastGain = 0.01;

/** What was found, while it beats the timetable on screen. */
export function betterOf({better, solution}: Answer): Improvement | undefined {
	const own = knownJourneyTime(solution);
	return better && own && better.journeyTime <= own.minutes - leastGain ? better : undefined;
}

type Surroundings = {
	readonly timer: Timer;
	/** Whether it starts without being asked. */
	readonly improves: boolean;
};

type Run = {readonly scenario: Scenario; job: Job; deadline?: number};

/** Lowers the journey time behind the views. It only offers what it finds: the timetable on screen stays. */
export class Improver {
	#run: Run | undefined;
	/** The question for which the user is waiting to hear how it went. */
	#askedFor: string | undefined;

	constructor(
		readonly solver: Solver,
		readonly surroundings: Surroundings,
		readonly warn: (text: string) => void,
	) {}

	get isAtWork(): boolean {
		return this.#run !== undefined;
	}

	/** With no scenario it pauses, and keeps the seconds that are left. */
	attend(scenario: Scenario | undefined): void {
		const answer = scenario && this.solver.answers.to(scenario);
		const solution = answer && this.#secondsFor(answer) > 0 ? answer.solution : undefined;
		if (this.#run && solution && questionOf(this.#run.scenario) === questionOf(solution.scenario)) return;
		this.#pause();
		if (!solution || !knownJourneyTime(solution)) return;
		const start = (): void => this.#start(run, solution);
		const run: Run = {scenario: solution.scenario, job: {cancel: this.surroundings.timer(restMilliseconds, start)}};
		this.#run = run;
	}

	ask(scenario: Scenario): void {
		this.#askedFor = questionOf(scenario);
		this.solver.answers.update(scenario, {improveFor: this.solver.settings.timeout});
	}

	stop(scenario: Scenario): void {
		this.#pause();
		this.solver.answers.update(scenario, {improveFor: 0});
	}

	#secondsFor({improveFor}: Answer): number {
		return improveFor ?? (this.surroundings.improves ? this.solver.settings.timeout : 0);
	}

	#pause(): void {
		if (!this.#run) return;
		const {scenario, job, deadline} = this.#run;
		this.#run = undefined;
		job.cancel();
		if (deadline !== undefined)
			this.solver.answers.update(scenario, {improveFor: Math.max(0, deadline - performance.now()) / 1000});
	}

	#start(run: Run, solution: Solution): void {
		const {answers, settings, startJob, onChange} = this.solver;
		const {scenario} = run;
		const answer = answers.to(scenario);
		const timeout = this.#secondsFor(answer);
		const {timetable} = betterOf(answer) ?? answer.solution ?? solution;
		run.deadline = performance.now() + 1000 * timeout;
		run.job = startJob(
			{kind: 'improve', scenario, settings: {...settings, timeout}, previous: {scenario, timetable}},
			event => {
				if (this.#run !== run || event.type === 'working') return;
				if (event.type === 'result') answers.offer(scenario, event.result);
				else this.#end(scenario, event);
				onChange();
			},
		);
	}

	#end(scenario: Scenario, event: JobEvent & {type: 'done' | 'failed'}): void {
		const wasAsked = this.#askedFor === questionOf(scenario);
		this.#askedFor = undefined;
		this.stop(scenario);
		if (event.type === 'failed') this.warn(`Improving stopped. ${failureText(event)}`);
		else if (wasAsked && !betterOf(this.solver.answers.to(scenario)))
			this.warn('The search for a better timetable has ended; none beats the one on screen.');
	}
}
