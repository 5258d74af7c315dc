import {type Day, dateInWords, dateText, hourText, readDate, readHour} from '../../formats/gtfs/dates.js';
import {InputError, quoted} from '../../formats/text/input-error.js';
import {limits} from '../../model/limits.js';
import {secondsInDay} from '../../model/time-words.js';
import {tripSeconds} from '../railway/railway.js';
import {type Hours, isUnderWay, runsAround, startsOf, tooLarge} from './runs.js';
import type {ServiceDays} from './service-days.js';

/** The date is YYYY-MM-DD. The hours are HH:MM and may pass 24:00; a `to` that is not after `from` is on the next day. */
export type When = {readonly date: string; readonly from: string; readonly to: string};

/** What was asked for, where anything was. */
export type Asked = Partial<Hours> & {readonly day?: Day};

export type DayAndHours = Hours & {readonly day: Day};

const hour = 3600;
const usualLength = 3 * hour;
const morningPeak = 6.5 * hour;
/** Peaks seldom repeat. */
const midday = 11 * hour;

export function readWhen({date, from, to}: Partial<When>): Asked {
	const read = (
		flag: string,
		text: string | undefined,
		reader: typeof readDate,
		wanted: string,
	): number | undefined => {
		const value = text === undefined ? undefined : reader(text);
		if (text === undefined || value !== undefined) return value;
		throw new InputError(`${flag} must be ${wanted}, not ${quoted(text)}`);
	};
	return {
		day: read('--date', date, readDate, 'a date such as 2026-01-31'),
		from: read('--from', from, readHour, 'a time such as 06:30'),
		to: read('--to', to, readHour, 'a time such as 09:30'),
	};
}

export const whenOf = ({day, from, to}: DayAndHours): When => ({
	date: dateText(day),
	from: hourText(from),
	to: hourText(to),
});

export const dayAndHoursInWords = ({day, from, to}: DayAndHours): string =>
	`${dateInWords(day)} from ${hourText(from)} to ${hourText(to)}`;

function today(): Day {
	const now = new Date();
	return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / (secondsInDay * 1000);
}

function hoursOf({from, to}: Asked, usualFrom: number): Hours {
	if (to === undefined) return {from: from ?? usualFrom, to: (from ?? usualFrom) + usualLength};
	const start = from ?? Math.max(0, (to || secondsInDay) - usualLength);
	const daysShort = Math.max(0, Math.floor((start - to) / secondsInDay) + 1);
	return {from: start, to: to + daysShort * secondsInDay};
}

/** From the day's first departure to its last arrival; undefined if it has no trips. */
function serviceHours(days: ServiceDays, day: Day): Hours | undefined {
	let hours: Hours | undefined;
	for (const trip of days.tripsOn(day)) {
		for (const start of startsOf(trip))
			hours = {from: Math.min(start, hours?.from ?? start), to: Math.max(start + tripSeconds(trip), hours?.to ?? 0)};
	}
	return hours;
}

/** Fills in what was not asked for, and makes sure that some train runs then. */
export function chooseDayAndHours(days: ServiceDays, asked: Asked, shouldRepeat: boolean): DayAndHours {
	const day = asked.day ?? days.ordinaryDay(today());
	const hours = hoursOf(asked, shouldRepeat ? midday : morningPeak);
	if ((hours.to - hours.from) / 60 > limits.timeSlots) throw tooLarge(days.file, 'the hours are longer than a week');
	if (runsAround(days, day, hours).some(run => isUnderWay(run, hours))) return {day, ...hours};
	const running = serviceHours(days, day);
	if (!running) throw days.noService(day);
	if (asked.from === undefined && asked.to === undefined)
		return {day, ...hoursOf({}, Math.floor(running.from / hour) * hour)};
	const span = `the first leaves at ${hourText(running.from)} and the last arrives at ${hourText(running.to)}`;
	throw new InputError({file: days.file, message: `no train runs on ${dayAndHoursInWords({day, ...hours})}; ${span}`});
}
