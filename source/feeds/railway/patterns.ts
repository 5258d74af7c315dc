import {Faults} from '../../formats/gtfs/faults.js';
import type {FeedFile} from '../../formats/gtfs/feed.js';
import type {TripSink} from '../../formats/gtfs/stop-times.js';
import type {FeedStation} from '../../formats/gtfs/stops.js';
import {type StopTime, TripTimes} from '../../formats/gtfs/trip-times.js';
import type {TripRow} from '../../formats/gtfs/trips.js';
import type {Route} from '../../timetable/identity.js';

/** `timed` where the feed gives its times; `afterGap` where the row before it was left out. */
export type ListedStop = {
	readonly station: number;
	readonly served: boolean;
	readonly timed: boolean;
	readonly afterGap: boolean;
};

/** As in `FeedTrip`. `lines` of stop_times.txt are kept only where a hop is long enough to be in doubt. */
export type ListedTrip = {
	readonly trip: TripRow;
	readonly stopsUsed: readonly number[];
	readonly lines?: readonly number[];
	start: number;
	offsets: readonly number[];
};

/** The stops that some trips of a route list, in order, with those trips. */
export type Pattern = {
	readonly route: Route;
	readonly stops: readonly ListedStop[];
	readonly runs: readonly ListedTrip[];
};

/** Seconds up to which no hop is doubted. */
export const plausibleHop = 3600;

export const stationsOf = ({stops}: Pattern): number[] => stops.map(({station}) => station);

/** Boils any number of trips down to their distinct patterns, and the distinct times of each. */
export class Patterns implements TripSink {
	faults: Faults;
	#times: TripTimes;
	readonly #patterns = new Map<string, Pattern & {readonly runs: ListedTrip[]}>();
	readonly #offsets = new Map<number, readonly number[]>();

	constructor(
		readonly stations: readonly FeedStation[],
		readonly table: FeedFile | undefined,
	) {
		this.faults = new Faults(table);
		this.#times = new TripTimes(stations, this.faults);
	}

	get all(): Pattern[] {
		return [...this.#patterns].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, pattern]) => pattern);
	}

	clear(): void {
		this.#patterns.clear();
		this.faults = new Faults(this.table);
		this.#times = new TripTimes(this.stations, this.faults);
	}

	add(trip: TripRow, rows: StopTime[]): void {
		const stops = this.#times.of(trip.id, rows);
		if (stops.length === 0) return;
		const marks = stops.map(({served, timed, afterGap}) => 4 * Number(afterGap) + 2 * Number(timed) + Number(served));
		const key = `${trip.route.id}\n${stops.map(({station}) => station).join()}\n${marks.join('')}`;
		const pattern = this.#patterns.get(key) ?? {
			route: trip.route,
			stops: stops.map(({station, served, timed, afterGap}) => ({station, served, timed, afterGap})),
			runs: [],
		};
		this.#patterns.set(key, pattern);
		const start = stops[0].departure;
		const offsets = new Array<number>(2 * stops.length);
		for (const [k, {arrival, departure}] of stops.entries()) {
			offsets[2 * k] = arrival - start;
			offsets[2 * k + 1] = departure - start;
		}
		const inDoubt = stops.some(({arrival}, k) => k > 0 && arrival - stops[k - 1].departure > plausibleHop);
		pattern.runs.push({
			trip,
			stopsUsed: this.#shared(rows.filter(({stop}) => stop !== undefined).map(({stop = 0}) => stop)),
			start,
			offsets: this.#shared(offsets),
			lines: inDoubt ? stops.map(({line}) => line) : undefined,
		});
	}

	/** An equal list that is already held, if there is one. */
	#shared(offsets: readonly number[]): readonly number[] {
		const hash = offsets.reduce((soFar, offset) => (Math.imul(soFar, 31) + offset) | 0, 0);
		const held = this.#offsets.get(hash);
		if (held?.length === offsets.length && held.every((offset, k) => offset === offsets[k])) return held;
		this.#offsets.set(hash, offsets);
		return offsets;
	}
}
