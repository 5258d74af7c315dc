import {byType} from '../../model/fleet.js';
import {placeName, trackAt} from '../../model/network.js';
import {atMoment} from '../../model/time-words.js';
import {faultOf, type RuleDefinition} from './rule.js';

/** A train skips a station only if it is fast and the station small, or if the station has no passengers. */
export const stopping: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		const {train, before, place, first} = stay;
		const station = trackAt(railway, place)?.from;
		const runsThrough = station !== undefined && before && trackAt(railway, before.place)?.to === station;
		if (!runsThrough || railway.runsThrough[train.type][station]) return undefined;
		const why = train.type === 'slow' ? 'slow trains stop everywhere' : 'every train stops at a big station';
		return faultOf(stay, `runs through ${placeName(railway, station)} ${atMoment(clock, first)}; ${why}`, station);
	},
	inForce: () => [{rule: 'stopping'}],
	lift: (railway, kept) =>
		kept({rule: 'stopping'}) ? railway : {...railway, runsThrough: byType(() => railway.stations.map(() => true))},
};
