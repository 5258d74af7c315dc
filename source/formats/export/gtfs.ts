import {stringify} from 'csv-stringify/sync';
import {strToU8, zipSync} from 'fflate';
import {capitalised, counted, sampled} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import type {Solution} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {clockTime, secondOfDay} from '../../model/time-words.js';
import {slotsInDay} from '../../timetable/stops.js';
import {InputError, quoted} from '../text/input-error.js';
import {calendarTables, serviceId, type Table} from './gtfs-calendar.js';
import {arrivalOf, departureOf, workingsOf} from './gtfs-trips.js';
import {agencyZone} from './time-zone.js';

export type GtfsOptions = {readonly timeZone?: string; readonly today?: Date};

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

/** A feed with a route for each type of train, and each train's trips as one block. */
export function gtfsZip(solution: Solution, {timeZone, today = new Date()}: GtfsOptions = {}): Uint8Array {
	const {scenario, timetable} = solution;
	requireCoordinates(scenario);
	const zone = agencyZone(timeZone);
	const {clock, railway} = modelOf(scenario);
	const {cycle, trips: tripsByTrain} = workingsOf(solution);
	const dayLength = slotsInDay(clock);
	const trips: Table = [['route_id', 'service_id', 'trip_id', 'trip_headsign', 'trip_short_name', 'block_id']];
	const stopTimes: Table = [['trip_id', 'arrival_time', 'departure_time', 'stop_id', 'stop_sequence']];
	const types = new Set<string>();
	for (const [t, train] of timetable.trains.entries()) {
		for (const [k, stops] of tripsByTrain[t].entries()) {
			if (stops.length < 2) continue;
			const id = `train${t + 1}-${k + 1}`;
			const headsign = scenario.stations[stops[stops.length - 1].station].name;
			// Each 24 hours from slot 0 are a service day. A trip belongs to the one in which it leaves.
			const day = Math.floor(departureOf(stops) / dayLength);
			const time = (slot: number): string => clockTime(secondOfDay(clock, slot - day * dayLength));
			// When the cycle starts again another train may have this block, and set off before this one has arrived.
			const overruns = arrivalOf(stops) > cycle.days * dayLength + departureOf(tripsByTrain[t][0]);
			const block = `train${t + 1}${overruns ? '-last' : ''}`;
			types.add(train.type);
			trips.push([train.type, serviceId(day, cycle.days), id, headsign, `${train.name}-${k + 1}`, block]);
			for (const [s, {station, first, last}] of stops.entries()) {
				// The trips of a block may not overlap, so the stand between two of them belongs to neither.
				stopTimes.push([
					id,
					time(s === 0 ? last : first),
					time(s === stops.length - 1 ? first : last),
					`station${station + 1}`,
					s + 1,
				]);
			}
		}
	}
	if (types.size === 0) throw new InputError('GTFS needs a trip, and no train of this timetable calls at two stations');
	const tables: Record<string, Table> = {
		agency: [
			['agency_id', 'agency_name', 'agency_url', 'agency_timezone'],
			['railsat', scenario.name ?? 'railsat', 'https://example.com/', zone],
		],
		stops: [
			['stop_id', 'stop_name', 'stop_lat', 'stop_lon'],
			...scenario.stations
				.map(({name, lat = 0, lon = 0}, g) => [`station${g + 1}`, name, lat.toFixed(6), lon.toFixed(6)])
				.filter((_, g) => railway.passengers[g]),
		],
		routes: [
			['route_id', 'agency_id', 'route_short_name', 'route_type'],
			...[...types].map(type => [type, 'railsat', capitalised(type), railType]),
		],
		trips,
		stop_times: stopTimes,
		...calendarTables(cycle, today, zone),
	};
	return zipSync(
		Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`${name}.txt`, strToU8(stringify(rows))])),
	);
}
