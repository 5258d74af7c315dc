import type {Size} from '../../answers/formula-size.js';
import {isStation} from '../../model/network.js';
import type {Census} from '../counting/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {countLeastStay, encodeLeastStay} from './least-stay.js';

/** A train that comes into a station is still there in each slot of the dwell. */
export function encodeDwell(positions: PositionVariables): void {
	encodeLeastStay(positions, place => isStation(positions.railway, place), positions.guard({rule: 'dwell'}));
}

export const countDwell = (census: Census): Size => countLeastStay(census, place => isStation(census.railway, place));
