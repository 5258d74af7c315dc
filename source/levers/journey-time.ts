import {beats, type Rated} from '../answers/outcome.js';
import {keepsEveryRule} from '../check/checker.js';
import type {Task} from '../common/task.js';
import {forGivenTrains, modelOf} from '../model/compile.js';
import {type Scenario, withFleet} from '../model/scenario.js';
import {journeyTime} from '../passengers/journey-time.js';
import type {Preferences} from '../search/legs/leg-annealing.js';
import {LegSearch} from '../search/legs/leg-search.js';
import {legsOf} from '../search/legs/legs.js';
import {recoverPlan} from '../search/plan/from-timetable.js';
import {unroll} from '../search/plan/to-timetable.js';
import {fleetOf, type Solution, type Timetable, withFleetOf} from '../timetable/timetable.js';
import {placesOf} from '../timetable/to-positions.js';

/** Undefined if the timetable breaks a rule of the model, or there is nobody to count. */
export function rated(solution: Solution, model = forGivenTrains(modelOf(solution.scenario))): Rated | undefined {
	const value = keepsEveryRule(model, placesOf(solution)) ? journeyTime(model, solution.timetable)?.minutes : undefined;
	return value === undefined ? undefined : {...solution, value};
}

/** The solution with its own trains for a fleet, less those that never move. Undefined unless it is valid, and within the scenario's fleet. */
export function withOwnFleet(scenario: Scenario, {slots, repeats, blocks}: Timetable): Rated | undefined {
	const {slow, fast} = fleetOf({blocks});
	if (slow > scenario.trains.slow || fast > scenario.trains.fast) return undefined;
	const timetable = {slots, repeats, blocks: blocks.filter(({parkedAt}) => parkedAt === undefined)};
	return rated({scenario: withFleetOf(scenario, timetable), timetable});
}

/** The search for the least journey time of one scenario. It tells of each better timetable, checked and rated by the model. */
export class JourneyTimeSearch {
	best: Rated | undefined;
	readonly legs: LegSearch;

	/** Unless it `keepsFleet`, a timetable's scenario has only the trains that run. */
	constructor(
		readonly scenario: Scenario,
		preferences: Preferences & {readonly seed: number},
		private readonly onBetter: (best: Rated) => void,
	) {
		this.legs = new LegSearch(modelOf(scenario), preferences, (plan, trains) => {
			const run = preferences.keepsFleet ? scenario : withFleet(scenario, trains);
			const model = modelOf(run);
			return this.#consider(rated({scenario: run, timetable: unroll(model, plan)}, model));
		});
	}

	#consider(found: Rated | undefined): boolean {
		if (found && beats(found, this.best)) {
			this.best = found;
			this.onBetter(found);
		}
		return found !== undefined;
	}

	/** Takes a timetable from elsewhere as the one to beat, and to start the next run from. */
	startFrom(found: Rated): void {
		this.#consider(found);
		const plan = recoverPlan(found, 'own period');
		if (plan) this.legs.suggested = legsOf(modelOf(found.scenario).railway, plan);
	}

	*forever(): Task<undefined> {
		for (;;) yield* this.legs.run();
	}
}

/** Runs in a row that find nothing better, after which improving in the background stops. */
const patience = 12;

/** Tells of timetables for the same scenario with an ever lower journey time, until they stop coming. */
export function* improve(start: Solution, seed: number, report: (better: Rated) => void): Task<void> {
	const first = rated(start);
	if (!first) return;
	const search = new JourneyTimeSearch(
		start.scenario,
		{keepsFleet: true, prefersLines: true, seed},
		best => best !== first && report(best),
	);
	search.startFrom(first);
	while (search.legs.idleRuns < patience) yield* search.legs.run();
}
