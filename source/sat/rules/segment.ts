import {placeOfTrack} from '../../model/network.js';
import type {Positions} from '../positions.js';
import {encodeRoom} from '../room.js';

/** In each slot, at most as many trains are on a track as it has room for. */
export function encodeSegment(positions: Positions): void {
	for (const track of positions.railway.tracks.keys()) {
		const place = placeOfTrack(positions.railway, track);
		encodeRoom(positions, place, slot => positions.column(slot, place));
	}
}
