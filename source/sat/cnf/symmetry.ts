import type {TrainType} from '../../model/fleet.js';
import {type Formula, type Literal, type Meaning, no} from './formula.js';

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
