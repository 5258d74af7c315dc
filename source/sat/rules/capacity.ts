import type {Positions} from '../positions.js';
import {encodeRoom} from '../room.js';

/** In each slot, at most as many trains are in a station as it has platforms. */
export function encodeCapacity(positions: Positions): void {
	for (const station of positions.railway.stations.keys()) {
		encodeRoom(positions, station, slot => positions.column(slot, station));
	}
}
