import {atMostIn} from '../cardinality.js';
import {yes} from '../formula.js';
import type {Positions} from '../positions.js';

/** In each slot, each train is in some place, and in no two. */
export function encodeHorizon(positions: Positions): void {
	const {formula, style} = positions;
	positions.forEachSlot((train, slot) => {
		const row = positions.row(train, slot);
		formula.add(row);
		atMostIn[style](formula, row, 1, yes);
	});
}
