import {type Network, type Place, placeName, trackAt} from '../../model/network.js';
import {atMoment} from '../../model/time-words.js';
import {faultOf, type RuleDefinition} from './rule.js';

/** Whether the second place begins where the first ends. */
const adjoins = (network: Network, first: Place, second: Place): boolean =>
	(trackAt(network, first)?.to ?? first) === (trackAt(network, second)?.from ?? second);

/** A train leaves a station by a track out of it, and a track for the station at its end or a track out of that. */
export const continuity: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		const {before, place, first} = stay;
		if (!before || adjoins(railway, before.place, place)) return undefined;
		return faultOf(
			stay,
			`jumps from ${placeName(railway, before.place)} to ${placeName(railway, place)} ${atMoment(clock, first)}`,
		);
	},
};
