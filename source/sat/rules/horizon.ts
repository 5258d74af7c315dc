import {plus, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {atMostIn} from '../cnf/cardinality.js';
import {yes} from '../cnf/formula.js';
import {atMostSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** In each slot, each train is in some place, and in no two. */
export function encodeHorizon(positions: PositionVariables): void {
	const {formula, style} = positions;
	positions.forEachSlot((train, slot) => {
		const row = positions.row(train, slot);
		formula.add(row);
		atMostIn[style](formula, row, 1, yes);
	});
}

/** The variables that say where each train is are counted here. */
export function countHorizon({railway: {placeCount}, style, trains, slots}: Census): Size {
	return times(trains * slots, plus(sizeOf(placeCount, 1), atMostSize(style, placeCount, 1)));
}
