import type {Positions} from '../positions.js';
import {orderLikeTrains} from '../symmetry.js';

/** Each train has its variables, so the fleet is right by itself. The exact style also keeps like trains from swapping. */
export function encodeFleet(positions: Positions): void {
	const {formula, railway, types, slots, style, interchangeable} = positions;
	if (style === 'literal' || !interchangeable) return;
	// In a period, trains keep no name for long: they are told apart by where they start.
	if (positions.succession)
		orderLikeTrains(formula, types, railway.placeCount, (train, place) => positions.at(train, 0, place));
	else orderLikeTrains(formula, types, slots, (train, slot) => positions.at(train, slot, 0));
}
