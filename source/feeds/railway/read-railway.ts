import path from 'node:path';
import {counted, sampled} from '../../common/words.js';
import type {Feed} from '../../formats/gtfs/feed.js';
import {chooseRoutes, readAgencies, readRoutes} from '../../formats/gtfs/routes.js';
import {limitTable} from '../../formats/gtfs/row-limit.js';
import {readShapes} from '../../formats/gtfs/shapes.js';
import {readStopTimes, StationLimit} from '../../formats/gtfs/stop-times.js';
import {nearMetres, Stations, usableName} from '../../formats/gtfs/stops.js';
import {readTrips} from '../../formats/gtfs/trips.js';
import {Findings} from '../../formats/text/findings.js';
import {InputError} from '../../formats/text/input-error.js';
import {branchesOf} from '../../model/branches.js';
import {choosePart} from '../sketch/sketch.js';
import {type Hop, hopsOf, servedPatterns} from './hops.js';
import {layTrips} from './laying.js';
import {mendLongHops} from './long-hops.js';
import {type Pattern, Patterns, stationsOf} from './patterns.js';
import {joinPlatforms, routeNames, uniqueNames} from './platforms.js';
import type {FeedRailway} from './railway.js';
import {ridesOf, sizesOf, tracksOf, usualStops} from './running-times.js';
import {TrackFinder} from './track.js';

export type ImportOptions = {
	routes?: readonly string[];
	part?: number;
	/** Follow the operator's own service, in slots as short as that needs. */
	asRun?: boolean;
	/** Mark as single track the stretches where opposing trains never meet. */
	singleTrack?: boolean;
	/** `share` rises from 0 to 1; `what` names the step, such as "Reading stop_times.txt". */
	onProgress?: (share: number, what: string) => void;
};

/** The sound trips of the chosen routes. */
async function readPatterns(
	feed: Feed,
	stations: Stations,
	options: ImportOptions,
	findings: Findings,
): Promise<Pattern[]> {
	const {onProgress} = options;
	onProgress?.(0, 'Reading routes, stops and trips');
	for (const table of [feed.files.routes, feed.files.stops, feed.files.trips]) await limitTable(table);
	const all = await readRoutes(feed, findings);
	const chosen = chooseRoutes(feed.path, all, options.routes ?? [], findings);
	await stations.read(feed, findings);
	const trips = await readTrips(feed, {all, chosen}, findings);
	const sink = new Patterns(stations.all, feed.files.stop_times);
	// Part 1 is the largest. Any other may be small enough, however large that one is.
	const limit = (options.part ?? 1) === 1 ? new StationLimit(feed.path) : undefined;
	const onShare = (share: number): void => onProgress?.(0.05 + 0.75 * share, 'Reading stop_times.txt');
	await readStopTimes(feed, trips, {stations, findings, sink, limit, onShare});
	const mended = mendLongHops(joinPlatforms(sink.all, stations), stations.all, sink.faults);
	sink.faults.report(findings);
	const patterns = servedPatterns(mended, findings);
	if (patterns.length > 0) return patterns;
	const none = {file: feed.path, message: 'no trip of the chosen routes calls at two stations'};
	throw new InputError([none, ...findings.warnings.map(message => ({message}))]);
}

/** The patterns of the only part of the network, or of the chosen one. */
function partOf(
	all: readonly Pattern[],
	hops: Iterable<Hop>,
	stations: Stations,
	choice: {file: string; part?: number},
) {
	const within = (part: ReadonlySet<number>): Pattern[] => all.filter(({stops}) => part.has(stops[0].station));
	const label = (part: ReadonlySet<number>): string => {
		const [{stops}] = within(part).sort((a, b) => b.stops.length - a.stops.length);
		const [first, last] = [stops[0], stops[stops.length - 1]].map(({station}) => stations.all[station].name);
		return usableName(`${sampled(routeNames(within(part)), 6)} (${first} to ${last})`);
	};
	const part = choosePart(hops, {...choice, label});
	return {patterns: within(part.stations), notes: part.notes};
}

/** The stations of some ways, in the order of the line. */
function inLineOrder(ways: readonly (readonly number[])[]): number[] {
	const found = [...new Set(ways.flat())];
	const places = new Map(found.map((station, k) => [station, k]));
	const links = ways.flatMap(way =>
		way.slice(1).map((station, k) => ({from: places.get(way[k]) ?? 0, to: places.get(station) ?? 0})),
	);
	return [...new Set(branchesOf(found.length, links).flat())].map(k => found[k]);
}

/** The railway that a feed's trips run on, with those trips. */
export async function readRailway(feed: Feed, options: ImportOptions): Promise<FeedRailway> {
	const findings = new Findings();
	const stations = new Stations();
	const everyPattern = await readPatterns(feed, stations, options, findings);
	options.onProgress?.(0.85, 'Laying the trips on the track');
	const hops = hopsOf(everyPattern);
	const {patterns, notes} = partOf(everyPattern, hops.values(), stations, {file: feed.path, part: options.part});
	const calls = patterns.map(stationsOf);
	const byTimes = new TrackFinder(stations.all, hops, calls);
	const shapes = await readShapes(feed, byTimes.shapesWanted, findings);
	const track = shapes.size > 0 ? new TrackFinder(stations.all, hops, calls, shapes) : byTimes;
	const order = inLineOrder(calls.map(stops => track.wayOf(stops)));
	const indexOf = new Map(order.map((station, k) => [station, k]));
	const trips = patterns.flatMap(pattern => layTrips(pattern, track, indexOf));
	const tracks = tracksOf(trips, findings);
	const [names, dwellAt, sizeOf] = [
		uniqueNames(stations.all, order, patterns),
		usualStops(ridesOf(trips)),
		sizesOf(trips),
	];
	const routes = patterns.map(({route}) => route);
	const agencies = await readAgencies(feed, routes, findings);
	const operators = sampled([...new Set(agencies.map(({name}) => name))].filter(Boolean), 3);
	const file = path.basename(path.resolve(feed.path));
	const renamed = names.filter((_, k) => stations.renamed.has(stations.all[order[k]]));

	const assumptions = [
		...notes,
		`Routes taken, on all their days of service: ${sampled(routeNames(patterns))}.`,
		`Platforms are one station if they share a parent station, or a name within ${nearMetres} m.`,
		renamed.length > 0 && `Platforms with different names were joined at ${sampled(renamed)}.`,
		track.expressHops > 0 &&
			`Laid over the stations that they run past, not on track of their own: ${counted(track.expressHops, 'express hop')}.`,
		patterns.some(({stops}) => stops.some(({timed}) => !timed)) &&
			'Where stop times are empty, the time between timed stops is shared by distance.',
		...findings.notes,
	].filter(text => text !== false);
	return {
		name: usableName(operators) || usableName(file),
		source: `the GTFS feed ${file}${operators && `, of ${operators}`}`,
		stations: order.map((station, k) => {
			const {lat, lon} = stations.all[station];
			return {name: names[k], lat, lon, size: sizeOf(k), dwell: dwellAt(k)};
		}),
		tracks,
		trips,
		agencies,
		stops: stations.used.map(stop => ({...stop, station: indexOf.get(stop.station) ?? -1})),
		assumptions,
		warnings: findings.warnings,
	};
}
