import {usableName} from '../../formats/gtfs/stops.js';
import {printable} from '../../formats/text/input-error.js';
import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import {named} from '../../model/positions.js';
import {knownTripsOf, tripsFrom} from '../../timetable/from-positions.js';
import type {FeedIdentity, TripIdentity} from '../../timetable/identity.js';
import {tripsByBlock} from '../../timetable/rounds.js';
import {type Call, laterCall, type Timetable, type Trip} from '../../timetable/timetable.js';
import {placesOn} from '../../timetable/to-positions.js';
import type {FeedRailway, FeedRun} from '../railway/railway.js';
import type {Outline} from './outline.js';
import type {Correspondence} from './repetition.js';
import {type Chain, typeOfChain} from './roster.js';
import {dutyDeparture} from './turns.js';

/** A feed's text as a saved timetable can hold it; undefined for none. */
const wordsIn = (text: string): string | undefined => usableName(text) || undefined;

/** `periods` is how many later than the run itself a train of the round makes it. */
function identityOf(
	{stops}: FeedRailway,
	run: FeedRun,
	periods: number,
	correspondence?: Correspondence,
): TripIdentity {
	const {route, headsign, stopsUsed} = run.trip;
	const standsFor = correspondence?.pairs.filter(({model}) => model === run) ?? [{run, later: 0}];
	const runs = standsFor.map(({run: {trip}, later}) => ({
		id: printable(trip.id),
		name: wordsIn(trip.name),
		period: later / (correspondence?.period ?? 1) - periods,
	}));
	const [id, shortName, longName, agency] = [route.id, route.shortName, route.longName, route.agency].map(printable);
	return {
		route: {...route, id, shortName, longName, agency},
		headsign: wordsIn(headsign),
		runs: runs.sort((a, b) => a.period - b.period),
		stops: stopsUsed.map(stop => printable(stops[stop].id)),
	};
}

/** A chain's calls, cut where one run of the feed ends and the next begins. */
function tripsOf(
	railway: FeedRailway,
	{roster}: Outline,
	{duties}: Chain,
	calls: readonly Call[],
	correspondence?: Correspondence,
): Trip[] {
	let start = 0;
	return duties.flatMap(duty => {
		const periods = roster.period ? (calls[start].departure - dutyDeparture(duty)) / roster.period : 0;
		return duty.runs.map(run => {
			const own = calls.slice(start, start + run.trip.course.stations.length);
			start += own.length - 1;
			return {...identityOf(railway, run, periods, correspondence), calls: own};
		});
	});
}

/** The stops that the trips list and their parents, on the scenario's stations. */
function feedOf({agencies, stops}: FeedRailway, {roster, placeOf}: Outline): FeedIdentity {
	const listed = new Set(
		roster.duties.flatMap(({runs}) => runs.flatMap(({trip}) => trip.stopsUsed.map(k => stops[k]))),
	);
	const parents = new Set([...listed].map(({parent}) => parent));
	return {
		agencies: agencies.map(agency => {
			const [id, name, url, timeZone] = [agency.id, agency.name, agency.url, agency.timeZone].map(printable);
			return {id, name, url, timeZone};
		}),
		stops: stops.flatMap(stop => {
			const station = placeOf.get(stop.station);
			if (station === undefined || !(listed.has(stop) || parents.has(stop.id))) return [];
			return [{...stop, id: printable(stop.id), parent: stop.parent && printable(stop.parent), station}];
		}),
	};
}

/** The roster's trips and blocks, each trip with what the feed calls it. */
export function timetableOf(railway: FeedRailway, outline: Outline, correspondence?: Correspondence): Timetable {
	const {roster, scenario, placeOf} = outline;
	const model = modelOf(scenario);
	const {slots, repeats} = model.clock;
	const rows: {type: TrainType; trips: Trip[]; nextRow?: number}[] = [];
	for (const chain of roster.chains) {
		const type = typeOfChain(roster, chain);
		const calls = chain.stands.map(call => ({...call, station: placeOf.get(call.station) ?? -1}));
		const last = calls.length - 1;
		if (repeats) {
			calls[0] = laterCall(calls[last], -chain.trains * slots);
			const [leader, byBlock] = [
				rows.length,
				tripsByBlock(tripsOf(railway, outline, chain, calls, correspondence), chain.trains, slots),
			];
			rows.push(...byBlock.map((trips, k) => ({type, trips, nextRow: leader + ((k + 1) % chain.trains)})));
		} else {
			// There are no depots, so a train stands before its first trip and after its last.
			calls[0] = {...calls[0], arrival: Math.min(0, calls[0].arrival)};
			calls[last] = {...calls[last], departure: Math.max(slots, calls[last].departure)};
			rows.push({type, trips: tripsOf(railway, outline, chain, calls)});
		}
	}
	const whole: Timetable = {slots, repeats, blocks: named(rows)};
	// What runs outside the hours is cut off, just as it is when the saved positions are read.
	const inHours = repeats ? whole : tripsFrom(model, placesOn(model.railway, whole), whole.blocks.map(knownTripsOf));
	return {...inHours, feed: feedOf(railway, outline)};
}
