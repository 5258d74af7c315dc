import {remember} from '../../common/collections.js';
import type {Windows} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {type Train, writtenOut} from '../../model/positions.js';
import {termsInForce} from '../../model/promises.js';
import type {Scenario} from '../../model/scenario.js';
import {slotsShown} from '../../timetable/movements.js';
import type {Solution} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';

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

/** Each train's place in every slot shown, for the grid. */
export const trainsShown = remember((solution: Solution): readonly Train[] => {
	const positions = placesOf(solution);
	return (solution.timetable.repeats ? writtenOut(positions, slotsShown(solution.scenario)) : positions).trains;
});
