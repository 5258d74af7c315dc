import {networkOf, type Place, placeOfTrack, roomAt, type Track} from '../../model/network.js';
import {longestRun, type Scenario, type TrainType} from '../../model/scenario.js';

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
	const network = networkOf(scenario);
	const placesOf = (tracks: readonly number[]): Place[] => tracks.map(track => placeOfTrack(network, track));
	const [leaving, entering] = [network.leaving.map(placesOf), network.entering.map(placesOf)];
	const trackOf = (segment: Place): Track => network.tracks[segment - network.stations.length];
	return {
		segments: leaving.flat(),
		leaving: station => leaving[station],
		entering: station => entering[station],
		endsOf: trackOf,
		leastSlots: segment => trackOf(segment).minutes,
		mostSlots: segment => longestRun(scenario, trackOf(segment).minutes),
		room: segment => roomAt(network, segment),
		mayRunThrough: (type, station) => type === 'fast' && network.stations[station].size === 'small',
	};
}
