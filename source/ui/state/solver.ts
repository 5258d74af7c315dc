import type {Explanation, Outcome} from '../../answers/outcome.js';
import type {Settings, SolverChoice} from '../../answers/settings.js';
import {checkTimetable, operatingViolations} from '../../check/checker.js';
import {missedDemands} from '../../check/rules/journeys.js';
import type {JobEvent, StartJob} from '../../jobs/messages.js';
import {modelOf} from '../../model/compile.js';
import {countDemands} from '../../model/demands.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution, Timetable} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {Answers, isDecided, questionOf, type Work} from './answers.js';
import {failureText, JobSlot} from './job-slot.js';

export const refusal = (message: string): string => `The checker refused the solver's timetable: ${message}`;

/** The outcome of a timetable that came with something else: a file, a repair, an optimum. */
const givenOutcome = (timetable: Timetable): Outcome => ({
	status: 'feasible',
	method: 'previous',
	timetable,
	seconds: 0,
});

/** Keeps one job at work on the scenario on screen, for as long as there is more to learn about it. */
export class Solver {
	readonly answers = new Answers();
	work: Work | undefined;
	/** The last timetable seen, for the next search to start from. */
	previous: Solution | undefined;
	/** The one seen before that, to compare with. */
	earlier: Solution | undefined;
	/** The one that it was last told to attend to. */
	scenario: Scenario | undefined;
	#isHeld = false;
	/** A question that is to be solved from nothing, so that its time is the chosen method's own. */
	#afresh: string | undefined;
	readonly #slot = new JobSlot(this);

	constructor(
		public settings: Settings,
		readonly startJob: StartJob,
		readonly onChange: () => void,
	) {}

	attend(scenario: Scenario | undefined): void {
		this.scenario = scenario;
		const answer = scenario && this.answers.to(scenario);
		if (answer?.solution && answer.solution.timetable !== this.previous?.timetable) this.earlier = this.previous;
		this.previous = answer?.solution ?? this.previous;
		const open = answer && !answer.ended && (answer.outcome?.status ?? 'infeasible') === 'infeasible';
		const wanted = open && !this.#isHeld ? scenario : undefined;
		if (this.#slot.turnTo(wanted)) this.#start(wanted);
		if (this.#slot.began === undefined) this.work = undefined;
	}

	/** While held, it leaves the cores to others. */
	hold(isHeld: boolean): void {
		this.#isHeld = isHeld;
		this.attend(this.scenario);
	}

	/** Solves in another way from now on, this scenario again, and those left undecided. */
	choose(choice: Partial<SolverChoice>, scenario: Scenario): void {
		this.attend(undefined);
		this.settings = {...this.settings, ...choice};
		this.#afresh = questionOf(scenario);
		this.answers.forgetUndecided();
		this.answers.forget(scenario);
	}

	isWorkingOn(scenario: Scenario): boolean {
		return this.#slot.question === questionOf(scenario);
	}

	timeoutFor(scenario: Scenario): number {
		return this.settings.timeout * (this.answers.to(scenario).patience ?? 1);
	}

	/** The checker sees each timetable before it is filed. */
	record(scenario: Scenario, outcome: Outcome, source?: string): void {
		if (isDecided(this.answers.to(scenario))) return;
		const [broken] = outcome.status === 'feasible' ? checkTimetable(scenario, outcome.timetable) : [];
		if (broken) this.answers.update(scenario, {ended: 'failed', failure: refusal(broken.message)});
		else this.recordChecked(scenario, outcome, source);
	}

	/** A verdict is never taken back. */
	recordChecked(scenario: Scenario, outcome: Outcome, source?: string): void {
		if (isDecided(this.answers.to(scenario))) return;
		const solution = outcome.status === 'feasible' ? {scenario, timetable: outcome.timetable} : undefined;
		this.answers.update(scenario, {outcome, solution, source, ended: undefined, failure: undefined});
	}

	/** Files a given timetable, unless the scenario has one already. */
	adopt({scenario, timetable}: Solution, source: string): void {
		this.record(scenario, givenOutcome(timetable), source);
	}

	/** Files a checked timetable in place of any that the scenario has. */
	prefer(solution: Solution, source: string): void {
		const {scenario, timetable} = solution;
		if (this.answers.to(scenario).solution?.timetable === timetable) return;
		const outcome = givenOutcome(timetable);
		this.answers.update(scenario, {outcome, solution, source, ended: undefined, failure: undefined});
	}

	#start(scenario: Scenario): void {
		const effort = this.settings.effort && this.settings.effort * (this.answers.to(scenario).patience ?? 1);
		const settings = {...this.settings, timeout: this.timeoutFor(scenario), effort};
		const previous = questionOf(scenario) === this.#afresh ? undefined : this.previous;
		const began = performance.now();
		this.work = {began, methods: []};
		this.#slot.start({kind: 'explain', scenario, settings, previous}, event => {
			if (event.type === 'working') this.work = {began, methods: event.methods};
			else if (event.type === 'result') this.#merge(scenario, event.result);
			else if (event.type === 'done') this.answers.update(scenario, {ended: 'done'});
			else this.#fail(scenario, event);
		});
	}

	#fail(scenario: Scenario, event: JobEvent & {type: 'failed'}): void {
		if (event.cause === 'memory' && !this.answers.to(scenario).outcome) {
			const seconds = (performance.now() - (this.work?.began ?? 0)) / 1000;
			this.record(scenario, {status: 'unknown', reason: event.message, seconds});
		} else {
			this.answers.update(scenario, {ended: 'failed', failure: failureText(event)});
		}
	}

	/** A job that was interrupted starts again from nothing; what the first had proved stays on screen meanwhile. */
	#merge(scenario: Scenario, {outcome, conflict, repairs: fresh, trustedEngine}: Explanation): void {
		if (outcome) this.record(scenario, outcome);
		const known = this.answers.to(scenario);
		const repairs = [...known.repairs];
		for (const repair of fresh) {
			const index = repairs.findIndex(({lever}) => lever === repair.lever);
			if (index < 0) repairs.push(repair);
			else if (repair.least || !repairs[index].least) repairs[index] = repair;
		}
		const kept = known.conflict?.minimal && !conflict?.minimal ? known.conflict : (conflict ?? known.conflict);
		this.answers.update(scenario, {conflict: kept, repairs, trustedEngine: trustedEngine ?? known.trustedEngine});
	}
}

/** Looks for the timetable that misses fewest demands, while the user has the near miss open. */
export class NearMissSearch extends JobSlot {
	attend(open: Scenario | undefined): void {
		const {answers, settings, previous} = this.solver;
		const scenario = open && !answers.to(open).nearMissEnded ? open : undefined;
		if (!this.turnTo(scenario)) return;
		this.start({kind: 'nearMiss', scenario, settings, previous}, event => {
			const nearMissFailure = event.type === 'failed' ? failureText(event) : undefined;
			if (event.type === 'result') this.#keep(scenario, event.result.timetable);
			else if (event.type !== 'working') answers.update(scenario, {nearMissEnded: true, nearMissFailure});
		});
	}

	#keep(scenario: Scenario, timetable: Timetable): void {
		const {answers} = this.solver;
		const [broken] = operatingViolations(modelOf(scenario), placesOf({scenario, timetable}));
		if (broken) {
			answers.update(scenario, {nearMissEnded: true, nearMissFailure: refusal(broken.message)});
			return;
		}
		const missed = missedDemands(modelOf(scenario), placesOf({scenario, timetable}));
		const known = answers.to(scenario).nearMiss?.missed;
		if (missed.length === 0) {
			this.solver.adopt({scenario, timetable}, 'near-miss search');
		} else if (!known || countDemands(modelOf(scenario), missed) < countDemands(modelOf(scenario), known)) {
			answers.update(scenario, {nearMiss: {scenario, timetable, missed}});
		}
	}
}
