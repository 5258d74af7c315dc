import {greatestDivisor, sum} from '../../common/arithmetic.js';
import {numbersFrom} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import {secondOfDay, secondsInDay, slotsInDay} from '../../model/time-words.js';
import {slotsShown} from '../../timetable/movements.js';
import {tripsUntil} from '../../timetable/rounds.js';
import {departureOf, type Solution, type Trip} from '../../timetable/timetable.js';
import {dayColumns} from '../gtfs/calendar.js';
import {type Day, dateText, readDate, readHour} from '../gtfs/dates.js';

// GTFS asks for a calendar, which the model has not. A published timetable runs on its own date, and any other for a year.

/** The days on which an exported timetable runs, and its trips on them. */
export type Service = {
	/** How many days differ from each other, and whether the first may follow the last. */
	readonly days: number;
	readonly recurs: boolean;
	readonly firstDate: Day;
	/** By train, in order. Their calls count only in the first `hours` slots. */
	readonly tripsByTrain: readonly (readonly Trip[])[];
	readonly hours: number;
	/** Which of the days a trip belongs to, from 0. */
	readonly dayOf: (trip: Trip) => number;
	/** Seconds of the service day. */
	readonly secondsAt: (slot: number) => number;
};

/** Journey planners and validators distrust a feed that runs out soon. */
const daysOfService = 365;

/** A repeating timetable is written for fewer days, if more would pass this. */
const mostStopTimes = 1_000_000;

function todayIn(now: Date, timeZone: string): Day {
	const parts = new Intl.DateTimeFormat('en', {timeZone, year: 'numeric', month: 'numeric', day: 'numeric'});
	const {year, month, day} = Object.fromEntries(parts.formatToParts(now).map(({type, value}) => [type, Number(value)]));
	return Date.UTC(year, month - 1, day) / (secondsInDay * 1000);
}

/** The hours of the import and no more. They may start after midnight, which the scenario's clock cannot say. */
function publishedService({scenario, timetable}: Solution): Service | undefined {
	const {date, from} = timetable.published ?? {};
	const [firstDate, start] = [readDate(String(date)), readHour(String(from))];
	if (!timetable.feed || firstDate === undefined || start === undefined) return undefined;
	const {clock} = modelOf(scenario);
	const [hours, midnight] = [slotsShown(scenario), start - (start % secondsInDay)];
	const secondsAt = (slot: number): number => midnight + secondOfDay(clock, slot);
	return {
		days: 1,
		recurs: false,
		firstDate,
		tripsByTrain: tripsUntil(timetable, hours),
		hours,
		dayOf: () => 0,
		secondsAt,
	};
}

export function serviceOf(solution: Solution, now: Date, timeZone: string): Service {
	const published = publishedService(solution);
	if (published) return published;
	const {slots, repeats, blocks} = solution.timetable;
	const {clock} = modelOf(solution.scenario);
	const day = slotsInDay(clock);
	const shared = {
		firstDate: todayIn(now, timeZone),
		// Each 24 hours from slot 0 are a service day. A trip belongs to the one in which it leaves.
		dayOf: (trip: Trip) => Math.floor(departureOf(trip) / day),
		secondsAt: (slot: number) => secondOfDay(clock, slot),
	};
	const tripsByTrain = blocks.map(({trips}) => trips);
	if (!repeats) return {...shared, days: Math.ceil(slots / day), recurs: true, tripsByTrain, hours: slots};

	// A period that does not divide the day falls differently on the next, so its cycle lasts until it falls the same again.
	const daysNeeded = slots / greatestDivisor(slots, day);
	const callsInDay = (sum(tripsByTrain.flat().map(({calls}) => calls.length)) * day) / slots;
	const days = Math.min(daysNeeded, daysOfService, Math.max(1, Math.floor(mostStopTimes / callsInDay)));
	const leavesInCycle = (trip: Trip): boolean => departureOf(trip) >= 0 && departureOf(trip) < days * day;
	const leaving = tripsUntil(solution.timetable, days * day).map(trips => trips.filter(leavesInCycle));
	return {...shared, days, recurs: days === daysNeeded, tripsByTrain: leaving, hours: Number.POSITIVE_INFINITY};
}

export const serviceId = (day: number, {days}: Service): string => (days === 1 ? 'daily' : `day${day + 1}`);

/** A timetable of several days starts again only once it has ended: run daily, each train would be in two places at once. */
export function calendarTables(service: Service): Record<string, Record<string, string | number>[]> {
	const {days, recurs, firstDate} = service;
	const count = recurs ? daysOfService - (daysOfService % days) : days;
	const dates = numbersFrom(firstDate, firstDate + count - 1).map(date => dateText(date).replaceAll('-', ''));
	if (days > 1) {
		const serviceAdded = 1;
		const rows = dates.map((date, k) => ({
			service_id: serviceId(k % days, service),
			date,
			exception_type: serviceAdded,
		}));
		return {calendar_dates: rows};
	}
	const everyDay = Object.fromEntries(dayColumns.map(column => [column, 1]));
	return {
		calendar: [{service_id: serviceId(0, service), ...everyDay, start_date: dates[0], end_date: dates[count - 1]}],
	};
}
