import type {Line as ServiceLine} from '../../model/lines/line.js';
import {linesOf} from '../../model/lines/lines.js';
import type {Solution} from '../../model/timetable.js';
import {remember} from './remember.js';

/** In the app, a `Line` is a row of the screen. */
export type {ServiceLine};

export const serviceLinesOf = remember(linesOf);

/** Another timetable may have fewer lines than the one in which the user chose. */
export const chosenLine = (solution: Solution, index: number): ServiceLine | undefined =>
	serviceLinesOf(solution)[index] ?? serviceLinesOf(solution).at(-1);
