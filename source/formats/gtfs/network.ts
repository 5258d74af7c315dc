import path from 'node:path';
import {branchesOf} from '../../model/branches.js';
import {counted} from '../../model/words.js';
import {Findings} from '../findings.js';
import {choosePart, deadEnds, type Link} from '../importing/sketch.js';
import {sampled} from '../text/sampled.js';
import type {Feed} from './feed.js';
import {servedPatterns} from './hops.js';
import {type Pattern, Patterns, pairKey} from './patterns.js';
import type {Course, FeedRailway, FeedTrip} from './railway.js';
import {chooseRoutes, readAgencies, readRoutes, routeName} from './routes.js';
import {limitTable} from './row-limit.js';
import {StationLimit} from './station-limit.js';
import {type FeedStation, nearMetres, Stations, usableName} from './stops.js';
import {Track} from './track.js';
import {readStopTimes, readTrips} from './trips.js';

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

const routeNames = (patterns: readonly Pattern[]): string[] => [
	...new Set(patterns.map(({route}) => routeName(route))),
];

/** Small where an express runs through, big where expresses call and none does; open where none comes. */
function expressSizes(patterns: readonly Pattern[], track: Track): Map<number, 'big' | 'small'> {
	const sizes = new Map<number, 'big' | 'small'>();
	for (const {stations, served} of patterns) {
		const way = track.wayOf(stations);
		const calls = new Set(stations.filter((_, k) => served[k]));
		const between = way.length - 2;
		const [omitted, passed] = [
			way.length - stations.length,
			way.slice(1, -1).filter(station => !calls.has(station)).length,
		];
		// A stopping train too may miss a halt or two, or list a station that is shut at that hour.
		if (passed === 0 || (omitted * 5 < between && passed * 3 < between)) continue;
		for (const station of way) sizes.set(station, calls.has(station) ? (sizes.get(station) ?? 'big') : 'small');
	}
	return sizes;
}

/** Stations of one name are told apart by a route that calls, or else by a number. */
function uniqueNames(
	stations: readonly FeedStation[],
	indexes: readonly number[],
	patterns: readonly Pattern[],
): string[] {
	const plain = indexes.map(index => stations[index].name);
	const taken = new Set(plain);
	return plain.map((name, k) => {
		if (plain.indexOf(name) === plain.lastIndexOf(name)) return name;
		const [route] = routeNames(patterns.filter(pattern => pattern.stations.includes(indexes[k])));
		let unique = `${name} (${usableName(route.slice(0, 30))})`;
		for (let number = 2; taken.has(unique); number++) unique = `${name} (${number})`;
		taken.add(unique);
		return unique;
	});
}

function linksOf(
	patterns: readonly Pattern[],
	track: Track,
	indexOf: ReadonlyMap<number, number>,
	findings: Findings,
): Link[] {
	const links = new Map<number, Link>();
	for (const way of patterns.map(({stations}) => track.wayOf(stations))) {
		for (let k = 1; k < way.length; k++) {
			const key = pairKey(way[k - 1], way[k]);
			const [from = 0, to = 0] = [indexOf.get(way[k - 1]), indexOf.get(way[k])];
			const known = links.get(key);
			const minutes = Math.max(1, Math.round((track.hops.get(key)?.seconds ?? 0) / 60) - 1);
			if (!known) links.set(key, {from, to, minutes, oneWay: true});
			else if (known.from !== from) links.set(key, {...known, oneWay: false});
		}
	}
	const stuck = new Set(deadEnds([...links.values()]));
	for (const _ of stuck)
		findings.note('used in one direction only made two-way, so that trains can come back.', 'track');
	return [...links.values()].map(link => (stuck.has(link) ? {...link, oneWay: false} : link));
}

/** The railway that a feed's trips run on. */
export async function readRailway(feed: Feed, options: ImportOptions): Promise<FeedRailway> {
	options.onProgress?.(0, 'Reading the feed');
	for (const table of [feed.files.routes, feed.files.stops, feed.files.trips]) await limitTable(table);
	const findings = new Findings();
	const routes = chooseRoutes(feed.path, await readRoutes(feed, findings), options.routes ?? [], findings);
	const stations = new Stations();
	await stations.read(feed, findings);
	const sink = new Patterns(stations.all);
	// Part 1 is the largest. Any other may be small enough, however large that one is.
	const limit = (options.part ?? 1) === 1 ? new StationLimit(feed.path) : undefined;
	await readStopTimes(feed, await readTrips(feed, routes, findings), {stations, findings, sink, limit});
	const {patterns: everyPattern, hops} = servedPatterns(sink, feed.path, findings);

	const within = (part: ReadonlySet<number>): Pattern[] =>
		everyPattern.filter(pattern => part.has(pattern.stations[0]));
	const label = (part: ReadonlySet<number>): string => {
		const [{stations: longest}] = within(part).sort((a, b) => b.stations.length - a.stations.length);
		const [first, last] = [longest[0], longest[longest.length - 1]].map(station => stations.all[station].name);
		return usableName(`${sampled(routeNames(within(part)), 6)} (${first} to ${last})`);
	};
	const part = choosePart(hops.values(), {file: feed.path, part: options.part, label});
	const patterns = within(part.stations);
	const found = [...part.stations];
	const track = new Track(stations.all, hops, patterns);
	const placesOf = (order: number[]) => new Map(order.map((station, k) => [station, k]));
	const unordered = linksOf(patterns, track, placesOf(found), new Findings());
	const indexes = [...new Set(branchesOf(found.length, unordered).flat())].map(k => found[k]);
	const places = placesOf(indexes);
	const links = linksOf(patterns, track, places, findings);
	const secondsOf = (a: number, b: number): number => hops.get(pairKey(a, b))?.seconds ?? 0;
	const trips = sink.trips.flatMap(({trip, stops}): FeedTrip[] => {
		const timed = stops.filter(({station, arrival}) => places.has(station) && arrival !== undefined);
		const listed = stops
			.slice(stops.indexOf(timed[0]), stops.indexOf(timed[timed.length - 1]) + 1)
			.filter(({station}) => places.has(station));
		if (timed.length < 2) return [];
		const way = track.wayOf(listed.map(({station}) => station));
		let next = 0;
		const rows = way.map(station => (listed[next]?.station === station ? listed[next++] : undefined));
		const start = timed[0].departure ?? 0;
		const along = [0];
		for (let k = 1; k < way.length; k++) along.push(along[k - 1] + (secondsOf(way[k - 1], way[k]) || 1));
		const offsets = rows.flatMap((row, k) => {
			if (row?.arrival !== undefined) return [row.arrival - start, (row.departure ?? 0) - start];
			const before = rows.findLastIndex((other, j) => j < k && other?.arrival !== undefined);
			const after = rows.findIndex((other, j) => j > k && other?.arrival !== undefined);
			const [left, came] = [rows[before]?.departure ?? 0, rows[after]?.arrival ?? 0];
			const time = Math.round(left + ((came - left) * (along[k] - along[before])) / (along[after] - along[before]));
			return [time - start, time - start];
		});
		const course: Course = {
			route: trip.route,
			stations: way.map(station => places.get(station) ?? 0),
			stops: rows.map(row => row?.served ?? false),
			timed: rows.map(row => row?.arrival !== undefined),
			isExpress: rows.filter(row => !row?.served).length * 5 >= Math.max(1, way.length - 2),
		};
		return [{...trip, course, start, offsets}];
	});
	const sizes = expressSizes(patterns, track);
	const names = uniqueNames(stations.all, indexes, patterns);
	const agencies = sampled(
		await readAgencies(
			feed,
			patterns.map(({route}) => route),
			findings,
		),
		3,
	);
	const file = path.basename(path.resolve(feed.path));

	const assumptions = [
		...part.notes,
		`Routes taken, on all their days of service: ${sampled(routeNames(patterns))}.`,
		`Platforms are one station if they share a parent station, or a name within ${nearMetres} m.`,
		track.expressHops > 0 &&
			`Left out as running past other stations, not on track of their own: ${counted(track.expressHops, 'express hop')}.`,
		'The minutes of a segment are the median time from one station to the next, less the minute that the model spends in the station, and at least 1.',
		sink.hasEstimates && 'Where stop times are empty, the time between timed stops is shared by distance.',
		sizes.size > 0
			? 'A station is big if the expresses that come there all call, or, where none comes, if it is a junction or an end.'
			: 'There are no expresses, so junctions and ends are the big stations.',
		...findings.notes,
	].filter(text => text !== false);
	return {
		name: usableName(agencies) || usableName(file),
		source: `the GTFS feed ${file}${agencies && `, of ${agencies}`}`,
		stations: indexes.map((station, k) => ({
			name: names[k],
			lat: stations.all[station].lat,
			lon: stations.all[station].lon,
			size: sizes.get(station),
			dwell: 0,
		})),
		tracks: links.flatMap(({from, to, oneWay}) => {
			const seconds = secondsOf(indexes[from], indexes[to]);
			return oneWay
				? [{from, to, seconds}]
				: [
						{from, to, seconds},
						{from: to, to: from, seconds},
					];
		}),
		trips,
		assumptions,
		warnings: [],
	};
}
