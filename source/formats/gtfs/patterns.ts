import {metresBetween} from '../importing/geography.js';
import type {Route} from './routes.js';
import type {FeedStation} from './stops.js';
import type {StopTime, Trip, TripSink} from './trips.js';

/** The stations that some trips of a route list, in order, and whether passengers may use each. */
export type Pattern = {
	readonly route: Route;
	readonly stations: readonly number[];
	readonly served: readonly boolean[];
};

/** The same for a pair of stations in either order. */
export const pairKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 24 + Math.max(a, b);

const day = 86_400;

/** A longer stand is a layover, not part of the time from one station to the next. */
const longestStop = 60;

/** How many trips took each number of seconds. */
type Tally = Map<number, number>;

function median(tally: Tally): number {
	let half = [...tally.values()].reduce((sum, count) => sum + count, 0) / 2;
	for (const [seconds, count] of [...tally].sort(([a], [b]) => a - b)) {
		half -= count;
		if (half <= 0) return seconds;
	}
	return 0;
}

/** Boils any number of trips down to their distinct patterns and the usual time between neighbouring calls. */
export class Patterns implements TripSink {
	readonly #patterns = new Map<string, Pattern>();
	readonly trips: {trip: Trip; stops: StopTime[]}[] = [];
	readonly #timed = new Map<number, Tally>();
	readonly #estimated = new Map<number, Tally>();

	constructor(readonly stations: readonly FeedStation[]) {}

	get all(): Pattern[] {
		return [...this.#patterns].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, pattern]) => pattern);
	}

	/** Undefined where no trip has times on both sides. */
	secondsBetween(a: number, b: number): number | undefined {
		const tally = this.#timed.get(pairKey(a, b)) ?? this.#estimated.get(pairKey(a, b));
		return tally && median(tally);
	}

	get hasEstimates(): boolean {
		return [...this.#estimated.keys()].some(key => !this.#timed.has(key));
	}

	clear(): void {
		for (const map of [this.#patterns, this.#timed, this.#estimated]) map.clear();
		this.trips.length = 0;
	}

	add(trip: Trip, rows: StopTime[]): void {
		const {route, runs = 1} = trip;
		const stops: StopTime[] = [];
		for (const row of rows.sort((a, b) => a.sequence - b.sequence)) {
			const last = stops.at(-1);
			if (last?.station !== row.station) stops.push(row);
			else
				Object.assign(last, {
					arrival: last.arrival ?? row.arrival,
					departure: row.departure ?? last.departure,
					served: last.served || row.served,
				});
		}
		if (stops.length < 2) return;
		this.trips.push({trip, stops});
		const key = `${route.id}\n${stops.map(({station, served}) => (served ? station : ~station)).join()}`;
		if (!this.#patterns.has(key)) {
			this.#patterns.set(key, {
				route,
				stations: stops.map(({station}) => station),
				served: stops.map(({served}) => served),
			});
		}
		let from = -1;
		for (const [to, {arrival}] of stops.entries()) {
			if (arrival === undefined) continue;
			if (from >= 0) this.#time(stops.slice(from, to + 1), runs);
			from = to;
		}
	}

	/** Shares the time from one timed stop to the next among the hops between them, by their lengths. */
	#time(stops: readonly StopTime[], runs: number): void {
		const {arrival = 0, departure = 0} = stops[stops.length - 1];
		const run = arrival - (stops[0].departure ?? 0);
		// Some feeds go back to 00:00:00 at midnight.
		const running = run < -day / 2 ? run + day : run;
		if (running < 0) return;
		const seconds = running + Math.max(0, Math.min(longestStop, departure - arrival));
		const hops = stops.slice(1).map(({station}, k) => [stops[k].station, station]);
		const metres = hops.map(([a, b]) => (hops.length > 1 && metresBetween(this.stations[a], this.stations[b])) || 0);
		const shares = metres.includes(0) ? metres.fill(1) : metres;
		const whole = shares.reduce((sum, share) => sum + share, 0);
		const tallies = hops.length === 1 ? this.#timed : this.#estimated;
		for (const [k, [a, b]] of hops.entries()) {
			const tally = tallies.get(pairKey(a, b)) ?? new Map();
			const own = Math.round((seconds * shares[k]) / whole);
			tallies.set(pairKey(a, b), tally.set(own, (tally.get(own) ?? 0) + runs));
		}
	}
}
