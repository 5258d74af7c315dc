import {sampled} from '../../common/words.js';
import {branchesOf} from '../../model/branches.js';
import {pairKey, trackKey} from '../railway/keys.js';
import type {FeedRailway, RailwayTrack} from '../railway/railway.js';
import type {Closest} from './closest.js';
import type {Traffic} from './traffic.js';

/** The segments that trains use both ways without ever meeting on them, each once. */
export function unmetTracks({tracks}: FeedRailway, days: readonly Traffic[], {meetings}: Closest): RailwayTrack[] {
	const courses = new Set(days.flatMap(({workings}) => workings.map(({trip}) => trip.course)));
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
