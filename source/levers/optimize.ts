import {type FleetKnown, type Objective, objectiveValue} from '../answers/outcome.js';
import {type Task, within} from '../common/task.js';
import {fleetSize} from '../model/fleet.js';
import {type Scenario, toSlots} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly, forFinding, forProving} from '../search/shares.js';
import type {Solution} from '../timetable/timetable.js';
import {WorksSearch} from './fewest-works.js';
import {LeastSearch, leastByBounds, type Range, scaleOf} from './least.js';
import {timeWindows, travelDurations} from './promised-times.js';
import {fleets, periods} from './ranges.js';

/** Which side a thread closes in from. */
export type Side = 'find' | 'prove' | 'both';

const firstBudget = 100;
const setsARound = 10;

/** The objectives that are one number of the scenario. Works and journey time have searches of their own. */
export type RangedObjective = Exclude<Objective, 'works' | 'journeyTime'>;

export function rangeFor(scenario: Scenario, objective: RangedObjective): Range {
	if (objective === 'trains') return fleets(scenario);
	if (objective === 'period') return periods(scenario);
	return objective === 'timeWindow' ? timeWindows(scenario, 1) : travelDurations(scenario, 1);
}

export type Goal = {readonly scenario: Scenario; readonly objective: RangedObjective; readonly previous?: Solution};

/** How one of several threads takes part. */
export type Part = {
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
	const search: LeastSearch = new LeastSearch(range, context, () => report(search), previous);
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
	const search: WorksSearch = new WorksSearch(scenario, context, () => report(search));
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
	const search: LeastSearch = new LeastSearch(larger, context, () => report({least, enough: search.best?.value}));
	for (const budget of [1, 4].map(factor => factor * firstBudget * scaleOf(scenario))) {
		if (!search.settled) yield* search.findAny(budget, {lines: 1}, Math.ceil(1.3 * larger.first));
		yield* search.descend(budget, {lines: 1});
	}
	return undefined;
}
