import {successorsOf, writtenOut} from './repeating.js';
import type {Timetable} from './timetable.js';

/** The same endless timetable with a period of `slots`; undefined unless it repeats with a period that divides that. */
export function overLongerPeriod(timetable: Timetable, slots: number): Timetable | undefined {
	const {trains} = timetable;
	const period = trains[0]?.places.length ?? 0;
	const successors = successorsOf(timetable);
	const isWellFormed = !successors.includes(-1) && new Set(successors).size === trains.length;
	if (!isWellFormed || slots % period !== 0 || trains.some(({places}) => places.length !== period)) return undefined;
	return {
		trains: writtenOut(timetable, slots).trains.map((train, first) => {
			let next = first;
			for (let round = 0; round < slots / period; round++) next = successors[next];
			return {...train, next: trains[next].name};
		}),
	};
}
