import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import {type Place, placeOfTrack, type Track, trackOfPlace} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';

/** All that filling in a run knows of the network and its rules. The checker still has the last word. */
export type RunRules = {
	readonly segments: readonly Place[];
	readonly leaving: (station: number) => readonly Place[];
	readonly entering: (station: number) => readonly Place[];
	readonly endsOf: (segment: Place) => {readonly from: number; readonly to: number};
	readonly leastSlots: (segment: Place) => number;
	readonly mostSlots: (segment: Place) => number;
	readonly room: (segment: Place) => number;
	readonly mayRunThrough: (type: TrainType, station: number) => boolean;
};

export function runRulesOf(scenario: Scenario): RunRules {
	const {railway} = modelOf(scenario);
	const placesOf = (tracks: readonly number[]): Place[] => tracks.map(track => placeOfTrack(railway, track));
	const [leaving, entering] = [railway.leaving.map(placesOf), railway.entering.map(placesOf)];
	const trackOf = (segment: Place): Track => railway.tracks[trackOfPlace(railway, segment)];
	return {
		segments: leaving.flat(),
		leaving: station => leaving[station],
		entering: station => entering[station],
		endsOf: trackOf,
		leastSlots: segment => railway.leastStay.slow[segment],
		mostSlots: segment => railway.longestStay[segment],
		room: segment => railway.room[segment],
		mayRunThrough: (type, station) => railway.runsThrough[type][station],
	};
}
