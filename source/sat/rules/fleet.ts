import type {Positions} from '../positions.js';
import {orderLikeTrains} from '../symmetry.js';

/** Each train has its variables, so the fleet is right by itself. The exact style also keeps like trains from swapping. */
export function encodeFleet(positions: Positions): void {
	const {formula, types, slots, style, interchangeable} = positions;
	if (style === 'literal' || !interchangeable) return;
	orderLikeTrains(formula, types, slots, (train, slot) => positions.at(train, slot, 0));
}
