import {remember} from '../../common/collections.js';
import {linesOf, type Line as ServiceLine} from '../../timetable/lines.js';
import type {Solution} from '../../timetable/timetable.js';

/** In the app, a `Line` is a row of the screen. */
export type {ServiceLine};

export const serviceLinesOf = remember(linesOf);

/** Another timetable may have fewer lines than the one in which the user chose. */
export const chosenLine = (solution: Solution, index: number): ServiceLine | undefined =>
	serviceLinesOf(solution)[index] ?? serviceLinesOf(solution).at(-1);
