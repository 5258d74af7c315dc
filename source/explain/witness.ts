import {operatingViolations} from '../model/checker.js';
import {networkOf, type Place, placeOfTrack} from '../model/network.js';
import {Quickest} from '../model/quickest.js';
import {fleetSize, type Scenario, trainTypes} from '../model/scenario.js';
import {timetableOf} from '../model/timetable.js';
import type {Demand} from '../model/windows.js';

/** The day of a train that does nothing but one journey, as quickly and as early as it can; undefined if that is too slow. */
function errand(scenario: Scenario, {from, to, window}: Demand): Place[] | undefined {
	const network = networkOf(scenario);
	const routes = new Quickest(scenario, {fast: scenario.trains.fast > 0, changes: 0}).from(from);
	if (routes.time[to] > Math.min(scenario.travelDuration, scenario.timeSlots - 1 - window)) return undefined;
	const places = new Array<Place>(window + 1).fill(from);
	for (const {track, before} of routes.hopsTo(to)) {
		const {from: station, minutes} = network.tracks[track];
		places.push(
			...new Array<Place>(before).fill(station),
			...new Array<Place>(minutes).fill(placeOfTrack(network, track)),
		);
	}
	return [...places, ...new Array<Place>(scenario.timeSlots - places.length).fill(to)];
}

/** Whether one demand, or none, is met by the obvious timetable: one train makes the journey and the rest stand aside. */
export function isPlainlyMet(scenario: Scenario, demands: readonly Demand[]): boolean {
	if (demands.length > Math.min(1, fleetSize(scenario))) return false;
	const moving = demands.map(demand => errand(scenario, demand));
	if (!moving.every(places => places !== undefined)) return false;
	const used = new Set(moving.flat());
	const platforms = scenario.stations.flatMap(({capacity}, station) =>
		new Array<Place>(capacity - Number(used.has(station))).fill(station),
	);
	const types = trainTypes(scenario);
	if (types.length > moving.length + platforms.length) return false;
	const rows = types.map((type, train) => ({
		type,
		places: moving[train] ?? new Array<Place>(scenario.timeSlots).fill(platforms[train - moving.length]),
	}));
	return operatingViolations(scenario, timetableOf(rows)).length === 0;
}
