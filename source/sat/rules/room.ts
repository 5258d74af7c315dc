import {type Size, times} from '../../answers/formula-size.js';
import {roomRule} from '../../check/rules/crowding.js';
import type {Place} from '../../model/network.js';
import {atMostIn} from '../cnf/cardinality.js';
import type {Literal} from '../cnf/formula.js';
import type {Census} from '../counting/census.js';
import {atMostSize} from '../counting/gates.js';
import type {PositionVariables} from '../positions/positions.js';

/** In no slot do more trains take room in the place than it has. `holders` gives a literal for each train. */
export function encodeRoom(positions: PositionVariables, place: Place, holders: (slot: number) => Literal[]): void {
	const {formula, railway, types, slots, style} = positions;
	const room = railway.room[place];
	if (types.length <= room) return;
	const guard = positions.guard(roomRule(railway, place));
	for (let slot = 0; slot < slots; slot++) atMostIn[style](formula, holders(slot), room, guard);
}

export const countRoom = ({railway, style, trains, slots}: Census, place: Place): Size =>
	times(slots, atMostSize(style, trains, railway.room[place]));
