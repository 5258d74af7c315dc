import {type Located, metresBetween} from '../../model/geography.js';
import {secondsInDay} from '../../model/time-words.js';
import {quoted} from '../text/input-error.js';
import type {Faults} from './faults.js';

/** A row of stop_times.txt. Times are seconds of the service day, and both or neither are there. */
export type StopTime = {
	readonly line: number;
	readonly sequence: number;
	/** Its index among the stops that are used, and its station's. */
	readonly stop?: number;
	readonly station?: number;
	/** Not a number where `shape_dist_traveled` is empty. */
	readonly distance: number;
	arrival?: number;
	departure?: number;
	served: boolean;
};

/** `afterGap` where the row before was left out; `timed` where the feed gave its times. */
export type TimedStop = {
	readonly line: number;
	readonly station: number;
	readonly distance: number;
	readonly afterGap: boolean;
	served: boolean;
	timed: boolean;
	arrival: number;
	departure: number;
};

/** From one time to the next. Some feeds go back to 00:00:00 at midnight. */
const elapsed = (from: number, to: number): number =>
	to - from < -secondsInDay / 2 ? to - from + secondsInDay : to - from;

/** One entry for each call: two rows in a row at one station are one call. */
function callsIn(rows: readonly StopTime[]): TimedStop[] {
	const stops: TimedStop[] = [];
	for (const [k, {line, station, distance, served, arrival, departure}] of rows.entries()) {
		if (station === undefined) continue;
		const last = stops.at(-1);
		const timed = arrival !== undefined;
		if (last?.station === station) {
			if (timed) Object.assign(last, {arrival: last.timed ? last.arrival : arrival, departure, timed});
			last.served ||= served;
			continue;
		}
		const afterGap = k > 0 && rows[k - 1].station === undefined;
		stops.push({line, station, distance, afterGap, served, timed, arrival: arrival ?? 0, departure: departure ?? 0});
	}
	return stops;
}

/** Whether a call is the one that breaks the order, judged by the timed calls around it. */
function isOutOfOrder(stop: TimedStop, before?: TimedStop, after?: TimedStop, later?: TimedStop): boolean {
	if (elapsed(stop.arrival, stop.departure) < 0) return true;
	if (!before) {
		const next = [after, later];
		return next.every(other => other !== undefined && elapsed(stop.departure, other.arrival) < 0);
	}
	if (after && before.departure <= after.arrival)
		return stop.arrival < before.departure || stop.departure > after.arrival;
	return elapsed(before.departure, stop.arrival) < 0;
}

/** Shares the time between two timed calls by `shape_dist_traveled`, or else as the crow flies, or else evenly. */
function interpolate(stops: readonly TimedStop[], places: readonly Located[]): void {
	const lengths = [
		stops.slice(1).map(({distance}, k) => distance - stops[k].distance),
		stops.slice(1).map(({station}, k) => metresBetween(places[stops[k].station], places[station]) ?? 0),
	].find(some => some.every(length => length > 0 && Number.isFinite(length)));
	const whole = lengths?.reduce((sum, length) => sum + length, 0) ?? stops.length - 1;
	const [left, came] = [stops[0].departure, stops[stops.length - 1].arrival];
	let covered = 0;
	for (const [k, stop] of stops.slice(1, -1).entries()) {
		covered += lengths?.[k] ?? 1;
		stop.arrival = left + Math.round((came - left) * (covered / whole));
		stop.departure = stop.arrival;
	}
}

/** Turns the rows of a trip into calls whose times never fall, and reports what stood in the way. */
export class TripTimes {
	readonly #report;

	constructor(
		readonly places: readonly Located[],
		faults: Faults,
	) {
		this.#report = {
			repeated: faults.mend('row', 'put in the order of the times'),
			falling: faults.mend('time', 'left out'),
			untimedEnd: faults.leaveOut('row'),
			unusable: faults.leaveOut('trip'),
		};
	}

	/** None, if fewer than two have times. */
	of(id: string, rows: StopTime[]): TimedStop[] {
		rows.sort((a, b) => a.sequence - b.sequence || (a.arrival ?? 0) - (b.arrival ?? a.arrival ?? 0));
		for (const [k, {sequence, line}] of rows.entries()) {
			if (rows[k - 1]?.sequence !== sequence) continue;
			const [first, again] = [Math.min(line, rows[k - 1].line), Math.max(line, rows[k - 1].line)];
			this.#report.repeated(again, `the trip ${quoted(id)} repeats the stop_sequence ${sequence} of line ${first}`);
		}
		const stops = callsIn(rows);
		this.#putInOrder(id, stops);
		const [first, last] = [stops.findIndex(({timed}) => timed), stops.findLastIndex(({timed}) => timed)];
		if (first === last) {
			const cause = stops.length < 2 ? 'calls at fewer than two stations' : 'has times at fewer than two stations';
			this.#report.unusable(rows[0].line, `the trip ${quoted(id)} ${cause}`);
			return [];
		}
		for (const {line} of [...stops.slice(0, first), ...stops.slice(last + 1)])
			this.#report.untimedEnd(line, `the trip ${quoted(id)} starts or ends without a time`);
		for (let from = first, to = first + 1; to <= last; to++) {
			if (!stops[to].timed) continue;
			if (to > from + 1) interpolate(stops.slice(from, to + 1), this.places);
			from = to;
		}
		return stops.slice(first, last + 1);
	}

	#putInOrder(id: string, stops: readonly TimedStop[]): void {
		const timed = stops.filter(stop => stop.timed);
		const kept: TimedStop[] = [];
		for (const [k, stop] of timed.entries()) {
			stop.timed = !isOutOfOrder(stop, kept.at(-1), timed[k + 1], timed[k + 2]);
			if (stop.timed) kept.push(stop);
			else this.#report.falling(stop.line, `the times of the trip ${quoted(id)} do not rise here`);
		}
		let [written, real] = [kept[0]?.arrival, kept[0]?.arrival];
		for (const stop of kept) {
			const arrival = real + Math.max(0, elapsed(written, stop.arrival));
			[written, real] = [stop.departure, arrival + elapsed(stop.arrival, stop.departure)];
			stop.arrival = arrival;
			stop.departure = real;
		}
	}
}
