import {modulo} from '../../common/arithmetic.js';
import {clockTime, secondsInDay} from '../../model/time-words.js';

/** A date, as days since 1 January 1970. */
export type Day = number;

const millisecondsInDay = secondsInDay * 1000;

export const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'] as const;

/** 0 for Monday. */
export const weekdayOf = (day: Day): number => (new Date(day * millisecondsInDay).getUTCDay() + 6) % 7;

/** YYYY-MM-DD. */
export const dateText = (day: Day): string => new Date(day * millisecondsInDay).toISOString().slice(0, 10);

export const dateInWords = (day: Day): string => `${weekdays[weekdayOf(day)]} ${dateText(day)}`;

/** 20260131 or 2026-01-31. The year must come first, since 01/02/2026 is two different days. */
export function readDate(text: string): Day | undefined {
	const match = /^(\d{4})(\d\d)(\d\d)$/.exec(text.trim()) ?? /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text.trim());
	if (!match) return undefined;
	const [year, month, dayOfMonth] = match.slice(1).map(Number);
	const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
	const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
	return exists ? date.getTime() / millisecondsInDay : undefined;
}

/** 6:30 or 06:30 as seconds from midnight. The hours may pass 24, as they do in a feed. */
export function readHour(text: string): number | undefined {
	const match = /^(\d{1,3})(?:[:h]([0-5]\d)(?::00)?)?$/i.exec(text.trim());
	return match ? Number(match[1]) * 3600 + Number(match[2] ?? 0) * 60 : undefined;
}

/** HH:MM, with seconds only where there are some. A time before midnight is on the clock of the day before. */
export const hourText = (seconds: number): string =>
	clockTime(Math.round(seconds < 0 ? modulo(seconds, secondsInDay) : seconds)).replace(/:00$/, '');
