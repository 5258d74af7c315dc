import {secondsInDay} from '../../model/stops.js';
import type {FeedTrip} from '../gtfs/railway.js';
import type {Day} from './dates.js';
import type {ServiceDays} from './service-days.js';

/** Seconds from the midnight that starts the chosen date: from `from`, and before `to`. */
export type Hours = {readonly from: number; readonly to: number};

/** One running of a trip, on the chosen date's clock. `day` is its own service day. */
export type Run = {readonly trip: FeedTrip; readonly day: Day; readonly start: number; readonly end: number};

/** From its first departure to its last arrival. */
export const durationOf = ({offsets}: FeedTrip): number => offsets[offsets.length - 2];

export const isUnderWay = ({start, end}: Run, {from, to}: Hours): boolean => start < to && end >= from;

/** Several runs of one trip are on the line at once, so a block says nothing about a trip in frequencies.txt. */
export const hasBlock = ({block, frequencies}: FeedTrip): boolean => block !== '' && frequencies.length === 0;

/** When a trip leaves its first station, in seconds of its own service day. */
export function startsOf({start, frequencies}: FeedTrip): number[] {
	if (frequencies.length === 0) return [start];
	const starts = frequencies.flatMap(({start: first, end, headway}) =>
		Array.from({length: Math.max(1, Math.ceil((end - first) / headway))}, (_, k) => first + k * headway),
	);
	return [...new Set(starts)];
}

const latestEnd = (trip: FeedTrip): number =>
	trip.frequencies.reduce((latest, {end}) => Math.max(latest, end), trip.start) + durationOf(trip);

/** In order of start: the runs that are under way in the hours, whatever their service day, and the rest of their blocks. */
export function runsAround(days: ServiceDays, date: Day, hours: Hours): Run[] {
	const longestDay = days.trips.reduce((longest, trip) => Math.max(longest, latestEnd(trip)), 0);
	const runs: Run[] = [];
	for (let later = Math.ceil((hours.from - longestDay) / secondsInDay); later * secondsInDay < hours.to; later++) {
		for (const trip of days.tripsOn(date + later)) {
			for (const ownStart of startsOf(trip)) {
				const start = ownStart + later * secondsInDay;
				const run = {trip, day: date + later, start, end: start + durationOf(trip)};
				if (hasBlock(trip) || isUnderWay(run, hours)) runs.push(run);
			}
		}
	}
	return runs.sort((a, b) => a.start - b.start);
}
