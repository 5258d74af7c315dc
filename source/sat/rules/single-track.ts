import {nothing, onlyClauses, plus, type Size, times} from '../../answers/formula-size.js';
import {singleTrackRule} from '../../check/rules/single-track.js';
import {placeOfTrack} from '../../model/network.js';
import type {Literal} from '../cnf/formula.js';
import {anyOfSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** Single track is not in use in both directions in one slot, nor in two slots that follow each other. */
export function encodeSingleTrack(positions: PositionVariables): void {
	const {formula, railway, slots} = positions;
	const inUse = (track: number): Literal[] =>
		Array.from({length: slots}, (_, slot) => {
			const place = placeOfTrack(railway, track);
			const used = formula.anyOf(positions.column(slot, place));
			formula.describe?.(used, {kind: 'used', place, slot});
			return used;
		});
	for (const [track, opposite] of railway.opposite.entries()) {
		if (!railway.singleTrack[track] || opposite < track) continue;
		const guard = positions.guard(singleTrackRule(railway, track));
		const [there, back] = [inUse(track), inUse(opposite)];
		for (let slot = 0; slot < slots; slot++) {
			formula.add([-guard, -there[slot], -back[slot]]);
			if (!positions.has(slot + 1)) continue;
			formula.add([-guard, -there[slot], -back[(slot + 1) % slots]]);
			formula.add([-guard, -back[slot], -there[(slot + 1) % slots]]);
		}
	}
}

export function countSingleTrack({railway, trains, slots, steps}: Census): Size {
	const segments = railway.opposite.filter((opposite, track) => railway.singleTrack[track] && opposite > track);
	return trains === 0
		? nothing
		: times(segments.length, plus(times(2 * slots, anyOfSize(trains)), onlyClauses(slots + 2 * steps)));
}
