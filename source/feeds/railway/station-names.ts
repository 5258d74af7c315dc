import {type FeedStation, usableName} from '../../formats/gtfs/stops.js';
import {routeName} from '../../timetable/identity.js';
import {type Pattern, stationsOf} from './patterns.js';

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
