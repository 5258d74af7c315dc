import {nothing, plus, type Size, sizeOf, sumOver, times} from '../../answers/formula-size.js';
import {roomRule} from '../../check/rules/crowding.js';
import {singleTrackRule} from '../../check/rules/single-track.js';
import {type Place, placeOfTrack} from '../../model/network.js';
import {atMostIn} from '../cnf/cardinality.js';
import type {Literal} from '../cnf/formula.js';
import {atMostSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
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
