import {nothing, plus, type Size, sizeOf, sumOver, times} from '../../answers/formula-size.js';
import {singleTrackRule} from '../../check/rules/single-track.js';
import {type Place, placeOfTrack} from '../../model/network.js';
import type {Literal} from '../cnf/formula.js';
import type {Census} from '../counting/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {countRoom, encodeRoom} from './room.js';
import {isStoppingFoldedIn} from './stopping.js';

/** A way to run through a station that takes a platform, for as long as the rule of its single track holds. */
type RunThrough = {readonly from: Place; readonly onto: Place; readonly guard: Literal};

function runsThroughOf(positions: PositionVariables, station: number): RunThrough[] {
	const {railway} = positions;
	return railway.entering[station].flatMap(cameBy =>
		railway.leaving[station].flatMap(leavesBy =>
			[cameBy, leavesBy]
				.filter(track => railway.singleTrack[track])
				.map(track => ({
					from: placeOfTrack(railway, cameBy),
					onto: placeOfTrack(railway, leavesBy),
					guard: positions.guard(singleTrackRule(railway, track)),
				})),
		),
	);
}

/** In each slot, at most as many trains stand in a station, or run through it on single track, as it has platforms. */
export function encodeCapacity(positions: PositionVariables): void {
	const {formula, railway, types} = positions;
	for (const station of railway.stations.keys()) {
		const runsThrough = runsThroughOf(positions, station);
		const takesPlatform = (train: number, slot: number): Literal => {
			const stands = positions.at(train, slot, station);
			const mustStop = isStoppingFoldedIn(positions) && !railway.runsThrough[types[train]][station];
			if (runsThrough.length === 0 || mustStop || !positions.has(slot + 1)) return stands;
			const takes = formula.variable();
			formula.describe?.(takes, {kind: 'platform', train, place: station, slot});
			formula.add([-stands, takes]);
			for (const {from, onto, guard} of runsThrough) {
				formula.add([-guard, -positions.at(train, slot, from), -positions.at(train, slot + 1, onto), takes]);
			}
			return takes;
		};
		encodeRoom(positions, station, slot => types.map((_, train) => takesPlatform(train, slot)));
	}
}

export function countCapacity(census: Census): Size {
	const {railway, style, trains, steps} = census;
	const single = (tracks: readonly number[]): number => tracks.filter(track => railway.singleTrack[track]).length;
	return sumOver(railway.stations.keys(), station => {
		if (trains <= railway.room[station]) return nothing;
		const [entering, leaving] = [railway.entering[station], railway.leaving[station]];
		const runsThrough = single(entering) * leaving.length + entering.length * single(leaving);
		const takingPlatforms = census.forEachTrain(type => {
			const mustStop = style === 'exact' && !railway.runsThrough[type][station];
			return runsThrough === 0 || mustStop ? nothing : times(steps, sizeOf(1, 1 + runsThrough));
		});
		return plus(takingPlatforms, countRoom(census, station));
	});
}
