import {stringify} from 'csv-stringify/sync';
import {strToU8, zipSync} from 'fflate';
import {capitalised, counted, sampled} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import type {Scenario} from '../../model/scenario.js';
import {clockTime, slotsInDay} from '../../model/time-words.js';
import {type Agency, type FeedStop, publishedRun, type Route} from '../../timetable/identity.js';
import {passengerTrips} from '../../timetable/rounds.js';
import {arrivalOf, departureOf, lastCall, type Solution, type Trip} from '../../timetable/timetable.js';
import {InputError, quoted} from '../text/input-error.js';
import {calendarTables, serviceId, serviceOf} from './gtfs-service.js';
import {agencyZone, ianaName} from './time-zone.js';

export type GtfsOptions = {readonly timeZone?: string; readonly today?: Date};

/** GTFS's `route_type` for a railway. */
const railType = 2;

export function requireCoordinates({stations}: Scenario): void {
	const lacking = stations
		.filter(({lat, passengers = true}) => passengers && lat === undefined)
		.map(({name}) => quoted(name));
	if (lacking.length === 0) return;
	throw new InputError(
		`GTFS needs the coordinates of every station; add lat and lon to ${counted(lacking.length, 'station')}: ${sampled(lacking, 5)}`,
	);
}

/** A row by its columns. A column that is undefined in every row is left out. */
type GtfsRow = Record<string, string | number | undefined>;

function tableText(rows: readonly GtfsRow[]): string {
	const columns = Object.keys(rows[0]).filter(column => rows.some(row => row[column] !== undefined));
	return stringify([...rows], {header: true, columns});
}

/** The route of trips that have none: one for each type of train. */
const plainRoute = (type: TrainType, agency: string): Route => ({
	id: type,
	shortName: capitalised(type),
	longName: '',
	type: railType,
	agency,
});

/** Gives each call its stop: the one that the feed lists for the trip there, or else one for the whole station. */
function stopFinder({scenario, timetable}: Solution): {stopsOf: (trip: Trip) => FeedStop[]; rows: () => GtfsRow[]} {
	const ofFeed = new Map(timetable.feed?.stops.map(stop => [stop.id, stop]));
	const own = scenario.stations.map(
		({name, lat, lon}, station): FeedStop => ({id: `station${station + 1}`, name, lat, lon, station}),
	);
	const used = new Set(
		timetable.feed ? ofFeed.values() : own.filter(({station}) => modelOf(scenario).railway.passengers[station]),
	);
	const stopsOf = ({calls, stops = []}: Trip): FeedStop[] => {
		let passed = 0;
		return calls.map(({station}) => {
			const index = stops.findIndex((id, k) => k >= passed && ofFeed.get(id)?.station === station);
			passed = Math.max(passed, index + 1);
			const stop = ofFeed.get(stops[index]) ?? own[station];
			used.add(stop);
			return stop;
		});
	};
	const parents = new Set([...ofFeed.values()].map(({parent}) => parent));
	const rowOf = ({id, name, parent, station, lat = own[station].lat, lon = own[station].lon}: FeedStop): GtfsRow => ({
		stop_id: id,
		stop_name: name,
		stop_lat: (lat ?? 0).toFixed(6),
		stop_lon: (lon ?? 0).toFixed(6),
		location_type: parents.has(id) ? 1 : undefined,
		parent_station: parent,
	});
	return {stopsOf, rows: () => [...used].map(rowOf)};
}

/** A trip in frequencies.txt runs many times under one id. */
function uniqueIds(): (wanted: string) => string {
	const [taken, repeats] = [new Set<string>(), new Map<string, number>()];
	return wanted => {
		let id = wanted;
		while (taken.has(id)) {
			repeats.set(wanted, (repeats.get(wanted) ?? 1) + 1);
			id = `${wanted}-${repeats.get(wanted)}`;
		}
		taken.add(id);
		return id;
	};
}

/** A feed with each train's trips as one block. A published timetable gets back what its own feed called things. */
export function gtfsZip(solution: Solution, {timeZone, today = new Date()}: GtfsOptions = {}): Uint8Array {
	const {scenario, timetable} = solution;
	requireCoordinates(scenario);
	const {clock, railway} = modelOf(scenario);
	const ownAgency: Agency = {id: 'railsat', name: scenario.name ?? 'railsat', url: '', timeZone: ''};
	const agencies = timetable.feed?.agencies.length ? timetable.feed.agencies : [ownAgency];
	const zone = agencyZone(timeZone ?? ianaName(agencies[0].timeZone));
	const service = serviceOf(solution, today, zone);
	const [stops, uniqueId] = [stopFinder(solution), uniqueIds()];
	const [routes, trips, stopTimes] = [new Map<string, Route>(), [] as GtfsRow[], [] as GtfsRow[]];
	for (const [t, worked] of service.tripsByTrain.entries()) {
		const {name, type} = timetable.blocks[t];
		const own = passengerTrips(railway, worked, service.hours);
		for (const [k, trip] of own.entries()) {
			const [route, run] = [trip.route ?? plainRoute(type, agencies[0].id), publishedRun(trip)];
			const id = uniqueId(run?.id ?? `train${t + 1}-${k + 1}`);
			const day = service.dayOf(trip);
			const time = (slot: number): string => clockTime(service.secondsAt(slot - day * slotsInDay(clock)));
			// When the cycle starts again another train may have this block, and set off before this one has arrived.
			const overruns = service.recurs && arrivalOf(trip) > service.days * slotsInDay(clock) + departureOf(own[0]);
			routes.set(route.id, route);
			trips.push({
				route_id: route.id,
				service_id: serviceId(day, service),
				trip_id: id,
				trip_headsign: trip.route ? trip.headsign : scenario.stations[lastCall(trip).station].name,
				trip_short_name: trip.route ? run?.name : `${name}-${k + 1}`,
				block_id: `train${t + 1}${overruns ? '-last' : ''}`,
			});
			for (const [s, stop] of stops.stopsOf(trip).entries()) {
				const {arrival, departure} = trip.calls[s];
				// The trips of a block may not overlap, so the stand between two of them belongs to neither.
				stopTimes.push({
					trip_id: id,
					arrival_time: time(s === 0 ? departure : arrival),
					departure_time: time(s === trip.calls.length - 1 ? arrival : departure),
					stop_id: stop.id,
					stop_sequence: s + 1,
				});
			}
		}
	}
	if (trips.length === 0)
		throw new InputError('GTFS needs a trip, and no train of this timetable calls at two stations');
	const agencyOf = ({agency}: Route): string => (agencies.find(({id}) => id === agency) ?? agencies[0]).id;
	const tables: Record<string, GtfsRow[]> = {
		agency: agencies.map(({id, name, url}) => ({
			agency_id: id,
			agency_name: name || ownAgency.name,
			agency_url: url || 'https://example.com/',
			agency_timezone: zone,
		})),
		stops: stops.rows(),
		routes: [...routes.values()].map(route => ({
			route_id: route.id,
			agency_id: agencyOf(route),
			route_short_name: route.shortName,
			route_long_name: route.longName || undefined,
			route_type: route.type,
			route_color: route.colour,
			route_text_color: route.textColour,
		})),
		trips,
		stop_times: stopTimes,
		...calendarTables(service),
	};
	return zipSync(
		Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`${name}.txt`, strToU8(tableText(rows))])),
	);
}
