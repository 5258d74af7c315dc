import {onlyClauses, plus, type Size, sumOver, times} from '../../answers/formula-size.js';
import {isStation, placeOfTrack, trackOfPlace} from '../../model/network.js';
import {leastRun} from '../../model/railway.js';
import {yes} from '../cnf/formula.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {countLeastStay, encodeLeastStay} from './dwell.js';

/** A fast train that comes out of the station, and not through it, stays on the track for the slots that it would have saved. */
function encodeRunsAfterStops(positions: PositionVariables): void {
	const {formula, railway, types} = positions;
	if (!railway.leastAfterStop.some(Boolean)) return;
	positions.forEachFollowing((train, slot, place, here) => {
		if (isStation(railway, place)) return;
		const track = trackOfPlace(railway, place);
		const stood = positions.at(train, slot - 1, railway.tracks[track].from);
		const end = slot + railway.leastAfterStop[track];
		for (let later = slot + leastRun(railway, types[train], track); later < end && positions.has(later); later++) {
			formula.add([-stood, -here, positions.at(train, later, place)]);
		}
	});
}

function countRunsAfterStops(census: Census): Size {
	const {railway, steps, overhang} = census;
	const ofOneTrain = sumOver([...railway.tracks.keys()], track => {
		const through = leastRun(railway, 'fast', track) - 1;
		const stopped = Math.max(through, railway.leastAfterStop[track] - 1);
		overhang.note(placeOfTrack(railway, track), steps, steps + stopped, 'fast');
		return onlyClauses(census.looksAhead(steps, stopped) - census.looksAhead(steps, through));
	});
	return times(census.model.fleet.fast, ofOneTrain);
}

/** A train that comes onto a track is still there in each slot of the running time. */
export function encodeRunningTime(positions: PositionVariables): void {
	encodeLeastStay(positions, place => !isStation(positions.railway, place), yes);
	encodeRunsAfterStops(positions);
}

export const countRunningTime = (census: Census): Size =>
	plus(
		countLeastStay(census, place => !isStation(census.railway, place)),
		countRunsAfterStops(census),
	);
