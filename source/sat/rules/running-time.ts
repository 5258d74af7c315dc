import type {Size} from '../../model/formula/size.js';
import {isStation} from '../../model/network.js';
import type {Census} from '../counting/census.js';
import {yes} from '../formula.js';
import {countLeastStay, encodeLeastStay} from '../least-stay.js';
import type {Positions} from '../positions.js';

/** A train that comes onto a track is still there in each slot of the running time. */
export function encodeRunningTime(positions: Positions): void {
	encodeLeastStay(positions, place => !isStation(positions.railway, place), yes);
}

export const countRunningTime = (census: Census): Size =>
	countLeastStay(census, place => !isStation(census.railway, place));
