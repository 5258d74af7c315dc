import {sum} from '../../common/arithmetic.js';
import {withCommas} from '../../common/words.js';
import type {Day} from '../../formats/gtfs/dates.js';
import {InputError} from '../../formats/text/input-error.js';
import {secondsInDay} from '../../model/time-words.js';
import {type FeedTrip, runCount, tripSeconds} from '../railway/railway.js';
import type {ServiceDays} from './service-days.js';

/** Seconds from the midnight that starts the chosen date: from `from`, and before `to`. */
export type Hours = {readonly from: number; readonly to: number};

/** One running of a trip, on the chosen date's clock. `day` is its own service day. */
export type Run = {readonly trip: FeedTrip; readonly day: Day; readonly start: number; readonly end: number};

export const isUnderWay = ({start, end}: Run, {from, to}: Hours): boolean => start < to && end >= from;

/** Several runs of one trip are on the line at once, so a block says nothing about a trip in frequencies.txt. */
export const hasBlock = ({block, frequencies}: FeedTrip): boolean => block !== '' && frequencies.length === 0;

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
export function runsAround(days: ServiceDays, date: Day, hours: Hours): Run[] {
	const longestDay = days.trips.reduce((longest, trip) => Math.max(longest, latestEnd(trip)), 0);
	const runs: Run[] = [];
	for (let later = Math.ceil((hours.from - longestDay) / secondsInDay); later * secondsInDay < hours.to; later++) {
		const trips = days.tripsOn(date + later);
		if (runs.length + sum(trips.map(runCount)) > mostRuns)
			throw tooLarge(days.file, `more than ${withCommas(mostRuns)} trips run on these days`);
		for (const trip of trips) {
			for (const ownStart of startsOf(trip)) {
				const start = ownStart + later * secondsInDay;
				const run = {trip, day: date + later, start, end: start + tripSeconds(trip)};
				if (hasBlock(trip) || isUnderWay(run, hours)) runs.push(run);
			}
		}
	}
	return runs.sort((a, b) => a.start - b.start);
}
