import {type Objective, type Optimum, objectiveValue} from '../../answers/outcome.js';
import {checkTimetable} from '../../check/checker.js';
import {modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {journeyTimeOf} from '../timetable/flows.js';
import {ForegroundSearch, repeatingSolution} from './foreground-search.js';
import {refusal, type Solver} from './solver.js';

export type Step = {readonly seconds: number; readonly best?: number; readonly lowerBound: number};

/** Two sums of the same journey times may differ by this much. */
const rounding = 1e-9;

/** Journey time moves by less than the two decimals that are shown. */
const figuresOf = (step?: Step): string => `${step?.best?.toFixed(2)} ${step?.lowerBound.toFixed(2)}`;

/** One search for the least value of an objective. */
export class Optimization extends ForegroundSearch<'optimize'> {
	/** From the start, the scenario's own value if that has a timetable. */
	best: Optimum['best'];
	/** What the best one builds, a phrase each. */
	works: readonly string[] = [];
	lowerBound: number | undefined;
	impossible: string | undefined;
	trustedEngine: string | undefined;
	readonly steps: Step[] = [];
	/** The value at the start. For a period or a journey time, only a timetable that repeats gives one. */
	readonly initial: number | undefined;
	/** The timetable on screen at the start, if it repeats. */
	readonly start: Solution | undefined;

	constructor(
		readonly scenario: Scenario,
		readonly objective: Objective,
		solver: Solver,
	) {
		const {settings, answers} = solver;
		const repeating = repeatingSolution(solver, scenario);
		const previous = objective === 'journeyTime' ? repeating : solver.previous;
		super({kind: 'optimize', objective, scenario, settings, previous}, solver);
		this.start = repeating;
		if (objective === 'journeyTime') this.initial = repeating && journeyTimeOf(repeating)?.minutes;
		else if (objective !== 'period' || modelOf(scenario).clock.repeats)
			this.initial = objectiveValue(scenario, objective);
		const {solution} = answers.to(scenario);
		this.best = solution && this.initial !== undefined ? {...solution, value: this.initial} : undefined;
	}

	get isOptimal(): boolean {
		return this.best !== undefined && this.lowerBound !== undefined && this.best.value <= this.lowerBound + rounding;
	}

	protected keep({best, works = [], lowerBound, impossible, trustedEngine}: Optimum): void {
		const better = best && best.value + rounding < (this.best?.value ?? Number.POSITIVE_INFINITY);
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
		const step = {seconds: this.seconds, best: this.best?.value, lowerBound};
		if (figuresOf(step) !== figuresOf(this.steps.at(-1))) this.steps.push(step);
		if (this.isOptimal) this.end('done');
	}
}
