import {counted} from '../common/words.js';
import {type Clock, inMinutes, toMinutes} from './clock.js';

export const secondsInDay = 86_400;

/** Seconds from the midnight before slot 0. */
export const secondOfDay = ({start = 0, slotSeconds}: Clock, slot: number): number => start + slot * slotSeconds;

/** HH:MM:SS, with hours that go on past 24. */
export const clockTime = (seconds: number): string =>
	[Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
		.map(part => String(part).padStart(2, '0'))
		.join(':');

/** The time on the clock where there is one, with seconds if slots are short; else the slot's number. */
export function timeLabel(clock: Clock, slot: number): string {
	if (clock.start === undefined) return String(slot);
	const time = clockTime(secondOfDay(clock, slot) % secondsInDay);
	return clock.slotSeconds === 60 ? time.slice(0, -':SS'.length) : time;
}

/** The same for a reader. In a timetable of more than a day, the second day's times are "07:10+1". */
export function timeInWords(clock: Clock, slot: number): string {
	const isLong = clock.start !== undefined && clock.slots * clock.slotSeconds > secondsInDay;
	const days = isLong ? Math.floor(secondOfDay(clock, slot) / secondsInDay) : 0;
	return timeLabel(clock, slot) + (days > 0 ? `+${days}` : '');
}

/** "07:10", or "slot 70". */
export const momentInWords = (clock: Clock, slot: number): string =>
	clock.start === undefined ? `slot ${slot}` : timeInWords(clock, slot);

/** "at 07:10", or "in slot 70". */
export const atMoment = (clock: Clock, slot: number): string =>
	`${clock.start === undefined ? 'in' : 'at'} ${momentInWords(clock, slot)}`;

/** "07:10 to 07:39", or "slots 70 to 99". */
export const stretchInWords = (clock: Clock, first: number, last: number): string =>
	`${clock.start === undefined ? 'slots ' : ''}${timeInWords(clock, first)} to ${timeInWords(clock, last)}`;

/** "from 07:10 to 07:39", or "in slots 70 to 99". */
export const duringStretch = (clock: Clock, first: number, last: number): string =>
	`${clock.start === undefined ? 'in' : 'from'} ${stretchInWords(clock, first, last)}`;

/** "2 minutes" beside clock times, and "2 slots" beside slot numbers. */
export const lengthInWords = (clock: Clock, slots: number): string =>
	clock.start === undefined ? counted(slots, 'slot') : inMinutes(clock, slots);

/** A setting beside such a length. Among slots it is "3", or "3 slots (1.5 minutes)" where the two differ. */
export function settingInWords(clock: Clock, slots: number): string {
	if (clock.start !== undefined) return inMinutes(clock, slots);
	return clock.slotSeconds === 60 ? String(slots) : `${counted(slots, 'slot')} (${inMinutes(clock, slots)})`;
}

/** The least stay in a station as the time from arriving to leaving, with the setting, which counts a slot more. */
export const leastStandInWords = (clock: Clock, slots: number, setting: 'timeWait' | 'turnRound'): string =>
	`${inMinutes(clock, slots - 1)} (${setting} ${toMinutes(clock, slots)})`;

export const slotsInDay = ({slotSeconds}: Clock): number => secondsInDay / slotSeconds;
