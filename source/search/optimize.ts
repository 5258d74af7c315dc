import type {Objective} from '../model/outcome.js';
import {fleetSize, type Scenario} from '../model/scenario.js';
import type {Solution} from '../model/timetable.js';
import type {Context} from './context.js';
import {LeastSearch, type Range, scaleOf} from './least.js';
import {fleets, timeWindows, travelDurations} from './ranges.js';
import {boundsOnly, type Shares} from './shares.js';
import type {Task} from './task.js';

/** Which side a thread closes in from. */
export type Side = 'find' | 'prove' | 'both';

const finding: Shares = {lines: 6, repair: 1, exact: 1};
const proving: Shares = {lines: 0.3, relaxation: 2, exact: 3};
const firstBudget = 100;

export function rangeFor(scenario: Scenario, objective: Objective): Range {
	if (objective === 'trains') return fleets(scenario);
	return objective === 'timeWindow' ? timeWindows(scenario, 1) : travelDurations(scenario, 1);
}

/** Closes in on the least value that has a timetable, in rounds of growing effort, until the two sides meet. */
export function* optimize(
	{
		scenario,
		objective,
		previous,
	}: {readonly scenario: Scenario; readonly objective: Objective; readonly previous?: Solution},
	side: Side,
	context: Context,
	report: (search: LeastSearch) => void,
): Task<void> {
	const search: LeastSearch = new LeastSearch(rangeFor(scenario, objective), context, () => report(search), previous);
	const start = objective === 'trains' ? fleetSize(scenario) : scenario[objective];
	yield* search.prove(firstBudget, boundsOnly);
	for (let budget = firstBudget * scaleOf(scenario); !search.settled; budget *= 2.5) {
		if (side !== 'prove') {
			yield* search.findAny(budget, finding, start);
			yield* search.descend(budget, finding);
		}
		if (side !== 'find') yield* search.prove(budget, proving);
	}
	report(search);
}
