import type {Findings} from '../text/findings.js';
import {quoted} from '../text/input-error.js';
import {type Day, readDate, weekdayOf, weekdays} from './dates.js';
import type {Feed} from './feed.js';
import {type Row, readTable} from './table.js';

/** A row of calendar.txt. `days` starts with Monday. */
type Season = {readonly first: Day; readonly last: Day; readonly days: readonly boolean[]};

/** `exceptions` are the dates that calendar_dates.txt adds (true) or removes (false). */
export type Service = {readonly seasons: Season[]; readonly exceptions: Map<Day, boolean>};

/** By service_id. */
export type Calendar = ReadonlyMap<string, Service>;

export const runsOn = ({seasons, exceptions}: Service, day: Day): boolean =>
	exceptions.get(day) ?? seasons.some(({first, last, days}) => first <= day && day <= last && days[weekdayOf(day)]);

export const dayColumns = weekdays.map(name => name.toLowerCase());

function dateIn<Column extends string>({get, fault}: Row<Column>, column: Column): Day | undefined {
	// A table that has been through a data frame has its dates as decimal numbers.
	const day = readDate(get(column).replace(/\.0$/, ''));
	return day ?? fault(`${column} must be a date such as 20260131, not ${quoted(get(column))}`);
}

/** Whether the column has the code for yes. */
function codeIn<Column extends string>({get, fault}: Row<Column>, column: Column, yes: number, no: number): boolean {
	const code = get(column) === '' ? Number.NaN : Number(get(column));
	if (code !== yes && code !== no) fault(`${column} must be ${yes} or ${no}, not ${quoted(get(column))}`);
	return code === yes;
}

/** The days of the services that are wanted. A faulty row of one of them is an error: it may decide which trains run. */
export async function readCalendar({files}: Feed, wanted: ReadonlySet<string>, findings: Findings): Promise<Calendar> {
	const calendar = new Map<string, Service>();
	const isWanted = (id: string): boolean => {
		if (id === '') findings.warn('Rows of the calendar that have no service_id were left out.');
		return id !== '' && wanted.has(id);
	};
	const serviceOf = (id: string): Service => {
		const service = calendar.get(id) ?? {seasons: [], exceptions: new Map()};
		calendar.set(id, service);
		return service;
	};
	await readTable(
		files.calendar,
		{required: ['service_id', ...dayColumns, 'start_date', 'end_date']},
		findings,
		row => {
			if (!isWanted(row.get('service_id'))) return;
			const days = dayColumns.map(column => codeIn(row, column, 1, 0));
			const [first, last] = [dateIn(row, 'start_date'), dateIn(row, 'end_date')];
			if (first === undefined || last === undefined) return;
			if (last < first) row.fault('end_date is before start_date');
			serviceOf(row.get('service_id')).seasons.push({first, last, days});
		},
	);
	await readTable(files.calendar_dates, {required: ['service_id', 'date', 'exception_type']}, findings, row => {
		if (!isWanted(row.get('service_id'))) return;
		const [day, isAdded] = [dateIn(row, 'date'), codeIn(row, 'exception_type', 1, 2)];
		if (day !== undefined) serviceOf(row.get('service_id')).exceptions.set(day, isAdded);
	});
	findings.settle();
	return calendar;
}
