import {fleetSize} from '../../model/fleet.js';
import {isStation, type Place, trackOfPlace} from '../../model/network.js';
import {successorsOf} from '../../model/positions.js';
import {type Railway, takesPlatformRunningThrough} from '../../model/railway.js';
import {crowdingFaults, nowhere} from './crowding.js';
import type {RuleDefinition} from './rule.js';

/** The station whose platform a train takes in a slot, given its place then and in the slot after. */
function platformTaken(railway: Railway, place: Place, after: Place | undefined): Place {
	if (isStation(railway, place)) return place;
	if (after === undefined || after === place || isStation(railway, after)) return nowhere;
	const [cameBy, leavesBy] = [trackOfPlace(railway, place), trackOfPlace(railway, after)];
	return takesPlatformRunningThrough(railway, cameBy, leavesBy) ? railway.tracks[cameBy].to : nowhere;
}

/**
 * A station holds no more trains than it has platforms. A train that runs through, off or onto single track, takes one
 * in its last slot before the station; so trains pass each other only where there are two.
 */
export const capacity: RuleDefinition = {
	scope: 'traffic',
	check(model, positions) {
		const {railway, clock} = model;
		const {trains} = positions;
		const successors = clock.repeats ? successorsOf(trains) : [];
		const holders = trains.map(({name, places}, train) => {
			const afterLast = trains[successors[train]]?.places[0];
			return {name, places: places.map((place, slot) => platformTaken(railway, place, places[slot + 1] ?? afterLast))};
		});
		return crowdingFaults(model, holders);
	},
	inForce: ({railway, fleet}) =>
		[...railway.stations.keys()]
			.filter(station => railway.room[station] < fleetSize(fleet))
			.map(station => ({rule: 'capacity', station})),
};
