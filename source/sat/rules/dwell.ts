import {onlyClauses, type Size, sumOver} from '../../answers/formula-size.js';
import {everyPlace, isStation, type Place} from '../../model/network.js';
import type {Literal} from '../cnf/formula.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** A train that comes into a station is still there in each slot of the dwell. */
export function encodeDwell(positions: PositionVariables): void {
	encodeLeastStay(positions, place => isStation(positions.railway, place), positions.guard({rule: 'dwell'}));
}

export const countDwell = (census: Census): Size => countLeastStay(census, place => isStation(census.railway, place));

/** A train that comes into one of these places is there for its least stay, or to the end of the horizon. */
export function encodeLeastStay(
	positions: PositionVariables,
	applies: (place: Place) => boolean,
	guard: Literal,
): void {
	const {formula, railway, types} = positions;
	positions.forEachFollowing((train, slot, place, here) => {
		if (!applies(place)) return;
		const before = positions.at(train, slot - 1, place);
		const end = slot + railway.leastStay[types[train]][place];
		for (let later = slot + 1; later < end && positions.has(later); later++) {
			formula.add([-guard, before, -here, positions.at(train, later, place)]);
		}
	});
}

export function countLeastStay(census: Census, applies: (place: Place) => boolean): Size {
	const {railway, steps, overhang} = census;
	return census.forEachTrain(type =>
		sumOver(everyPlace(railway).filter(applies), place => {
			const later = railway.leastStay[type][place] - 1;
			overhang.note(place, steps, steps + later, type);
			return onlyClauses(census.looksAhead(steps, later));
		}),
	);
}
