import {nothing, onlyClauses, type Size, sumOver} from '../../answers/formula-size.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** No train is on a track for one slot more than its longest stay. */
export function encodeDelay(positions: PositionVariables): void {
	const {formula, railway} = positions;
	if (!railway.longestStay.some(Number.isFinite)) return;
	const guard = positions.guard({rule: 'delay'});
	positions.forEachOpen((train, slot, place) => {
		const last = slot + railway.longestStay[place];
		if (!Number.isFinite(last) || !positions.has(last)) return;
		const clause = [-guard];
		for (let during = slot; during <= last; during++) clause.push(-positions.at(train, during, place));
		formula.add(clause);
	});
}

export function countDelay({railway, trains, slots, repeats, overhang}: Census): Size {
	return sumOver(railway.longestStay.entries(), ([place, longest]) => {
		if (!Number.isFinite(longest)) return nothing;
		overhang.note(place, slots, slots - 1 + longest);
		return onlyClauses(trains * (repeats ? slots : Math.max(0, slots - longest)));
	});
}
