import {counted} from '../../common/words.js';
import {secondsInDay} from '../../model/time-words.js';
import type {Route} from '../../timetable/identity.js';
import type {Findings} from '../text/findings.js';
import {quoted} from '../text/input-error.js';
import {Faults} from './faults.js';
import type {Feed} from './feed.js';
import {isRail, namesReplacement} from './routes.js';
import {limitRows} from './row-limit.js';
import {type Row, readTable} from './table.js';

/** `line` is its line in trips.txt; `rows` is how many stop times it has; `callsAt` is one of its stations. */
export type TripRow = Omit<TripLabel, 'frequencies'> & {
	readonly shape: string;
	readonly line: number;
	frequencies: readonly Frequency[];
	rows: number;
	callsAt?: number;
};

/** H:MM:SS, where the hours may pass 24. */
export function clockSeconds(text: string): number | undefined {
	const match = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
	return match ? +match[1] * 3600 + +match[2] * 60 + +(match[3] ?? 0) : undefined;
}

export const notATime = (column: string, text: string): string =>
	`${column} must be a time such as 25:10:00, not ${quoted(text)}`;

/** Shared, since a feed may have a million such trips. */
const runsOnce: readonly Frequency[] = [];

const tripColumns = {
	required: ['route_id', 'trip_id'],
	optional: ['service_id', 'block_id', 'shape_id', 'trip_headsign', 'trip_short_name', 'trip_route_type'],
} as const;

/** `trip_route_type` is no part of the reference: some operators add it, for a trip that is not of its route's type. */
function isReplacementBus({get}: Row<(typeof tripColumns.optional)[number]>): boolean {
	const [type, name] = [get('trip_route_type'), get('trip_short_name')];
	if (type !== '' && Number.isInteger(Number(type))) return !isRail({type: Number(type)});
	return /^bus\b/i.test(name) || namesReplacement(name) || namesReplacement(get('trip_headsign'));
}

async function readFrequencies({files}: Feed, trips: ReadonlyMap<string, TripRow | null>, findings: Findings) {
	const faults = new Faults(files.frequencies);
	const repeats = new Map<TripRow, Frequency[]>();
	const required = ['trip_id', 'start_time', 'end_time', 'headway_secs'] as const;
	const columns = {required, optional: ['exact_times'], onFault: faults.leaveOut('row')} as const;
	await readTable(files.frequencies, columns, findings, ({get, whole, fault}) => {
		const trip = trips.get(get('trip_id'));
		if (trip === undefined) fault(`the trip ${quoted(get('trip_id'))} is not in trips.txt`);
		if (!trip) return;
		const before = faults.count;
		const [start = 0, end = 0] = (['start_time', 'end_time'] as const).map(
			column => clockSeconds(get(column)) ?? fault(notATime(column, get(column))),
		);
		const headway = whole('headway_secs', 1);
		if (faults.count > before) return;
		// Some feeds go back to 00:00:00 at midnight.
		const own = repeats.get(trip) ?? [];
		own.push({start, end: end < start ? end + secondsInDay : end, headway, exact: Number(get('exact_times')) === 1});
		repeats.set(trip, own);
		trip.frequencies = own;
		findings.note('A trip in frequencies.txt counts once for each time that it runs.');
	});
	faults.report(findings);
}

/** By id; null for the trips that are not taken. */
export async function readTrips(
	feed: Feed,
	routes: {readonly all: readonly Route[]; readonly chosen: readonly Route[]},
	findings: Findings,
): Promise<Map<string, TripRow | null>> {
	const known = new Set(routes.all.map(({id}) => id));
	const chosen = new Map(routes.chosen.map(route => [route.id, route]));
	const trips = new Map<string, TripRow | null>();
	const faults = new Faults(feed.files.trips);
	let buses = 0;
	const rows = await readTable(feed.files.trips, {...tripColumns, onFault: faults.leaveOut('trip')}, findings, row => {
		const {get, fault} = row;
		const [id, route] = [get('trip_id'), chosen.get(get('route_id'))];
		if (trips.has(id) && (route || trips.get(id))) return fault(`the trip ${quoted(id)} is listed twice`);
		limitRows(trips.set(id, null).size, feed.files.trips?.file);
		if (!known.has(get('route_id'))) fault(`the route ${quoted(get('route_id'))} is not in routes.txt`);
		if (!route) return;
		if (isRail(route) && !namesReplacement(`${route.shortName} ${route.longName}`) && isReplacementBus(row)) {
			buses++;
			return;
		}
		const [service, block, shape] = [get('service_id'), get('block_id'), get('shape_id')];
		trips.set(id, {
			id,
			route,
			service,
			block,
			name: get('trip_short_name'),
			headsign: get('trip_headsign'),
			shape,
			line: row.line(),
			frequencies: runsOnce,
			rows: 0,
			callsAt: undefined,
		});
	});
	faults.settle(rows, findings);
	if (buses > 0) findings.warn(`${counted(buses, 'replacement bus trip')} ${buses === 1 ? 'was' : 'were'} left out.`);
	await readFrequencies(feed, trips, findings);
	return trips;
}

/** A row of frequencies.txt: the trip starts every `headway` seconds from `start`, and before `end`. */
export type Frequency = {
	readonly start: number;
	readonly end: number;
	readonly headway: number;
	readonly exact: boolean;
};

/** What trips.txt and frequencies.txt say of a trip. What the feed does not give is empty. */
export type TripLabel = {
	readonly id: string;
	readonly route: Route;
	readonly service: string;
	readonly block: string;
	readonly name: string;
	readonly headsign: string;
	readonly frequencies: readonly Frequency[];
};
