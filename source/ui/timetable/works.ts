import {remember} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import {everyPlace, type Place, placeBetween} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {endsOf, isSingleTrack, usesSingleTrack} from './tracks.js';

function isBuilt(before: Scenario, after: Scenario, place: Place): boolean {
	const [old, now] = [modelOf(before).railway, modelOf(after).railway];
	// By name, because a reload may have numbered the stations afresh.
	const ends = endsOf(after, place).map(station => old.stationIndex.get(now.stations[station].name));
	if (!ends.every(end => end !== undefined)) return false;
	if (ends.length === 1) return now.room[place] > old.room[ends[0]];
	const track = placeBetween(old, ends[0], ends[1]);
	return track !== undefined && isSingleTrack(before, track) && !isSingleTrack(after, place);
}

const known = remember((before: Scenario) =>
	remember((after: Scenario): Place[] =>
		usesSingleTrack(before) ? everyPlace(modelOf(after).railway).filter(place => isBuilt(before, after, place)) : [],
	),
);

/** What was built on a railway with single track: stations that gained a platform, and both tracks of a doubled segment. */
export const worksBetween = (before: Scenario, after: Scenario): readonly Place[] => known(before)(after);
