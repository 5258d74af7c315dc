import type {Task} from '../common/task.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {type Scenario, withPeriod} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly} from '../search/shares.js';
import type {Solution} from '../timetable/timetable.js';
import {LeastSearch} from './least.js';
import {fleets, mostSlots} from './ranges.js';
import {tourOf} from './service.js';

/** A period that works, with the smallest fleet found for it. */
export type NearPeriod = Solution & {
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
		const search = new LeastSearch(range, context, () => {});
		yield* search.prove(budget, boundsOnly);
		const last = Math.min(range.last, search.lowerBound + mostBeyondBound);
		for (let size = search.lowerBound; size <= last && !search.best; size++) yield* search.probe(size, budget);
		if (search.best)
			return {scenario: search.best.scenario, timetable: search.best.timetable, least: nearerRefuted && search.settled};
		nearerRefuted &&= search.settled;
	}
	return undefined;
}
