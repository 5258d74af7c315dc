import {isStation} from '../../model/network.js';
import {encodeLeastStay} from '../least-stay.js';
import type {Positions} from '../positions.js';

/** A train that comes into a station is still there in each slot of the dwell. */
export function encodeDwell(positions: Positions): void {
	encodeLeastStay(positions, place => isStation(positions.railway, place), positions.guard({rule: 'dwell'}));
}
