import {counted, withCommas} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import type {Findings} from '../text/findings.js';
import {InputError, quoted} from '../text/input-error.js';
import {Faults, type OnFault} from './faults.js';
import type {Feed, FeedFile} from './feed.js';
import {HeldRows} from './held-rows.js';
import {RoutesNeeded} from './routes.js';
import type {Stations} from './stops.js';
import {type Row, readTable} from './table.js';
import type {StopTime} from './trip-times.js';
import {clockSeconds, notATime, type TripRow} from './trips.js';

export type TripSink = {add: (trip: TripRow, stops: StopTime[]) => void; clear: () => void};

type Reading = {
	readonly stations: Stations;
	readonly findings: Findings;
	readonly sink: TripSink;
	readonly limit?: StationLimit;
	readonly onShare?: (share: number) => void;
};

/** How many stop times are held at once when a feed does not keep each trip's rows together. */
const mostHeld = 4_000_000;
/** No real trip comes near this, and the rows of one must fit in memory together. */
const mostInTrip = 1_000_000;

const columns = {
	required: ['trip_id', 'stop_id', 'stop_sequence'],
	optional: ['arrival_time', 'departure_time', 'pickup_type', 'drop_off_type', 'shape_dist_traveled'],
} as const;

type StopTimeRow = Row<(typeof columns)['required' | 'optional'][number]>;

function timeIn(row: StopTimeRow, column: 'arrival_time' | 'departure_time', onBadTime?: OnFault): number | undefined {
	const text = row.get(column);
	const seconds = clockSeconds(text);
	if (seconds === undefined && text !== '') onBadTime?.(row.line(), notATime(column, text));
	return seconds;
}

/** A row whose stop is unknown has no station, and only marks a gap in its trip. */
function stopTimeOf(row: StopTimeRow, stations: Stations, onBadTime?: OnFault): StopTime | undefined {
	const {get, fault} = row;
	const [id, order] = [get('stop_id'), get('stop_sequence')];
	const sequence = order === '' ? Number.NaN : Number(order);
	if (!Number.isInteger(sequence) || sequence < 0)
		return fault(`stop_sequence must be a whole number from 0 up, not ${quoted(order)}`);
	const stop =
		id === ''
			? fault('there is no stop_id, as for a call on demand')
			: (stations.of(id) ?? fault(`the stop ${quoted(id)} is not in stops.txt`));
	const [arrival, departure] = [timeIn(row, 'arrival_time', onBadTime), timeIn(row, 'departure_time', onBadTime)];
	return {
		line: row.line(),
		sequence,
		stop,
		station: stop === undefined ? undefined : stations.used[stop].station,
		arrival: arrival ?? departure,
		departure: departure ?? arrival,
		served: Number(get('pickup_type')) !== 1 || Number(get('drop_off_type')) !== 1,
		distance: Number(get('shape_dist_traveled') || Number.NaN),
	};
}

const watched = (table: FeedFile | undefined, onShare?: (share: number) => void): FeedFile | undefined =>
	table && {
		...table,
		async *chunks() {
			let bytes = 0;
			for await (const chunk of table.chunks()) {
				bytes += chunk.length;
				onShare?.(Math.min(1, bytes / table.bytes));
				yield chunk;
			}
		},
	};

/** Reads the table again for each batch of trips. Its faults are known by now. */
async function readScattered(
	{files}: Feed,
	trips: ReadonlyMap<string, TripRow | null>,
	reading: Reading,
): Promise<void> {
	const batches: TripRow[][] = [];
	let rows = mostHeld;
	for (const trip of trips.values()) {
		if (!trip?.rows) continue;
		if (rows >= mostHeld) {
			batches.push([]);
			rows = 0;
		}
		batches[batches.length - 1].push(trip);
		rows += trip.rows;
	}
	for (const batch of batches) {
		const held = new HeldRows(batch);
		await readTable(files.stop_times, {...columns, onFault: () => {}}, reading.findings, row => {
			const trip = trips.get(row.get('trip_id'));
			const stop = trip && held.has(trip) && stopTimeOf(row, reading.stations);
			if (trip && stop) held.add(trip, stop);
		});
		for (const trip of batch) reading.sink.add(trip, held.of(trip));
	}
}

/** Gives the sink each trip whole. One pass does where rows come trip by trip, as they nearly always do. */
export async function readStopTimes(feed: Feed, trips: ReadonlyMap<string, TripRow | null>, reading: Reading) {
	const {stations, findings, sink, limit, onShare} = reading;
	const table = feed.files.stop_times;
	const faults = new Faults(table);
	const onBadTime = faults.mend('time', 'left out');
	let current: TripRow | undefined;
	let stops: StopTime[] = [];
	let scattered = false;
	const rows = await readTable(
		watched(table, onShare),
		{...columns, onFault: faults.leaveOut('row')},
		findings,
		row => {
			const trip = trips.get(row.get('trip_id'));
			if (trip === undefined) row.fault(`the trip ${quoted(row.get('trip_id'))} is not in trips.txt`);
			const stop = trip && stopTimeOf(row, stations, onBadTime);
			if (!trip || !stop) return;
			if (trip !== current) {
				scattered ||= trip.rows > 0;
				if (current && !scattered) sink.add(current, stops);
				[current, stops] = [trip, []];
			}
			stops.push(stop);
			if (stop.served && stop.station !== undefined) {
				trip.callsAt ??= stop.station;
				limit?.join(trip.callsAt, stop.station);
			}
			if (++trip.rows < mostInTrip) return;
			const message = `one trip has ${withCommas(mostInTrip)} stops, which is the limit`;
			throw new InputError({file: table?.file, line: row.line(), message});
		},
	);
	faults.settle(rows, findings);
	if (scattered) {
		sink.clear();
		await readScattered(feed, trips, reading);
	} else if (current) sink.add(current, stops);

	const empty = new Faults(feed.files.trips);
	const leaveOut = empty.leaveOut('trip');
	for (const trip of trips.values())
		if (trip?.rows === 0) leaveOut(trip.line, 'stop_times.txt has no call of this trip');
	empty.report(findings);
}

/** Follows which stations the trips join as their rows come, to refuse a part the moment that it is too large. */
export class StationLimit {
	/** Each station's part. The stations of one part share one list. */
	readonly #parts = new Map<number, number[]>();

	constructor(readonly feed: string) {}

	join(a: number, b: number): void {
		const [one, other] = [this.#partOf(a), this.#partOf(b)];
		if (one === other) return;
		const [smaller, larger] = one.length < other.length ? [one, other] : [other, one];
		for (const station of smaller) {
			larger.push(station);
			this.#parts.set(station, larger);
		}
		if (larger.length <= limits.stations) return;
		const cause = `too many stations: its trips join more than the limit of ${counted(limits.stations, 'station')}`;
		throw new RoutesNeeded(this.feed, {
			message: `${cause}; take fewer routes with --routes, or a smaller part, if there is one, with --part 2`,
			question: `${cause}; type fewer routes`,
		});
	}

	#partOf(station: number): number[] {
		const part = this.#parts.get(station) ?? [station];
		this.#parts.set(station, part);
		return part;
	}
}
