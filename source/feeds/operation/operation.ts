import {neighbourCounts} from '../../common/links.js';
import type {SlotSeconds} from '../../model/scenario.js';
import type {FeedRailway, RailwayTrack} from '../railway/railway.js';
import {ridesOf} from '../railway/running-times.js';
import {roundTrips, type Stretch, stretchesOf} from './hop-means.js';
import {type Margins, marginsOf, unmetTracks} from './margins.js';
import {type StationMoves, stationMoves} from './moves.js';
import {SlotTimes} from './slot-times.js';
import {mainLines, type TimedCourse, timedCourses} from './timed-courses.js';
import {type Traffic, trafficOf} from './traffic.js';

/** How the operator works a railway, as far as its trips show, and whatever the length of a slot. */
export type Operation = {
	readonly railway: FeedRailway;
	readonly lines: readonly TimedCourse[];
	readonly main: readonly TimedCourse[];
	/** The hops of each way that a trip takes, with their mean times. */
	readonly ways: readonly Stretch[];
	readonly busiestDay: Traffic;
	readonly margins: Margins;
	readonly moves: readonly StationMoves[];
	/** The stations where every move is allowed, for want of any other way back. */
	readonly freed: readonly number[];
	readonly unmet: readonly RailwayTrack[];
};

export function operationOf(railway: FeedRailway, services: readonly ReadonlySet<string>[]): Operation {
	const lines = timedCourses(railway.trips);
	const days = trafficOf(railway, services);
	const margins = marginsOf(railway, days);
	const courses = lines.map(({course}) => course);
	return {
		railway,
		lines,
		main: mainLines(lines),
		ways: stretchesOf(ridesOf(railway.trips)),
		busiestDay: days[0],
		margins,
		...stationMoves(railway, courses, days),
		unmet: unmetTracks(railway, days, margins),
	};
}

/** With `onEveryRoundTrip`, not even a shuttle between two turning places beats the operator. In whole minutes that slows the lines. */
export function timesOf(
	{railway, ways, moves}: Operation,
	slotSeconds: SlotSeconds,
	onEveryRoundTrip: boolean,
): SlotTimes {
	const neighbours = neighbourCounts(railway.tracks);
	const isFork = (station: number): boolean => moves[station].canTurn || neighbours(station) > 2;
	return new SlotTimes(railway, ways, slotSeconds, onEveryRoundTrip ? roundTrips(ways, isFork) : []);
}
