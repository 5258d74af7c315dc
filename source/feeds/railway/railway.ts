import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import type {Day} from '../../formats/gtfs/dates.js';
import type {Frequency, TripLabel} from '../../formats/gtfs/trips.js';
import type {Located} from '../../model/geography.js';
import type {Agency, FeedStop, Route} from '../../timetable/identity.js';

/** The way that some trips of a route take: every station on it, with a track from each to the next. */
export type Course = {
	readonly route: Route;
	readonly stations: readonly number[];
	/** False where the train only runs through. */
	readonly stops: readonly boolean[];
	/** False where the feed gives no time. */
	readonly timed: readonly boolean[];
	readonly isExpress: boolean;
};

export type FeedTrip = TripLabel & {
	readonly course: Course;
	/** The stops that it lists, as indexes in the railway's. Trips that list the same share them. */
	readonly stopsUsed: readonly number[];
	/** When it leaves its first station, in seconds of the service day. */
	readonly start: number;
	/** Seconds from `start`: an arrival and a departure for each station of the course. Trips that run alike share them. */
	readonly offsets: readonly number[];
};

/** `dwell` is the usual stand of a train that calls on its way, in seconds. `size` is open without expresses. */
export type RailwayStation = Located & {readonly name: string; readonly size?: 'big' | 'small'; readonly dwell: number};

/** One direction. `seconds` is a stopping train's usual time from departure to arrival. */
export type RailwayTrack = {readonly from: number; readonly to: number; readonly seconds: number};

/** A feed's network, its stations in the order of the line, with its sound trips of every day laid on it. */
export type FeedRailway = {
	readonly name: string;
	readonly source: string;
	readonly stations: readonly RailwayStation[];
	readonly tracks: readonly RailwayTrack[];
	readonly trips: readonly FeedTrip[];
	readonly agencies: readonly Agency[];
	/** The station of a stop that is not on this railway is −1. */
	readonly stops: readonly FeedStop[];
	readonly assumptions: readonly string[];
	readonly warnings: readonly string[];
};

type Timed = Pick<FeedTrip, 'offsets'>;

/** From leaving the station before to arriving at station number `k` of the trip. */
export const runningSeconds = ({offsets}: Timed, k: number): number => offsets[2 * k] - offsets[2 * k - 1];

export const dwellSeconds = ({offsets}: Timed, k: number): number => offsets[2 * k + 1] - offsets[2 * k];

/** From leaving the first station to arriving at the last. */
export const tripSeconds = ({offsets}: Timed): number => offsets[offsets.length - 2];

const runsOf = ({start, end, headway}: Frequency): number => Math.max(1, Math.ceil((end - start) / headway));

/** How often a trip runs on one of its days. */
export const runCount = ({frequencies}: Pick<TripLabel, 'frequencies'>): number =>
	frequencies.length === 0 ? 1 : sum(frequencies.map(runsOf));

export const coursesOf = (trips: readonly FeedTrip[]): Map<Course, FeedTrip[]> =>
	groupedBy(trips, ({course}) => course);

/** One running of a trip, in seconds: the trip itself, or one repeat of it in frequencies.txt. `day` is its own service day. */
export type FeedRun = {readonly trip: FeedTrip; readonly start: number; readonly end: number; readonly day?: Day};

export const runAt = (trip: FeedTrip, start: number, day?: Day): FeedRun => ({
	trip,
	start,
	end: start + tripSeconds(trip),
	day,
});

/** Several runs of one trip are on the line at once, so a block says nothing about a trip in frequencies.txt. */
export const hasBlock = ({block, frequencies}: FeedTrip): boolean => block !== '' && frequencies.length === 0;

export const endsOf = ({stations}: Course): [number, number] => [stations[0], stations[stations.length - 1]];

/** Whether one train could make both, without running empty. */
export const canFollow = (before: FeedRun, after: FeedRun): boolean =>
	before.end <= after.start && endsOf(before.trip.course)[1] === endsOf(after.trip.course)[0];
