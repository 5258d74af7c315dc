import {networkOf, roomAt} from '../model/network.js';
import {usefulChanges} from '../model/quickest.js';
import {fleetSize, type Scenario} from '../model/scenario.js';
import {demandCount, windowsOf} from '../model/windows.js';
import {subsets} from './cardinality.js';
import type {Style} from './positions.js';

/** A long clause weighs as much memory as one short clause for this many literals. */
const literalsAClause = 12;

/** About how many clauses the operating rules take. */
export function movementSize(scenario: Scenario, style: Style): number {
	const network = networkOf(scenario);
	const {placeCount, tracks, stations} = network;
	const trains = fleetSize(scenario);
	let occupancy = 0;
	for (let place = 0; place < placeCount; place++) {
		const room = roomAt(network, place);
		const bySubsets = subsets(trains, room + 1);
		occupancy += style === 'literal' ? bySubsets : Math.min(bySubsets, (2 * room + 1) * trains);
	}
	const stays = tracks.reduce((sum, {minutes}) => sum + minutes, stations.length * scenario.timeWait);
	const places = style === 'literal' ? (placeCount * placeCount) / 2 + 3 * placeCount : 5 * placeCount;
	return scenario.timeSlots * (trains * (places + stays) + occupancy);
}

/** About how many clauses every demand together takes. */
export function serviceSize(scenario: Scenario, style: Style): number {
	const {stations, timeSlots, timeWindow, extensions} = scenario;
	const demands = demandCount(scenario);
	if (demands === 0) return 0;
	const trains = fleetSize(scenario);
	const limit = Math.min(scenario.travelDuration, timeSlots / 2);
	const departures = stations.length * (stations.length - 1) * (windowsOf(scenario).last + timeWindow);
	if (style === 'literal') {
		const chains = (extensions.nbChange * (stations.length - 2) * limit * limit) / 6;
		return departures * limit * (3 * trains + chains) + (demands * timeWindow * limit * trains) / literalsAClause;
	}
	const changes = usefulChanges(scenario);
	if (changes > 0) return demands * (timeWindow + limit) * trains * (3 + 2 * changes * stations.length);
	return departures * trains * (2 + limit / 2 / literalsAClause) + demands * (1 + timeWindow / literalsAClause);
}

/** Whether it is quicker to encode every demand compactly than to find out which ones matter. */
export const isServiceSmall = (scenario: Scenario): boolean => serviceSize(scenario, 'exact') <= 60_000;
