import {nothing, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {placeOfTrack} from '../../model/network.js';
import type {Literal} from '../cnf/formula.js';
import type {Census} from '../counting/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** A train that comes into a station by this track leaves by none of `exits`, however long it stands there. */
export function barMoves(positions: PositionVariables, track: number, exits: readonly number[], guard: Literal): void {
	if (exits.length === 0) return;
	const {formula, railway} = positions;
	const [place, station] = [placeOfTrack(railway, track), railway.tracks[track].to];
	// The train is on the track, or has stood in the station ever since it was.
	const cameThisWay = positions.memory((train, slot) => ({kind: 'cameBy', train, place, slot}));
	positions.forEachSlot((train, slot) => {
		formula.add([-positions.at(train, slot, place), cameThisWay(train, slot)]);
		if (!positions.has(slot + 1)) return;
		formula.add([-cameThisWay(train, slot), -positions.at(train, slot + 1, station), cameThisWay(train, slot + 1)]);
		for (const exit of exits) {
			formula.add([-guard, -cameThisWay(train, slot), -positions.at(train, slot + 1, placeOfTrack(railway, exit))]);
		}
	});
}

export function countBarredMoves({trains, slots, steps, overhang}: Census, exits: number): Size {
	if (exits === 0) return nothing;
	overhang.memories++;
	return times(trains, sizeOf(slots, slots + steps * (1 + exits)));
}
