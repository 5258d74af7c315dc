import {isStation} from '../../model/network.js';
import {yes} from '../formula.js';
import {encodeLeastStay} from '../least-stay.js';
import type {Positions} from '../positions.js';

/** A train that comes onto a track is still there in each slot of the running time. */
export function encodeRunningTime(positions: Positions): void {
	encodeLeastStay(positions, place => !isStation(positions.railway, place), yes);
}
