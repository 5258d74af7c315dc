import {fleetSize} from './fleet.js';
import type {Solution} from './timetable.js';

/** A checked timetable and its value: a journey time in minutes, or whatever else is minimized. */
export type Rated = Solution & {readonly value: number};

/** Values closer than this are the same but for rounding. */
export const sameMinutes = 1e-7;

/** Whether a value is lower than another, or as low with fewer trains. */
export function beats(one: Rated, other: Rated | undefined): boolean {
	if (!other || Math.abs(one.value - other.value) > sameMinutes)
		return one.value < (other?.value ?? Number.POSITIVE_INFINITY);
	return fleetSize(one.scenario.trains) < fleetSize(other.scenario.trains);
}
