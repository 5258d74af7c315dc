import {fleetSize} from '../fleet.js';
import {isStation} from '../network.js';
import {crowdingFaults, nowhere} from './crowding.js';
import type {RuleDefinition} from './rule.js';

/** A station holds no more trains than it has platforms. */
export const capacity: RuleDefinition = {
	scope: 'traffic',
	check: ({railway}, {trains}) =>
		crowdingFaults(
			railway,
			trains.map(({name, places}) => ({
				name,
				places: places.map(place => (isStation(railway, place) ? place : nowhere)),
			})),
		),
	inForce: ({railway, fleet}) =>
		[...railway.stations.keys()]
			.filter(station => railway.room[station] < fleetSize(fleet))
			.map(station => ({rule: 'capacity', station})),
};
