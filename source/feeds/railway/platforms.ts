import {type FeedStation, type Stations, usableName} from '../../formats/gtfs/stops.js';
import {nameKey} from '../../formats/text/spelling.js';
import {metresBetween} from '../../model/geography.js';
import {routeName} from '../../timetable/identity.js';
import {type Pattern, stationsOf} from './patterns.js';

/** How far apart platforms of different names may be: with a route or a first word in common, and with both. */
const [adjoining, close] = [50, 150];
const metresInDegree = 111_000;

/** The whole words that two names start with. */
function sharedStart(one: string, other: string): string {
	const [words, others] = [one.split(' '), other.split(' ')];
	const differs = words.findIndex((word, k) => nameKey(word) !== nameKey(others[k] ?? ''));
	return (differs < 0 ? one : words.slice(0, differs).join(' ')).replace(/(\s+(at|and))?[\s&@/,(:–-]*$/, '');
}

const overlap = <Item>(one: ReadonlySet<Item>, other: ReadonlySet<Item>): boolean =>
	[...one].some(item => other.has(item));

type Platform = {readonly index: number; readonly station: FeedStation; readonly callers: Set<Pattern>};

function areOneStation(a: Platform, b: Platform): boolean {
	const metres = metresBetween(a.station, b.station) ?? Number.POSITIVE_INFINITY;
	// A train that calls at both shows them to be two, however near.
	if (metres > close || (a.station.isParent && b.station.isParent) || overlap(a.callers, b.callers)) return false;
	const [routes, otherRoutes] = [a, b].map(({callers}) => new Set([...callers].map(({route}) => route)));
	const signs = [overlap(routes, otherRoutes), sharedStart(a.station.name, b.station.name) !== ''];
	return metres <= adjoining ? signs.includes(true) : !signs.includes(false);
}

/** Makes one station of neighbouring platforms whose names differ, as they do on two sides of a street. */
export function joinPlatforms(patterns: readonly Pattern[], stations: Stations): Pattern[] {
	const platforms = stations.all.map((station, index): Platform => ({index, station, callers: new Set()}));
	const stacked = new Set<Platform>();
	for (const pattern of patterns) {
		const own = stationsOf(pattern).map(station => platforms[station]);
		for (const [k, platform] of own.entries()) {
			platform.callers.add(pattern);
			// Where one call follows another on the very same spot, the coordinates are only placeholders.
			if (k > 0 && metresBetween(own[k - 1].station, platform.station) === 0) stacked.add(platform).add(own[k - 1]);
		}
	}
	const latitude = ({station}: Platform): number => station.lat ?? 0;
	const northward = platforms
		.filter(platform => platform.callers.size > 0 && platform.station.lat !== undefined && !stacked.has(platform))
		.sort((a, b) => latitude(a) - latitude(b));
	const joinedTo = new Map<number, number>();
	for (const [k, kept] of northward.entries()) {
		if (joinedTo.has(kept.index)) continue;
		for (let j = k + 1; j < northward.length; j++) {
			const other = northward[j];
			if (latitude(other) - latitude(kept) > close / metresInDegree) break;
			if (joinedTo.has(other.index) || !areOneStation(kept, other)) continue;
			joinedTo.set(other.index, kept.index);
			for (const pattern of other.callers) kept.callers.add(pattern);
			kept.station.name = sharedStart(kept.station.name, other.station.name) || kept.station.name;
			kept.station.isParent ||= other.station.isParent;
			stations.renamed.add(kept.station);
		}
	}
	if (joinedTo.size === 0) return [...patterns];
	for (const [k, stop] of stations.used.entries())
		stations.used[k] = {...stop, station: joinedTo.get(stop.station) ?? stop.station};
	return patterns.map(pattern => ({
		...pattern,
		stops: pattern.stops.map(stop => ({...stop, station: joinedTo.get(stop.station) ?? stop.station})),
	}));
}

export const routeNames = (patterns: readonly Pattern[]): string[] => [
	...new Set(patterns.map(({route}) => routeName(route))),
];

/** Stations of one name are told apart by a route that calls, or else by a number. */
export function uniqueNames(
	stations: readonly FeedStation[],
	indexes: readonly number[],
	patterns: readonly Pattern[],
): string[] {
	const plain = indexes.map(index => stations[index].name);
	const taken = new Set(plain);
	return plain.map((name, k) => {
		if (plain.indexOf(name) === plain.lastIndexOf(name)) return name;
		const [route] = routeNames(patterns.filter(pattern => stationsOf(pattern).includes(indexes[k])));
		let unique = `${name} (${usableName(route.slice(0, 30))})`;
		for (let number = 2; taken.has(unique); number++) unique = `${name} (${number})`;
		taken.add(unique);
		return unique;
	});
}
