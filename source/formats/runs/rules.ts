import {forGivenTrains, modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import {isStation, isTurn, type Place, placeOfTrack, trackOfPlace} from '../../model/network.js';
import {isBarredByJunction, takesPlatformRunningThrough} from '../../model/railway.js';
import type {Scenario} from '../../model/scenario.js';

/** All that filling in a run knows of the network and its rules. The checker still has the last word. */
export type RunRules = {
	/** How many slots the stop times cover. */
	readonly slots: number;
	readonly stations: number;
	readonly segments: readonly Place[];
	readonly leaving: (station: number) => readonly Place[];
	readonly entering: (station: number) => readonly Place[];
	readonly endsOf: (segment: Place) => {readonly from: number; readonly to: number};
	readonly leastSlots: (type: TrainType, segment: Place) => number;
	readonly mostSlots: (segment: Place) => number;
	readonly room: (place: Place) => number;
	/** For single track: the segment that shares its rails. */
	readonly oncoming: (place: Place) => Place | undefined;
	readonly mayRunThrough: (type: TrainType, station: number) => boolean;
	/** Whether the station between two segments lets a train take the one after the other, having stood so many slots. */
	readonly mayGoOn: (cameBy: Place, leavesBy: Place, stood: number) => boolean;
	/** Whether a train that runs through the station between two segments takes one of its platforms. */
	readonly takesPlatform: (cameBy: Place, leavesBy: Place) => boolean;
};

export function runRulesOf(scenario: Scenario, slots: number): RunRules {
	const {railway} = forGivenTrains(modelOf(scenario));
	const placesAlong = (tracks: readonly number[]): Place[] => tracks.map(track => placeOfTrack(railway, track));
	const [leaving, entering] = [railway.leaving.map(placesAlong), railway.entering.map(placesAlong)];
	const trackOf = (segment: Place): number => trackOfPlace(railway, segment);
	const oncoming = (place: Place): Place | undefined => {
		if (isStation(railway, place) || !railway.singleTrack[trackOf(place)]) return undefined;
		const back = railway.opposite[trackOf(place)];
		return back < 0 ? undefined : placeOfTrack(railway, back);
	};
	const mayGoOn = (cameBy: Place, leavesBy: Place, stood: number): boolean => {
		const [into, outOf] = [trackOf(cameBy), trackOf(leavesBy)];
		if (!isTurn(railway, into, outOf)) return !isBarredByJunction(railway, into, outOf);
		// Single track must be clear for a slot, even of the train itself.
		return stood >= Math.max(railway.turnRound[railway.tracks[into].to], railway.singleTrack[into] ? 1 : 0);
	};
	return {
		slots,
		stations: railway.stations.length,
		segments: leaving.flat(),
		leaving: station => leaving[station],
		entering: station => entering[station],
		endsOf: segment => railway.tracks[trackOf(segment)],
		leastSlots: (type, segment) => railway.leastStay[type][segment],
		mostSlots: segment => railway.longestStay[segment],
		room: place => railway.room[place],
		oncoming,
		mayRunThrough: (type, station) => railway.runsThrough[type][station],
		mayGoOn,
		takesPlatform: (cameBy, leavesBy) => takesPlatformRunningThrough(railway, trackOf(cameBy), trackOf(leavesBy)),
	};
}
