import {
	type Objective,
	type Optimum,
	objectiveValue,
	type TradeOff,
	type TradeOffPoint,
} from '../../answers/outcome.js';
import {checkTimetable} from '../../check/checker.js';
import type {Job, JobEvent, JobKind, Request, Results} from '../../jobs/messages.js';
import {modelOf} from '../../model/compile.js';
import {fleetSize} from '../../model/fleet.js';
import type {Scenario} from '../../model/scenario.js';
import {journeyTimeOf} from '../../passengers/ratings.js';
import {countInUse, type Solution} from '../../timetable/timetable.js';
import {questionOf} from './answers.js';
import {failureText} from './job-slot.js';
import {refusal, type Solver} from './solver.js';

type Ending = 'done' | 'cancelled' | 'failed';

/** The timetable on screen if it repeats: a search for journey time starts from it, and is measured against it. */
const repeatingSolution = ({answers}: Solver, scenario: Scenario): Solution | undefined =>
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

/** Journey time against fleet. Its timetables are checked when one is opened. */
export class TradeOffSearch extends ForegroundSearch<'tradeOff'> {
	found: TradeOff = {points: [], leastTrains: 0};
	/** Where the timetable that was on screen stands, if it repeats. */
	readonly own: Pick<TradeOffPoint, 'trains' | 'journeyTime'> | undefined;

	constructor(
		readonly scenario: Scenario,
		solver: Solver,
	) {
		const previous = repeatingSolution(solver, scenario);
		super({kind: 'tradeOff', scenario, settings: solver.settings, previous}, solver);
		const time = previous && journeyTimeOf(previous);
		if (!previous || !time) return;
		const trains = countInUse(previous.timetable);
		this.own = {trains, journeyTime: time.minutes};
	}

	/** Whether the plot still speaks of this scenario: the one that it was made for, or one of its points. */
	covers(scenario: Scenario): boolean {
		return [this, ...this.found.points].some(one => questionOf(one.scenario) === questionOf(scenario));
	}

	/** The index of the best point with at most so many trains, or else of the first. */
	pointFor(trains = fleetSize(this.scenario.trains)): number {
		return Math.max(
			0,
			this.found.points.findLastIndex(point => point.trains <= trains),
		);
	}

	protected keep(result: TradeOff): void {
		this.found = result;
	}
}
