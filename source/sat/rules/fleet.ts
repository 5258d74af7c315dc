import {nothing, type Size, sizeOf, times} from '../../answers/formula-size.js';
import type {TrainType} from '../../model/fleet.js';
import {type Formula, type Literal, type Meaning, no} from '../cnf/formula.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import type {ByTrainAndSlot} from '../positions/succession.js';

/** Each train has its variables, so the fleet is right by itself. The exact style also keeps like trains from swapping. */
export function encodeFleet(positions: PositionVariables): void {
	const {formula, railway, types, slots, style, interchangeable} = positions;
	if (style === 'literal' || !interchangeable) return;
	// In a period, trains keep no name for long: they are told apart by where they start.
	if (positions.succession) {
		const startsAt: ByTrainAndSlot = (train, place) => positions.at(train, 0, place);
		orderLikeTrains(formula, types, railway.placeCount, startsAt, (train, place) => ({kind: 'startsBy', train, place}));
	} else {
		const visits: ByTrainAndSlot = (train, slot) => positions.at(train, slot, 0);
		orderLikeTrains(formula, types, slots, visits, (train, slot) => ({kind: 'visited', train, place: 0, slot}));
	}
}

export function countFleet({model: {fleet}, railway, style, slots, repeats}: Census): Size {
	if (style === 'literal') return nothing;
	const followers = Math.max(0, fleet.fast - 1) + Math.max(0, fleet.slow - 1);
	const events = repeats ? railway.placeCount : slots;
	return times(followers, sizeOf(events - 1, 2 * events - 1));
}

/**
 * Trains of one type can swap names, so number them in the order in which they first meet some event.
 * Sound only while nothing else, assumptions included, tells like trains apart.
 */
export function orderLikeTrains(
	formula: Formula,
	types: readonly TrainType[],
	slots: number,
	event: (train: number, slot: number) => Literal,
	hasMet?: (train: number, slot: number) => Meaning,
): void {
	for (let train = 1; train < types.length; train++) {
		if (types[train] !== types[train - 1]) continue;
		let leaderHasMet = no;
		for (let slot = 0; slot < slots; slot++) {
			leaderHasMet = formula.someOf([leaderHasMet, event(train - 1, slot)]);
			if (hasMet) formula.describe?.(leaderHasMet, hasMet(train - 1, slot));
			formula.add([-event(train, slot), leaderHasMet]);
		}
	}
}
