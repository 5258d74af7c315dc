import {type Size, sumOver} from '../../answers/formula-size.js';
import {placeOfTrack} from '../../model/network.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {countRoom, encodeRoom} from './capacity.js';

/** In each slot, at most as many trains are on a track as it has room for. */
export function encodeSegment(positions: PositionVariables): void {
	for (const track of positions.railway.tracks.keys()) {
		const place = placeOfTrack(positions.railway, track);
		encodeRoom(positions, place, slot => positions.column(slot, place));
	}
}

export const countSegment = (census: Census): Size =>
	sumOver(census.railway.tracks.keys(), track => countRoom(census, placeOfTrack(census.railway, track)));
