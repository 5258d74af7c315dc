import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import {trackKey} from '../../common/links.js';
import type {Findings} from '../../formats/text/findings.js';
import {deadEnds} from '../sketch/sketch.js';
import {coursesOf, dwellSeconds, type FeedTrip, type RailwayTrack, runCount, runningSeconds} from './railway.js';
import {Tallies} from './tally.js';

/** Each direction that a trip uses, and the way back where a train could not return otherwise. */
export function tracksOf(trips: readonly FeedTrip[], findings: Findings): RailwayTrack[] {
	const [timed, estimated, express] = [new Tallies(), new Tallies(), new Tallies()];
	const ends = new Map<number, {from: number; to: number}>();
	for (const [{stations, stops, timed: hasTime, isExpress}, own] of coursesOf(trips)) {
		for (let k = 1; k < stations.length; k++) {
			const key = trackKey(stations[k - 1], stations[k]);
			ends.set(key, {from: stations[k - 1], to: stations[k]});
			const isTimed = hasTime[k - 1] && hasTime[k] && stops[k - 1] && stops[k];
			const tallies = isExpress ? express : isTimed ? timed : estimated;
			for (const trip of own) tallies.add(key, runningSeconds(trip, k), runCount(trip));
		}
	}
	const stopping = (key: number): number | undefined => timed.median(key) ?? estimated.median(key);
	const used = [...ends].map(([key, {from, to}]) => {
		return {from, to, seconds: stopping(key) ?? stopping(trackKey(to, from)) ?? express.median(key) ?? 0};
	});
	const stuck = deadEnds(used.map(track => ({...track, oneWay: !ends.has(trackKey(track.to, track.from))})));
	for (const _ of stuck)
		findings.note('used in one direction only made two-way, so that trains can come back.', 'track');
	return [...used, ...stuck.map(({from, to, seconds}) => ({from: to, to: from, seconds}))];
}

/** Trips with the same stations and the same times, as in `FeedTrip`, and how many they are. */
export type Ride = Pick<FeedTrip, 'course' | 'offsets'> & {readonly runs: number};

export function ridesOf(trips: readonly FeedTrip[]): Ride[] {
	return [...groupedBy(trips, ({course}) => course)].flatMap(([course, own]) =>
		[...groupedBy(own, ({offsets}) => offsets)].map(([offsets, alike]) => ({
			course,
			offsets,
			runs: sum(alike.map(runCount)),
		})),
	);
}

/** By station: the seconds that a stopping train usually stands when it calls on its way, or else an express. */
export function usualStops(rides: readonly Ride[]): (station: number) => number {
	const [stopping, express] = [new Tallies(), new Tallies()];
	for (const ride of rides) {
		const {stations, stops, isExpress} = ride.course;
		for (let k = 1; k < stations.length - 1; k++) {
			// Standing to go back is a turn, which has a time of its own.
			if (!stops[k] || stations[k - 1] === stations[k + 1]) continue;
			(isExpress ? express : stopping).add(stations[k], dwellSeconds(ride, k), ride.runs);
		}
	}
	return station => stopping.median(station) ?? express.median(station) ?? 0;
}

/** Where there are expresses, a station is small if one runs through it, and else big. Without them, that is open. */
export function sizesOf(trips: readonly FeedTrip[]): (station: number) => 'big' | 'small' | undefined {
	const expresses = [...coursesOf(trips).keys()].filter(({isExpress}) => isExpress);
	const passed = new Set(
		expresses.flatMap(({stations, stops}) => stations.filter((_, k) => !stops[k] && k > 0 && k < stations.length - 1)),
	);
	return station => (expresses.length === 0 ? undefined : passed.has(station) ? 'small' : 'big');
}
