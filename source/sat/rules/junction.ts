import {nothing, type Size, sizeOf, sumOver, times} from '../../answers/formula-size.js';
import {placeOfTrack} from '../../model/network.js';
import {isBarredByJunction, type Railway} from '../../model/railway.js';
import type {Literal} from '../cnf/formula.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

const barredExits = (railway: Railway, track: number): number[] =>
	railway.leaving[railway.tracks[track].to].filter(exit => isBarredByJunction(railway, track, exit));

/** A train that comes into a junction leaves by no track that is not joined to the one it came by. */
export function encodeJunction(positions: PositionVariables): void {
	const {railway} = positions;
	for (const [track, {to: station}] of railway.tracks.entries()) {
		const barred = barredExits(railway, track);
		if (barred.length > 0) barMoves(positions, track, barred, positions.guard({rule: 'junction', station}));
	}
}

export const countJunction = (census: Census): Size =>
	sumOver(census.railway.tracks.keys(), track => countBarredMoves(census, barredExits(census.railway, track).length));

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
