import {withCommas} from '../../model/words.js';
import type {Findings} from '../findings.js';
import {quoted} from '../input-error.js';
import type {Feed} from './feed.js';
import type {Frequency, TripLabel} from './railway.js';
import type {Route} from './routes.js';
import {limitRows} from './row-limit.js';
import type {StationLimit} from './station-limit.js';
import type {Stations} from './stops.js';
import {type Row, readTable} from './table.js';

/** `runs` is how often frequencies.txt repeats it; `rows` is how many stop times it has; `callsAt` is one of its stations. */
export type Trip = TripLabel & {readonly frequencies: Frequency[]; runs?: number; rows: number; callsAt?: number};

/** Times are seconds of the service day, and may be missing between timed stops. */
export type StopTime = {sequence: number; station: number; arrival?: number; departure?: number; served: boolean};

export type TripSink = {add: (trip: Trip, stops: StopTime[]) => void; clear: () => void};

/** How many stop times are held at once when a feed does not keep each trip's rows together. */
const mostHeld = 1_000_000;

/** H:MM:SS, where the hours may pass 24. */
function secondsIn<Column extends string>({get, fault}: Row<Column>, column: Column): number | undefined {
	const text = get(column);
	const match = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
	if (match) return +match[1] * 3600 + +match[2] * 60 + +(match[3] ?? 0);
	return text === '' ? undefined : fault(`${column} must be a time such as 25:10:00, not ${quoted(text)}`);
}

/** By id; null for the trips of routes that were not chosen. */
export async function readTrips(
	{files}: Feed,
	routes: readonly Route[],
	findings: Findings,
): Promise<Map<string, Trip | null>> {
	const byId = new Map(routes.map(route => [route.id, route]));
	const trips = new Map<string, Trip | null>();
	await readTable(
		files.trips,
		{required: ['route_id', 'trip_id'], optional: ['service_id', 'block_id']},
		findings,
		({get, fault}) => {
			const [id, route] = [get('trip_id'), byId.get(get('route_id'))];
			if (trips.has(id) && (route || trips.get(id))) fault(`the trip ${quoted(id)} is listed twice`);
			limitRows(
				trips.set(
					id,
					route ? {id, route, service: get('service_id'), block: get('block_id'), frequencies: [], rows: 0} : null,
				).size,
				files.trips?.file,
			);
		},
	);
	const required = ['trip_id', 'start_time', 'end_time', 'headway_secs'] as const;
	await readTable(files.frequencies, {required, optional: ['exact_times']}, findings, row => {
		const trip = trips.get(row.get('trip_id'));
		if (!trip) return;
		const [start, end, headway] = [
			secondsIn(row, 'start_time'),
			secondsIn(row, 'end_time'),
			row.whole('headway_secs', 1),
		];
		trip.frequencies.push({start: start ?? 0, end: end ?? 0, headway, exact: row.get('exact_times') === '1'});
		trip.runs = (trip.runs ?? 0) + Math.max(1, Math.ceil(((end ?? 0) - (start ?? 0)) / headway));
		findings.note('A trip in frequencies.txt counts once for each time that it runs.');
	});
	findings.settle();
	return trips;
}

const columns = {
	required: ['trip_id', 'stop_id', 'stop_sequence'],
	optional: ['arrival_time', 'departure_time', 'pickup_type', 'drop_off_type'],
} as const;

type StopTimeRow = Row<(typeof columns)['required' | 'optional'][number]>;

function stopTimeOf(row: StopTimeRow, stations: Stations): StopTime | undefined {
	const {get, fault} = row;
	const sequence = row.whole('stop_sequence');
	const station = stations.of(get('stop_id')) ?? fault(`the stop ${quoted(get('stop_id'))} is not in stops.txt`);
	const [arrival, departure] = [secondsIn(row, 'arrival_time'), secondsIn(row, 'departure_time')];
	const served = Number(get('pickup_type')) !== 1 || Number(get('drop_off_type')) !== 1;
	if (station === undefined) return undefined;
	return {sequence, station, arrival: arrival ?? departure, departure: departure ?? arrival, served};
}

/** Gives the sink each trip whole. One pass does where rows come trip by trip, as they nearly always do. */
export async function readStopTimes(
	{files}: Feed,
	trips: ReadonlyMap<string, Trip | null>,
	{stations, findings, sink, limit}: {stations: Stations; findings: Findings; sink: TripSink; limit?: StationLimit},
): Promise<void> {
	let current: Trip | undefined;
	let stops: StopTime[] = [];
	let scattered = false;
	await readTable(files.stop_times, columns, findings, row => {
		const trip = trips.get(row.get('trip_id'));
		if (trip === undefined) findings.note('of stop_times.txt left out: the trip is not in trips.txt.', 'row');
		if (!trip) return;
		if (row.get('stop_id') === '') return findings.note('of stop_times.txt left out for want of a stop_id.', 'row');
		if (trip !== current) {
			scattered ||= trip.rows > 0;
			if (current && !scattered) sink.add(current, stops);
			[current, stops] = [trip, []];
		}
		const stop = stopTimeOf(row, stations);
		if (stop) stops.push(stop);
		if (stop?.served) {
			trip.callsAt ??= stop.station;
			limit?.join(trip.callsAt, stop.station);
		}
		if (++trip.rows === mostHeld) row.fault(`one trip has ${withCommas(mostHeld)} stops, which is the limit`);
		if (trip.rows === mostHeld) findings.settle();
	});
	findings.settle();
	if (!scattered) return current && sink.add(current, stops);

	sink.clear();
	const waiting = [...trips.values()].filter((trip): trip is Trip => trip !== null && trip.rows > 0).reverse();
	while (waiting.length > 0) {
		const held = new Map<Trip | null | undefined, StopTime[]>();
		for (let rows = 0; rows < mostHeld && waiting.length > 0; held.set(waiting.pop(), []))
			rows += waiting.at(-1)?.rows ?? 0;
		await readTable(files.stop_times, columns, findings, row => {
			const trip = trips.get(row.get('trip_id'));
			const own = held.get(trip);
			const stop = own && row.get('stop_id') !== '' && stopTimeOf(row, stations);
			if (!trip || !own || !stop || own.push(stop) < trip.rows) return;
			sink.add(trip, own);
			held.delete(trip);
		});
	}
}
