import {fleetSize} from '../../model/fleet.js';
import {isStation, placeOfTrack} from '../../model/network.js';
import {crowdingFaults, nowhere} from './crowding.js';
import type {RuleDefinition} from './rule.js';

/** A track holds no more trains than it has room for. The two directions of a segment are different tracks. */
export const segment: RuleDefinition = {
	scope: 'traffic',
	check: (model, {trains}) =>
		crowdingFaults(
			model,
			trains.map(({name, places}) => ({
				name,
				places: places.map(place => (isStation(model.railway, place) ? nowhere : place)),
			})),
		),
	inForce: ({railway, fleet}) =>
		[...railway.tracks.keys()]
			.filter(track => railway.room[placeOfTrack(railway, track)] < fleetSize(fleet))
			.map(track => ({rule: 'segment', track})),
};
