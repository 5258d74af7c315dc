import * as z from 'zod/mini';
import {groupedBy} from '../../common/collections.js';
import type {Network} from '../../model/network.js';
import type {Train} from '../../model/positions.js';
import type {KnownTrip} from '../../timetable/cutting.js';
import {knownTripsOf} from '../../timetable/from-positions.js';
import type {FeedIdentity} from '../../timetable/identity.js';
import {feedRoutesOf, type Solution} from '../../timetable/timetable.js';
import {InputError, quoted, unprintable} from '../text/input-error.js';

// The keys of a saved timetable that say what the operator calls its routes, trips and stops. The positions say the rest.

const [text, optionalText] = [z.string(), z.optional(z.string())];
const colour = z.optional(z.string().check(z.regex(/^[\da-f]{6}$/i)));
const degrees = z.optional(z.number());

const route = z.object({
	id: text,
	shortName: text,
	longName: text,
	type: z.int(),
	agency: text,
	colour,
	textColour: colour,
});
const trip = z.object({
	train: text,
	route: text,
	headsign: optionalText,
	departure: z.int(),
	arrival: z.int(),
	runs: z.optional(z.array(z.object({id: text, name: optionalText, period: z.int()}))),
	stopIds: z.optional(z.array(text)),
});
const agency = z.object({id: text, name: text, url: text, timeZone: text});
const stop = z.object({id: text, name: text, lat: degrees, lon: degrees, parent: optionalText, station: text});

const identity = z.object({
	routes: z.optional(z.array(route)),
	trips: z.optional(z.array(trip)),
	feed: z.optional(z.object({agencies: z.array(agency), stops: z.array(stop)})),
});

/** Nothing for a timetable that a search has made. */
export function identityJson({scenario, timetable}: Solution): z.input<typeof identity> {
	const {blocks, feed} = timetable;
	const routes = feedRoutesOf(timetable);
	if (routes.length === 0) return {};
	const trips = blocks.flatMap(block =>
		knownTripsOf(block).map(({route, headsign, departure, arrival, runs, stops}) => ({
			train: block.name,
			route: route?.id ?? '',
			headsign,
			departure,
			arrival,
			runs: runs?.slice(),
			stopIds: stops?.slice(),
		})),
	);
	const stops = feed?.stops.map(own => ({...own, station: scenario.stations[own.station].name})) ?? [];
	return {routes, trips, feed: feed && {agencies: [...feed.agencies], stops}};
}

/** A feed's words are shown in the terminal, so a file must not bring control characters in with them. */
function hasUnprintable(value: unknown): boolean {
	if (typeof value === 'string') return value.search(unprintable) >= 0;
	return typeof value === 'object' && value !== null && Object.values(value).some(hasUnprintable);
}

/** `known` is by train. What names a train or a station that is not there is passed over, as the positions may have been edited. */
export function identityIn(
	json: Record<string, unknown>,
	{stationIndex}: Network,
	trains: readonly Train[],
	file: string,
): {known: KnownTrip[][]; feed?: FeedIdentity} {
	const refusal = (cause: string): InputError =>
		new InputError({file, message: `${cause}; without "routes", "trips" and "feed", the timetable opens unnamed`});
	const {data, error} = identity.safeParse(json);
	if (error) throw refusal(`${error.issues[0].path.join('.')} is missing, or not as railsat saves it`);
	if (hasUnprintable(data)) throw refusal('a name or an id holds control characters');
	const routes = new Map(data.routes?.map(own => [own.id, own]));
	const byTrain = groupedBy(data.trips ?? [], ({train}) => train);
	const knownTrip = ({train: _, route: id, stopIds, ...own}: z.output<typeof trip>): KnownTrip => {
		if (!routes.has(id)) throw refusal(`a trip has the route ${quoted(id)}, which is not among the routes`);
		return {...own, route: routes.get(id), stops: stopIds};
	};
	const known = trains.map(({name}) =>
		(byTrain.get(name) ?? []).map(knownTrip).sort((a, b) => a.departure - b.departure),
	);
	const stops = (data.feed?.stops ?? []).flatMap(own => {
		const station = stationIndex.get(own.station);
		return station === undefined ? [] : [{...own, station}];
	});
	return {known, feed: data.feed && {agencies: data.feed.agencies, stops}};
}
