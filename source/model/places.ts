import {remember} from '../common/collections.js';
import {modelOf} from './compile.js';
import {neighboursOf} from './connections.js';
import {
	everyPlace,
	isStation,
	networkOf,
	type Place,
	placeBetween,
	placeOfTrack,
	trackAt,
	trackOfPlace,
} from './network.js';
import {hasSingleTrack, isSkippedByFast, railsOf} from './railway.js';
import type {Scenario} from './scenario.js';

export const usesSingleTrack = (scenario: Scenario): boolean => hasSingleTrack(modelOf(scenario).railway);

export function isSingleTrack(scenario: Scenario, place: Place): boolean {
	const {railway} = modelOf(scenario);
	return !isStation(railway, place) && railway.singleTrack[trackOfPlace(railway, place)];
}

/** The track that runs the other way between the same stations, if there is one. */
export function oppositeOf(scenario: Scenario, place: Place): Place | undefined {
	const network = networkOf(scenario);
	const track = isStation(network, place) ? -1 : network.opposite[trackOfPlace(network, place)];
	return track < 0 ? undefined : placeOfTrack(network, track);
}

export const isDoubleTrack = (scenario: Scenario, place: Place): boolean =>
	oppositeOf(scenario, place) !== undefined && !isSingleTrack(scenario, place);

export const onSameRails = (scenario: Scenario, place: Place): Place[] => railsOf(modelOf(scenario).railway, place);

/** The tracks that join two stations: there, then back. */
export function tracksBetween(scenario: Scenario, one: number, other: number): Place[] {
	const network = networkOf(scenario);
	return [placeBetween(network, one, other), placeBetween(network, other, one)].filter(place => place !== undefined);
}

/** A station itself, or the two ends of a track. */
export function endsOf(scenario: Scenario, place: Place): number[] {
	const track = trackAt(networkOf(scenario), place);
	return track ? [track.from, track.to] : [place];
}

/** The places that one row shows: a place and its rails, and `withTracks` the tracks that leave a station. */
export function placesAround(scenario: Scenario, place: Place, withTracks: boolean): Place[] {
	const network = networkOf(scenario);
	if (!withTracks || !isStation(network, place)) return onSameRails(scenario, place);
	return [place, ...network.leaving[place].map(track => placeOfTrack(network, track))];
}

/** A station itself, or the one that a track leaves. */
export function stationOf(scenario: Scenario, place: Place): number {
	const network = networkOf(scenario);
	return isStation(network, place) ? place : (trackAt(network, place)?.from ?? 0);
}

export type StationKind = 'big' | 'small' | 'loop';

export function stationKind(scenario: Scenario, station: number): StationKind {
	const {railway} = modelOf(scenario);
	if (!railway.passengers[station]) return 'loop';
	return isSkippedByFast(railway, station) ? 'small' : 'big';
}

export const platformsAt = (scenario: Scenario, station: number): number => modelOf(scenario).railway.room[station];

/** The slots that a slow train needs for the track that a place stands for. */
export const runningTimeOf = (scenario: Scenario, place: Place): number =>
	modelOf(scenario).railway.leastStay.slow[place];

/** On single track, trains pass each other only where there are several platforms. */
export const isPassingPlace = (scenario: Scenario, station: number): boolean =>
	platformsAt(scenario, station) > 1 &&
	neighboursOf(scenario)[station].some(next => isSingleTrack(scenario, tracksBetween(scenario, station, next)[0]));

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
