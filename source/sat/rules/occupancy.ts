import {isStation, type Network, type Place, roomAt} from '../../model/network.js';
import type {BlamedRule} from '../../model/outcome.js';
import {atMostByCounter, atMostBySubsets} from '../cardinality.js';
import type {Positions} from '../positions.js';

export const occupancyRule = (network: Network, place: Place): BlamedRule =>
	isStation(network, place)
		? {rule: 'capacity', station: place}
		: {rule: 'segment', track: place - network.stations.length};

/** Capacity and segment: no place holds more trains than it has room for. */
export function encodeOccupancy(positions: Positions): void {
	const {formula, network, scenario, types} = positions;
	const atMost = positions.style === 'literal' ? atMostBySubsets : atMostByCounter;
	for (let place = 0; place < network.placeCount; place++) {
		const room = roomAt(network, place);
		if (types.length <= room) continue;
		const guard = positions.guard(occupancyRule(network, place));
		for (let slot = 0; slot < scenario.timeSlots; slot++) {
			atMost(
				formula,
				types.map((_, train) => positions.at(train, slot, place)),
				room,
				guard,
			);
		}
	}
}
