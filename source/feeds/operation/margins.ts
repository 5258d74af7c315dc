import {pairKey, trackKey} from '../../common/links.js';
import {sampled} from '../../common/words.js';
import {branchesOf} from '../../model/branches.js';
import {coursesOf, dwellSeconds, type FeedRailway, type RailwayTrack} from '../railway/railway.js';
import {anyOverlap, mostAtOnce, Spans} from './spans.js';
import {type Traffic, wayThroughLayover} from './traffic.js';

/** How closely the operator works the railway, on any of the sample days. Times are seconds. */
export type Margins = {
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

function noteTracks({tracks}: FeedRailway, {runs}: Traffic, {headways, meetings}: Margins): void {
	const passes = new Map(tracks.map(({from, to}) => [trackKey(from, to), new Spans()]));
	for (const {trip, start} of runs) {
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

function noteStations({stations}: FeedRailway, {runs, layovers}: Traffic, {turnRounds, platforms}: Margins): void {
	const stays = stations.map(() => new Spans());
	for (const {trip, start} of runs) {
		const {stations: way, stops} = trip.course;
		// Even a call without a dwell holds its platform for a moment.
		for (let k = 1; k < way.length - 1; k++)
			if (stops[k]) stays[way[k]].add(start + trip.offsets[2 * k], start + trip.offsets[2 * k + 1] + 1);
	}
	for (const layover of layovers) {
		const {from, at, to} = wayThroughLayover(layover);
		stays[at].add(layover.before.end, layover.after.start + 1);
		if (from === to) lower(turnRounds, at, layover.after.start - layover.before.end);
	}
	for (const [g, own] of stays.entries()) platforms[g] = Math.max(platforms[g], mostAtOnce(own.inOrder));
}

export function marginsOf(railway: FeedRailway, days: readonly Traffic[]): Margins {
	const platforms = railway.stations.map(() => 0);
	const margins: Margins = {headways: new Map(), turnRounds: new Map(), platforms, meetings: new Set()};
	for (const day of days) {
		noteTracks(railway, day, margins);
		noteStations(railway, day, margins);
	}
	for (const [{stations}, trips] of coursesOf(railway.trips)) {
		for (let k = 1; k < stations.length - 1; k++) {
			if (stations[k - 1] !== stations[k + 1]) continue;
			for (const trip of trips) lower(margins.turnRounds, stations[k], dwellSeconds(trip, k));
		}
	}
	return margins;
}

/** The segments that trains use both ways without ever meeting on them, each once. */
export function unmetTracks({tracks}: FeedRailway, days: readonly Traffic[], {meetings}: Margins): RailwayTrack[] {
	const courses = new Set(days.flatMap(({runs}) => runs.map(({trip}) => trip.course)));
	const used = new Set(
		[...courses].flatMap(({stations}) => stations.slice(1).map((to, k) => trackKey(stations[k], to))),
	);
	const isUsedBothWays = (a: number, b: number): boolean => used.has(trackKey(a, b)) && used.has(trackKey(b, a));
	return tracks.filter(({from, to}) => from < to && isUsedBothWays(from, to) && !meetings.has(pairKey(from, to)));
}

export function singleTrackNote({stations}: FeedRailway, unmet: readonly RailwayTrack[], isMarked: boolean): string {
	if (unmet.length === 0)
		return 'No segment is taken as single track: none is used both ways without trains meeting on it.';
	const stretches = branchesOf(stations.length, unmet)
		.filter(branch => branch.length > 1)
		.map(branch => `${stations[branch[0]].name} to ${stations[branch[branch.length - 1]].name}`);
	const outcome = isMarked
		? 'These stretches are marked as single track.'
		: 'A feed does not say what is single track; --single-track marks these stretches so.';
	return `Opposing trains never meet between stations from ${sampled(stretches, 40)}. ${outcome}`;
}
