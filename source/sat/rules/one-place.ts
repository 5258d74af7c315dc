import {atMostByCounter, atMostBySubsets} from '../cardinality.js';
import {yes} from '../formula.js';
import type {Positions} from '../positions.js';

/** In each slot, each train is in exactly one place. */
export function encodeOnePlace(positions: Positions): void {
	const atMost = positions.style === 'literal' ? atMostBySubsets : atMostByCounter;
	positions.forEachSlot((train, slot) => {
		const row = positions.row(train, slot);
		positions.formula.add(row);
		atMost(positions.formula, row, 1, yes);
	});
}
