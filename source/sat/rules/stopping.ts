import {nothing, onlyClauses, type Size, sumOver} from '../../answers/formula-size.js';
import {placeOfTrack, trackAt} from '../../model/network.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** The exact style leaves forbidden moves out of continuity instead, unless the rule needs a switch of its own. */
export const isStoppingFoldedIn = ({style, guarded}: PositionVariables): boolean => style === 'exact' && !guarded;

/** A train that must stop at the end of its track is on no next track in the next slot. */
export function encodeStopping(positions: PositionVariables): void {
	if (isStoppingFoldedIn(positions)) return;
	const {formula, railway, types} = positions;
	const guard = positions.guard({rule: 'stopping'});
	positions.forEachOpen((train, slot, place, here) => {
		const track = trackAt(railway, place);
		if (!track || !positions.has(slot + 1) || railway.runsThrough[types[train]][track.to]) return;
		for (const e of railway.leaving[track.to]) {
			formula.add([-guard, -here, -positions.at(train, slot + 1, placeOfTrack(railway, e))]);
		}
	});
}

export function countStopping(census: Census): Size {
	const {railway, style, steps} = census;
	if (style === 'exact') return nothing;
	return census.forEachTrain(type =>
		sumOver(railway.tracks, ({to}) =>
			onlyClauses(railway.runsThrough[type][to] ? 0 : steps * railway.leaving[to].length),
		),
	);
}
