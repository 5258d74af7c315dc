import {type Objective, objectiveValue} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution} from '../model/timetable.js';
import type {Context} from '../search/context.js';
import {boundsOnly, type Shares} from '../search/shares.js';
import type {Task} from '../search/task.js';
import {LeastSearch, type Range, scaleOf} from './least.js';
import {fleets, timeWindows, travelDurations} from './ranges.js';

/** Which side a thread closes in from. */
export type Side = 'find' | 'prove' | 'both';

const finding: Shares = {lines: 6, repair: 1, exact: 1};
const proving: Shares = {lines: 0.3, relaxation: 2, exact: 3};
const firstBudget = 100;

export function rangeFor(scenario: Scenario, objective: Objective): Range {
	if (objective === 'trains') return fleets(scenario);
	return objective === 'timeWindow' ? timeWindows(scenario, 1) : travelDurations(scenario, 1);
}

export type Goal = {readonly scenario: Scenario; readonly objective: Objective; readonly previous?: Solution};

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
	const search: LeastSearch = new LeastSearch(rangeFor(scenario, objective), context, () => report(search), previous);
	const start = objectiveValue(scenario, objective);
	if (lowerBound === undefined) yield* search.prove(firstBudget, boundsOnly);
	else search.lowerBound = lowerBound;
	if (!search.settled) onPastBounds?.(search.lowerBound);
	for (let budget = firstBudget * scaleOf(scenario); !search.settled; budget *= 2.5) {
		if (side !== 'prove') {
			yield* search.findAny(budget, finding, start);
			yield* search.descend(budget, finding);
		}
		if (side !== 'find') yield* search.prove(budget, proving);
	}
	report(search);
}
