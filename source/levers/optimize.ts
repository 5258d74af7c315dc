import {type FleetKnown, type Objective, objectiveValue} from '../answers/outcome.js';
import {type Task, within} from '../common/task.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {type Scenario, toSlots, withPeriod} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly, forFinding, forProving} from '../search/shares.js';
import type {Solution} from '../timetable/timetable.js';
import {LeastSearch, leastByBounds, type Range, scaleOf} from './least.js';
import {fleets, mostSlots, periods, timeWindows, tourOf, travelDurations} from './ranges.js';
import {WorksSearch} from './works.js';

/** Which side a thread closes in from. */
export type Side = 'find' | 'prove' | 'both';

/** Milliseconds for one value in the first round: short, so that an easy answer waits for no hard one. */
const firstBudget = 100;
/** A round of works ends after this many budgets, since the sets of one size may be countless. */
const setsARound = 10;

/** The objectives that are one number of the scenario. Works and journey time have searches of their own. */
export type RangedObjective = Exclude<Objective, 'works' | 'journeyTime'>;

export function rangeFor(scenario: Scenario, objective: RangedObjective): Range {
	if (objective === 'trains') return fleets(scenario);
	if (objective === 'period') return periods(scenario);
	return objective === 'timeWindow' ? timeWindows(scenario, 1) : travelDurations(scenario, 1);
}

type Goal = {readonly scenario: Scenario; readonly objective: RangedObjective; readonly previous?: Solution};

/** How one of several threads takes part. */
type Part = {
	readonly side: Side;
	/** What the bounds have already shown, on another thread. */
	readonly lowerBound?: number;
	/** Told what the bounds show, before any search. */
	readonly onPastBounds?: (lowerBound: number) => void;
};

/** Closes in on the least value that has a timetable, in rounds of growing effort, until the two sides meet. */
export function* optimize(
	{scenario, objective, previous}: Goal,
	{side, lowerBound, onPastBounds}: Part,
	context: Context,
	report: (search: LeastSearch) => void,
): Task<void> {
	const range = rangeFor(scenario, objective);
	const search = new LeastSearch(range, context, report, previous);
	const own = objectiveValue(scenario, objective);
	const start = objective === 'trains' ? own : toSlots(scenario, own);
	if (lowerBound === undefined) yield* search.prove(firstBudget, boundsOnly);
	else search.lowerBound = lowerBound;
	if (!search.settled) onPastBounds?.(search.lowerBound);
	for (let budget = firstBudget * scaleOf(scenario), reach = 2 * start; !search.settled; budget *= 2.5, reach *= 2) {
		if (side !== 'prove' && range.scattered) {
			if (!search.best) yield* search.probe(start, budget, forFinding);
			yield* search.sweep(budget, search.lowerBound + reach, forFinding);
		} else if (side !== 'prove') {
			yield* search.findAny(budget, forFinding, start);
			yield* search.descend(budget, forFinding);
		}
		if (side !== 'find') yield* search.prove(budget, forProving);
	}
	report(search);
}

/** Closes in on the fewest works likewise. */
export function* minimizeWorks(
	scenario: Scenario,
	context: Context,
	report: (search: WorksSearch) => void,
): Task<void> {
	const search = new WorksSearch(scenario, context, report);
	for (let budget = 2 * firstBudget * scaleOf(scenario); !search.settled; budget *= 2.5) {
		yield* within(setsARound * budget, search.ascend(budget));
		if (!search.settled) yield* search.descend(budget);
	}
	report(search);
}

/** For a scenario that may stay undecided: tells which fleets the bounds refute, and of a larger one that works. */
export function* sizeFleet(scenario: Scenario, context: Context, report: (fleet: FleetKnown) => void): Task<undefined> {
	const range = fleets(scenario);
	const own = fleetSize(scenario.trains);
	const least = yield* leastByBounds(range, context);
	report({least});
	const larger = {...range, first: own + 1};
	const search = new LeastSearch(larger, context, ({best}) => report({least, enough: best?.value}));
	for (const budget of [1, 4].map(factor => factor * firstBudget * scaleOf(scenario))) {
		if (!search.settled) yield* search.findAny(budget, {lines: 1}, Math.ceil(1.3 * larger.first));
		yield* search.descend(budget, {lines: 1});
	}
	return undefined;
}

/** A period that works, with the smallest fleet found for it. */
type NearPeriod = Solution & {
	/** Whether every nearer period on its side, and every smaller fleet, is proved not to work. */
	readonly least: boolean;
};

/** Waiting at loops can take a train or two more than running alone. */
const mostBeyondBound = 2;

/** The periods on one side of the scenario's, in slots, the nearest first: down to half of it, or up to a round of the network. */
function periodsBeside(scenario: Scenario, side: 'shorter' | 'longer'): number[] {
	const model = modelOf(scenario);
	const {slots} = model.clock;
	const longest = Math.min(mostSlots(scenario), Math.max(2 * slots, 2 * tourOf(model)));
	const count = side === 'shorter' ? slots >> 1 : longest - slots;
	return Array.from({length: Math.max(0, count)}, (_, k) => slots + (side === 'shorter' ? -1 : 1) * (k + 1));
}

/** One period after another, because one that works says nothing of its neighbours. `budget` is for each fleet of each. */
export function* nearestPeriod(
	scenario: Scenario,
	side: 'shorter' | 'longer',
	budget: number,
	context: Context,
): Task<NearPeriod | undefined> {
	let nearerRefuted = true;
	for (const slots of periodsBeside(scenario, side)) {
		const changed = withPeriod(scenario, toMinutes(modelOf(scenario).clock, slots));
		const range = fleets(changed);
		const search = new LeastSearch(range, context);
		yield* search.prove(budget, boundsOnly);
		yield* search.sweep(budget, search.lowerBound + mostBeyondBound);
		if (search.best)
			return {scenario: search.best.scenario, timetable: search.best.timetable, least: nearerRefuted && search.settled};
		nearerRefuted &&= search.settled;
	}
	return undefined;
}
