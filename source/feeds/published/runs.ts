import {leastEnough, sum} from '../../common/arithmetic.js';
import {withCommas} from '../../common/words.js';
import type {Day} from '../../formats/gtfs/dates.js';
import {InputError} from '../../formats/text/input-error.js';
import {secondsInDay} from '../../model/time-words.js';
import {type Course, type FeedRun, type FeedTrip, hasBlock, runAt, runCount, tripSeconds} from '../railway/railway.js';
import type {ServiceDays} from './service-days.js';

/** Seconds from the midnight that starts the chosen date: from `from`, and before `to`. */
export type Hours = {readonly from: number; readonly to: number};

export const isUnderWay = ({start, end}: FeedRun, {from, to}: Hours): boolean => start < to && end >= from;

/** When a trip leaves its first station, in seconds of its own service day. */
export function startsOf({start, frequencies}: FeedTrip): number[] {
	if (frequencies.length === 0) return [start];
	const starts = frequencies.flatMap(row =>
		Array.from({length: runCount({frequencies: [row]})}, (_, k) => row.start + k * row.headway),
	);
	return [...new Set(starts)];
}

/** A few rows of frequencies.txt can stand for any number. */
const mostRuns = 500_000;

export const tooLarge = (file: string, cause: string): InputError =>
	new InputError({file, message: `too large for one timetable: ${cause}; choose shorter hours or fewer routes`});

const latestEnd = (trip: FeedTrip): number =>
	trip.frequencies.reduce((latest, {end}) => Math.max(latest, end), trip.start) + tripSeconds(trip);

/** In order of start: the runs that are under way in the hours, whatever their service day, and the rest of their blocks. */
export function runsAround(days: ServiceDays, date: Day, hours: Hours): FeedRun[] {
	const longestDay = days.trips.reduce((longest, trip) => Math.max(longest, latestEnd(trip)), 0);
	const runs: FeedRun[] = [];
	for (let later = Math.ceil((hours.from - longestDay) / secondsInDay); later * secondsInDay < hours.to; later++) {
		const trips = days.tripsOn(date + later);
		if (runs.length + sum(trips.map(runCount)) > mostRuns)
			throw tooLarge(days.file, `more than ${withCommas(mostRuns)} trips run on these days`);
		for (const trip of trips) {
			for (const ownStart of startsOf(trip)) {
				const run = runAt(trip, ownStart + later * secondsInDay, date + later);
				if (hasBlock(trip) || isUnderWay(run, hours)) runs.push(run);
			}
		}
	}
	return runs.sort((a, b) => a.start - b.start);
}

const keys = new WeakMap<Course, string>();

/** The same for runs with the same way and the same calls, whatever their route is called. */
export function courseKey({trip: {course}}: FeedRun): string {
	const key = keys.get(course) ?? course.stations.map((station, k) => (course.stops[k] ? station : ~station)).join();
	keys.set(course, key);
	return key;
}

/** Of runs in order of start, the one not yet `taken` that starts nearest to a time and within `slack` seconds. Takes it. */
export function takeNearest(
	runs: readonly FeedRun[],
	time: number,
	slack: number,
	taken: Set<FeedRun>,
): FeedRun | undefined {
	const first = leastEnough(0, runs.length, k => k === runs.length || runs[k].start >= time - slack);
	let nearest: FeedRun | undefined;
	for (let k = first; k < runs.length && runs[k].start <= time + slack; k++) {
		const isNearer = !nearest || Math.abs(runs[k].start - time) < Math.abs(nearest.start - time);
		if (isNearer && !taken.has(runs[k])) nearest = runs[k];
	}
	if (nearest) taken.add(nearest);
	return nearest;
}
