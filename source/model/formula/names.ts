import type {Fleet} from '../fleet.js';

/** The name that a timetable gives the formula's train of this number: F1, F2 … and then S1, S2 … */
export const trainName = ({fast}: Fleet, train: number): string =>
	train < fast ? `F${train + 1}` : `S${train - fast + 1}`;
