import {sum} from '../../common/arithmetic.js';
import {pairKey} from '../../common/links.js';
import type {ListedStop, Pattern} from './patterns.js';
import type {Course, FeedTrip} from './railway.js';
import type {TrackFinder} from './track.js';

/** A station on the way: listed as stop number `stop`, or `share` of the way from the stop before to that one. */
type Point = Omit<ListedStop, 'afterGap'> & {readonly stop: number; readonly share?: number};

/** The time of a hop is shared among its tracks as stopping trains share theirs. */
function pointsOf({stops}: Pattern, track: TrackFinder): Point[] {
	return stops.flatMap((listed, stop): Point[] => {
		const way = stop > 0 ? track.wayOf([stops[stop - 1].station, listed.station]) : [];
		const seconds = way.slice(1).map((station, k) => track.hops.get(pairKey(way[k], station))?.seconds || 1);
		// The row that was left out stood for a call, most likely at the station that now seems to be passed.
		const passed = way.slice(1, -1).map((station, k) => {
			const share = sum(seconds.slice(0, k + 1)) / sum(seconds);
			return {station, served: listed.afterGap && way.length === 3, timed: false, stop, share};
		});
		return [...passed, {...listed, stop}];
	});
}

/** A stopping train too may miss a halt or two, or list a station that is shut at that hour. */
function isExpress(points: readonly Point[]): boolean {
	const between = points.slice(1, -1);
	const passed = between.filter(({served}) => !served);
	const omitted = passed.filter(({share}) => share !== undefined);
	return passed.length > 0 && (omitted.length * 5 >= between.length || passed.length * 3 >= between.length);
}

function offsetsAt(points: readonly Point[], listed: readonly number[]): number[] {
	return points.flatMap(({stop, share}) => {
		if (share === undefined) return [listed[2 * stop], listed[2 * stop + 1]];
		const passes = Math.round(listed[2 * stop - 1] + share * (listed[2 * stop] - listed[2 * stop - 1]));
		return [passes, passes];
	});
}

/** Lays the trips of a pattern over every station that they come to. `indexOf` gives each station's place in the railway. */
export function layTrips(pattern: Pattern, track: TrackFinder, indexOf: ReadonlyMap<number, number>): FeedTrip[] {
	const points = pointsOf(pattern, track);
	const course: Course = {
		route: pattern.route,
		stations: points.map(({station}) => indexOf.get(station) ?? 0),
		stops: points.map(({served}) => served),
		timed: points.map(({timed}) => timed),
		isExpress: isExpress(points),
	};
	const isListed = points.length === pattern.stops.length;
	const laid = new Map<readonly number[], readonly number[]>();
	return pattern.runs.map(({trip, stopsUsed, start, offsets: listed}) => {
		const {id, route, service, block, name, headsign, frequencies} = trip;
		const offsets = isListed ? listed : (laid.get(listed) ?? offsetsAt(points, listed));
		if (!isListed) laid.set(listed, offsets);
		return {id, route, service, block, name, headsign, frequencies, course, stopsUsed, start, offsets};
	});
}
