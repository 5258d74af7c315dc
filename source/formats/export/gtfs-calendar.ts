export type Table = (string | number)[][];

const weekdays = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
export const daysOfService = 365;

/** The days that differ from each other, and whether the first may follow the last. */
export type Cycle = {readonly days: number; readonly recurs: boolean};

/** The service of a timetable's day, counted from 0, among the `days` that it lasts. */
export const serviceId = (day: number, days: number): string => (days === 1 ? 'daily' : `day${day + 1}`);

/** YYYYMMDD for each day of the year that starts on today's date in the agency's zone. */
function yearFrom(now: Date, timeZone: string): string[] {
	const parts = new Intl.DateTimeFormat('en', {timeZone, year: 'numeric', month: 'numeric', day: 'numeric'});
	const today = Object.fromEntries(parts.formatToParts(now).map(({type, value}) => [type, Number(value)]));
	return Array.from({length: daysOfService}, (_, later) => {
		const date = new Date(Date.UTC(today.year, today.month - 1, today.day + later));
		return date.toISOString().slice(0, 10).replaceAll('-', '');
	});
}

/**
 * GTFS asks for a calendar, which the model has not, so the timetable repeats for a year. One of several days starts
 * again only once it has ended: run daily, each train would be in two places at once.
 */
export function calendarTables({days, recurs}: Cycle, now: Date, timeZone: string): Record<string, Table> {
	const dates = yearFrom(now, timeZone).slice(0, recurs ? undefined : days);
	if (days === 1) {
		const header = ['service_id', ...weekdays, 'start_date', 'end_date'];
		return {calendar: [header, [serviceId(0, days), ...weekdays.map(() => 1), dates[0], dates[dates.length - 1]]]};
	}
	const serviceAdded = 1;
	const wholeRounds = dates.slice(0, dates.length - (dates.length % days));
	const rows = wholeRounds.map((date, k) => [serviceId(k % days, days), date, serviceAdded]);
	return {calendar_dates: [['service_id', 'date', 'exception_type'], ...rows]};
}
