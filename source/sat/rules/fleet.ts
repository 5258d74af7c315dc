import {nothing, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {orderLikeTrains} from '../cnf/symmetry.js';
import type {Census} from '../counting/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** Each train has its variables, so the fleet is right by itself. The exact style also keeps like trains from swapping. */
export function encodeFleet(positions: PositionVariables): void {
	const {formula, railway, types, slots, style, interchangeable} = positions;
	if (style === 'literal' || !interchangeable) return;
	// In a period, trains keep no name for long: they are told apart by where they start.
	if (positions.succession)
		orderLikeTrains(
			formula,
			types,
			railway.placeCount,
			(train, place) => positions.at(train, 0, place),
			(train, place) => ({kind: 'startsBy', train, place}),
		);
	else
		orderLikeTrains(
			formula,
			types,
			slots,
			(train, slot) => positions.at(train, slot, 0),
			(train, slot) => ({kind: 'visited', train, place: 0, slot}),
		);
}

export function countFleet({model: {fleet}, railway, style, slots, repeats}: Census): Size {
	if (style === 'literal') return nothing;
	const followers = Math.max(0, fleet.fast - 1) + Math.max(0, fleet.slow - 1);
	const events = repeats ? railway.placeCount : slots;
	return times(followers, sizeOf(events - 1, 2 * events - 1));
}
