import {type Network, type Place, placeOfTrack, trackAt} from '../../model/network.js';
import type {Positions} from '../positions.js';

/** Where a train that runs through stations or not may be, one slot after (`leaving`) or before (`entering`) each place. */
function neighbours(
	network: Network,
	side: 'leaving' | 'entering',
	runsThrough: (station: number) => boolean,
): Place[][] {
	const tracksAt = (station: number): Place[] => network[side][station].map(e => placeOfTrack(network, e));
	return Array.from({length: network.placeCount}, (_, place) => {
		const track = trackAt(network, place);
		if (!track) return [place, ...tracksAt(place)];
		const station = side === 'leaving' ? track.to : track.from;
		return [place, station, ...(runsThrough(station) ? tracksAt(station) : [])];
	});
}

/** A train stays, or moves on to an adjoining place. The compact style also says where it came from, which prunes sooner. */
export function encodeContinuity(positions: Positions, runsThrough: (train: number, station: number) => boolean): void {
	const {formula, network, scenario, style, types} = positions;
	const sides = style === 'literal' ? (['leaving'] as const) : (['leaving', 'entering'] as const);
	for (const side of sides) {
		const adjoining = types.map((_, train) => neighbours(network, side, station => runsThrough(train, station)));
		positions.forEachOpen((train, slot, place, here) => {
			const other = side === 'leaving' ? slot + 1 : slot - 1;
			if (other < 0 || other === scenario.timeSlots) return;
			formula.add([-here, ...adjoining[train][place].map(next => positions.at(train, other, next))]);
		});
	}
}
