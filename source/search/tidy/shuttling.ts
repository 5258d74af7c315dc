import {isStation, type Network, type Place} from '../../model/network.js';
import {staysOf} from '../../model/positions.js';

/** Standing in `station` from slot `first` to `last`, in place of whatever the train does then. */
export type Rest = {readonly station: Place; readonly first: number; readonly last: number};

/** The ways to take a round trip, or the first or last moves, out of a train's day; the longest first. */
export function restsFor(network: Network, places: readonly Place[]): Rest[] {
	const end = places.length - 1;
	const stays = staysOf(places);
	const stops = stays.filter(({place}) => isStation(network, place));
	if (stays.length === stops.length) return [];
	const rests: Rest[] = [...network.stations.keys()].map(station => ({station, first: 0, last: end}));
	for (const [k, {place: station, first, last}] of stops.entries()) {
		if (first > 0) rests.push({station, first: 0, last: first - 1});
		if (last < end) rests.push({station, first: last + 1, last: end});
		const returns = stops.slice(k + 1).filter(({place}) => place === station);
		for (const back of returns.slice(0, 2)) rests.push({station, first: last + 1, last: back.first - 1});
	}
	return rests.sort((a, b) => b.last - b.first - (a.last - a.first));
}
