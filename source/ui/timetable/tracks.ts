import {modelOf} from '../../model/compile.js';
import {
	isStation,
	networkOf,
	type Place,
	placeBetween,
	placeOfTrack,
	trackAt,
	trackOfPlace,
} from '../../model/network.js';
import {hasSingleTrack, railsOf} from '../../model/railway.js';
import type {Scenario} from '../../model/scenario.js';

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
	const leaving = [...network.tracks.keys()].filter(track => network.tracks[track].from === place);
	return [place, ...leaving.map(track => placeOfTrack(network, track))];
}
