import {pairKey, trackKey} from '../railway/keys.js';
import {coursesOf, dwellSeconds, type FeedRailway} from '../railway/railway.js';
import {anyOverlap, mostAtOnce, Spans} from './spans.js';
import {endOf, movesOf, type Traffic} from './traffic.js';

/** How closely the operator works the railway, on any of the sample days. Times are seconds. */
export type Closest = {
	/** By `trackKey`, where one train follows another; 0 where one overtakes. */
	readonly headways: Map<number, number>;
	/** By station, where a train goes back the way it came. */
	readonly turnRounds: Map<number, number>;
	/** By station: the most trains at once. */
	readonly platforms: number[];
	/** By `pairKey`: the segments that opposing trains are on together. */
	readonly meetings: Set<number>;
};

const lower = (least: Map<number, number>, key: number, value: number): void =>
	void least.set(key, Math.min(value, least.get(key) ?? value));

function noteTracks({tracks}: FeedRailway, {workings}: Traffic, {headways, meetings}: Closest): void {
	const passes = new Map(tracks.map(({from, to}) => [trackKey(from, to), new Spans()]));
	for (const {trip, start} of workings) {
		const {stations} = trip.course;
		for (let k = 1; k < stations.length; k++)
			passes
				.get(trackKey(stations[k - 1], stations[k]))
				?.add(start + trip.offsets[2 * k - 1], start + trip.offsets[2 * k]);
	}
	for (const {from, to} of tracks) {
		const own = passes.get(trackKey(from, to))?.inOrder ?? [];
		for (let k = 1; k < own.length; k++) {
			const gap = Math.min(own[k].from - own[k - 1].from, own[k].until - own[k - 1].until);
			lower(headways, trackKey(from, to), Math.max(0, gap));
		}
		if (from < to && anyOverlap(own, passes.get(trackKey(to, from))?.inOrder ?? [])) meetings.add(pairKey(from, to));
	}
}

function noteStations({stations}: FeedRailway, {workings, layovers}: Traffic, {turnRounds, platforms}: Closest): void {
	const stays = stations.map(() => new Spans());
	for (const {trip, start} of workings) {
		const {stations: way, stops} = trip.course;
		// Even a call without a dwell holds its platform for a moment.
		for (let k = 1; k < way.length - 1; k++)
			if (stops[k]) stays[way[k]].add(start + trip.offsets[2 * k], start + trip.offsets[2 * k + 1] + 1);
	}
	for (const layover of layovers) {
		const {from, at, to} = movesOf(layover);
		stays[at].add(endOf(layover.before), layover.after.start + 1);
		if (from === to) lower(turnRounds, at, layover.after.start - endOf(layover.before));
	}
	for (const [g, own] of stays.entries()) platforms[g] = Math.max(platforms[g], mostAtOnce(own.inOrder));
}

export function closestOf(railway: FeedRailway, days: readonly Traffic[]): Closest {
	const platforms = railway.stations.map(() => 0);
	const closest: Closest = {headways: new Map(), turnRounds: new Map(), platforms, meetings: new Set()};
	for (const day of days) {
		noteTracks(railway, day, closest);
		noteStations(railway, day, closest);
	}
	for (const [{stations}, trips] of coursesOf(railway.trips)) {
		for (let k = 1; k < stations.length - 1; k++) {
			if (stations[k - 1] !== stations[k + 1]) continue;
			for (const trip of trips) lower(closest.turnRounds, stations[k], dwellSeconds(trip, k));
		}
	}
	return closest;
}
