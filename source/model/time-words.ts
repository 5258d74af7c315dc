import type {Clock} from './clock.js';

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

/** "07:10", or "slot 70". */
export const momentInWords = (clock: Clock, slot: number): string =>
	clock.start === undefined ? `slot ${slot}` : timeLabel(clock, slot);

/** "at 07:10", or "in slot 70". */
export const atMoment = (clock: Clock, slot: number): string =>
	`${clock.start === undefined ? 'in' : 'at'} ${momentInWords(clock, slot)}`;

/** "07:10 to 07:39", or "slots 70 to 99". */
export const stretchInWords = (clock: Clock, first: number, last: number): string =>
	`${clock.start === undefined ? 'slots ' : ''}${timeLabel(clock, first)} to ${timeLabel(clock, last)}`;

/** "from 07:10 to 07:39", or "in slots 70 to 99". */
export const duringStretch = (clock: Clock, first: number, last: number): string =>
	`${clock.start === undefined ? 'in' : 'from'} ${stretchInWords(clock, first, last)}`;
