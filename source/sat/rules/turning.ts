import {nothing, onlyClauses, type Size, sumOver} from '../../answers/formula-size.js';
import {placeOfTrack} from '../../model/network.js';
import {type Literal, yes} from '../cnf/formula.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {barMoves, countBarredMoves} from './junction.js';

/** For each stay that is too short: not on the track, then that long in the station, and then on the way back. */
function encodeTurnRound(positions: PositionVariables, track: number, turnRound: number, guard: Literal): void {
	const {formula, railway} = positions;
	const [there, back] = [track, railway.opposite[track]].map(e => placeOfTrack(railway, e));
	const station = railway.tracks[track].to;
	positions.forEachSlot((train, slot) => {
		const soFar = [-guard, -positions.at(train, slot, there)];
		for (let later = slot + 1; later <= slot + turnRound && positions.has(later) && !soFar.includes(yes); later++) {
			formula.add([...soFar, -positions.at(train, later, back)]);
			soFar.push(-positions.at(train, later, station));
		}
	});
}

/** A train does not go back the way it came where none can turn, nor sooner than the turn-round time elsewhere. */
export function encodeTurning(positions: PositionVariables): void {
	const {tracks, opposite, turnRound} = positions.railway;
	for (const [track, {to: station}] of tracks.entries()) {
		if (turnRound[station] === 0 || opposite[track] < 0) continue;
		const guard = positions.guard({rule: 'turning', station});
		if (Number.isFinite(turnRound[station])) encodeTurnRound(positions, track, turnRound[station], guard);
		else barMoves(positions, track, [opposite[track]], guard);
	}
}

export function countTurning(census: Census): Size {
	const {railway, trains, slots, overhang} = census;
	return sumOver(railway.tracks.entries(), ([track, {to: station}]) => {
		const [turnRound, back] = [railway.turnRound[station], railway.opposite[track]];
		if (turnRound === 0 || back < 0) return nothing;
		if (!Number.isFinite(turnRound)) return countBarredMoves(census, 1);
		for (const place of [station, placeOfTrack(railway, back)]) overhang.note(place, slots, slots - 1 + turnRound);
		return onlyClauses(trains * census.looksAhead(slots, turnRound));
	});
}
