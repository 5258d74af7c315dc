import {operatingViolations} from '../check/checker.js';
import {type Demand, deadlineOf} from '../model/demands.js';
import {fleetSize, quickestType, trainTypes} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {type Place, placeOfTrack} from '../model/network.js';
import {positionsOf} from '../model/positions.js';
import {aboard, Quickest} from '../model/quickest.js';

/** The day of a train that does nothing but one journey, as quickly and as early as it can; undefined if that is too slow. */
function errand(model: Model, demand: Demand): Place[] | undefined {
	const {from, to, window} = demand;
	const {railway, clock} = model;
	const quickest = new Quickest(model, aboard(quickestType(model.fleet)));
	const routes = quickest.from(from);
	if (window + routes.time[to] > deadlineOf(model, demand, window)) return undefined;
	const places = new Array<Place>(window + 1).fill(from);
	for (const {track, before} of routes.hopsTo(to)) {
		places.push(
			...new Array<Place>(before).fill(railway.tracks[track].from),
			...new Array<Place>(quickest.over(track)).fill(placeOfTrack(railway, track)),
		);
	}
	return [...places, ...new Array<Place>(clock.slots - places.length).fill(to)];
}

/** Whether one demand, or none, is met by the obvious timetable: one train makes the journey and the rest stand aside. */
export function isPlainlyMet(model: Model, demands: readonly Demand[]): boolean {
	// In a timetable that repeats, the one train would also have to come back.
	const {repeats} = model.clock;
	if (demands.length > Math.min(repeats ? 0 : 1, fleetSize(model.fleet))) return false;
	const moving = demands.map(demand => errand(model, demand));
	if (!moving.every(places => places !== undefined)) return false;
	const used = new Set(moving.flat());
	const platforms = model.railway.stations.flatMap((_, station) =>
		new Array<Place>(model.railway.room[station] - Number(used.has(station))).fill(station),
	);
	const types = trainTypes(model.fleet);
	if (types.length > moving.length + platforms.length) return false;
	const rows = types.map((type, train) => ({
		type,
		nextRow: repeats ? train : undefined,
		places: moving[train] ?? new Array<Place>(model.clock.slots).fill(platforms[train - moving.length]),
	}));
	return operatingViolations(model, positionsOf(rows)).length === 0;
}
