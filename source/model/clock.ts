import {greatestDivisor} from '../common/arithmetic.js';
import {counted} from '../common/words.js';

/** How time passes in a timetable. */
export type Clock = {
	/** Each train has a place in the slots from 0 up to this: the horizon, or the period. */
	readonly slots: number;
	/** Whether slot 0 follows the last slot, for ever. */
	readonly repeats: boolean;
	/** How many slots to show. No rule depends on it. */
	readonly shown: number;
	readonly slotSeconds: number;
	/** Seconds from midnight to slot 0, where the scenario has a start time. */
	readonly start?: number;
};

/** Windows of `length` slots start at 0, step, 2 × step … last. With no window, count is 0 and last is negative. */
export type Windows = {readonly length: number; readonly step: number; readonly count: number; readonly last: number};

/** The windows that fit the clock with `margin` slots after them, or at least one. With a period, those that start in it. */
export function windowsOn({slots, repeats}: Clock, length: number, sliding: boolean, margin: number): Windows {
	const apart = sliding ? 1 : length;
	const step = repeats ? greatestDivisor(apart, slots) : apart;
	const latest = repeats ? slots - 1 : slots - length - Math.max(1, margin);
	const count = latest < 0 ? 0 : Math.floor(latest / step) + 1;
	return {length, step, count, last: (count - 1) * step};
}

export const windowStarts = ({step, count}: Windows): number[] => Array.from({length: count}, (_, k) => k * step);

/** The last slot in which a journey can end; infinite where the timetable repeats. */
export const lastSlot = ({slots, repeats}: Clock): number => (repeats ? Number.POSITIVE_INFINITY : slots - 1);

export const toMinutes = ({slotSeconds}: Clock, slots: number): number => (slots * slotSeconds) / 60;

/** "3 minutes", for so many slots. */
export const inMinutes = (clock: Clock, slots: number): string => counted(toMinutes(clock, slots), 'minute');
