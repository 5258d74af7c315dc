import {remember} from '../../common/collections.js';
import type {Windows} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {asShown, type Solution, type Train} from '../../model/positions.js';
import {termsInForce} from '../../model/promises.js';
import type {Scenario} from '../../model/scenario.js';

/** How many slots the views show: never less than a period, or the cursor could not reach each of its windows. */
export function slotsShown(scenario: Scenario): number {
	const {shown, slots} = modelOf(scenario).clock;
	return Math.max(shown, slots);
}

/** The windows that the views rule time by: every pair's, or else the first listed promise's. */
export const windowsShown = remember((scenario: Scenario): Windows => {
	const {promises} = modelOf(scenario);
	const [{windows} = promises.usual] = termsInForce(promises);
	return windows;
});

/** The slots after which the timetable repeats, if it does. */
export function periodOf(scenario: Scenario): number | undefined {
	const {repeats, slots} = modelOf(scenario).clock;
	return repeats ? slots : undefined;
}

/** Each train's place in every slot shown. For drawing only: all else takes the solution, which may hold one period. */
export const trainsShown = remember(({scenario, timetable}: Solution): readonly Train[] => {
	const model = modelOf(scenario);
	return asShown({...model, clock: {...model.clock, shown: slotsShown(scenario)}}, timetable).trains;
});
