import type {TrainType} from '../../model/fleet.js';
import {isStation, type Network, type Place, trackAt} from '../../model/network.js';
import {lengthOf, type Row, type Stay, staysOf} from '../../model/positions.js';
import type {Railway} from '../../model/railway.js';
import type {DraftTimetable} from './draft-timetable.js';

const excessOf = (railway: Railway, type: TrainType, stay: Stay): number =>
	isStation(railway, stay.place) ? 0 : Math.max(0, lengthOf(stay) - railway.leastStay[type][stay.place]);

/** The slots that a train spends on tracks beyond their running times. */
export const crawlOf = (railway: Railway, {type, places}: Row): number =>
	staysOf(places).reduce((sum, stay) => sum + excessOf(railway, type, stay), 0);

/** Takes slots off a stay on a track, and stands them in the next station (`later`) or the one before. */
function standInstead(
	network: Network,
	places: readonly Place[],
	stay: Stay,
	slots: number,
	side: 'later' | 'earlier',
): Place[] {
	const rest = places.toSpliced(stay.first, slots);
	const stands = (place: Place): boolean => isStation(network, place);
	let at = side === 'later' ? stay.first : stay.first - 1;
	while (at >= 0 && at < rest.length && !stands(rest[at])) at += side === 'later' ? 1 : -1;
	// At an edge of the horizon there is no such stay yet: it is at the end of the outermost track.
	const edge = trackAt(network, rest[Math.min(Math.max(at, 0), rest.length - 1)]);
	const station = edge ? (side === 'later' ? edge.to : edge.from) : rest[at];
	return rest.toSpliced(Math.max(at, 0), 0, ...new Array<Place>(slots).fill(station));
}

/** Arriving sooner or leaving later only lengthens stays in stations, so no journey is lost. Returns the attempts made. */
export function stopCrawling(draft: DraftTimetable, index: number): number {
	const {railway} = draft.model;
	const {type} = draft.rows[index];
	let attempts = 0;
	const hurry = (stay: Stay): boolean => {
		for (let slots = excessOf(railway, type, stay); slots > 0; slots = slots > 4 ? slots >> 1 : slots - 1) {
			for (const side of ['later', 'earlier'] as const) {
				attempts++;
				if (draft.attempt(index, standInstead(railway, draft.rows[index].places, stay, slots, side))) return true;
			}
		}
		return false;
	};
	for (let k = 0, stays = staysOf(draft.rows[index].places); k < stays.length; k++) {
		while (hurry(stays[k])) stays = staysOf(draft.rows[index].places);
	}
	return attempts;
}
