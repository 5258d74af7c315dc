// A GTFS feed of any size: a square grid of stations, with a line along every row and column.
import {strToU8, zipSync} from 'fflate';

const range = (count, make) => Array.from({length: count}, (_, k) => make(k));

const side = 17;
/** Seconds. */
const [opens, interval, hop, dwell] = [5 * 3600, 360, 150, 30];
const departuresADay = 180;

const lines = [
	...range(side, row => range(side, column => row * side + column)),
	...range(side, column => range(side, row => row * side + column)),
];
const directions = lines.flatMap((stops, route) => [stops, stops.toReversed()].map(calls => ({route, calls})));
const tripsADay = directions.length * departuresADay;

const twoDigits = value => String(Math.floor(value)).padStart(2, '0');
const clock = seconds => [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');

/** As in real feeds, size comes from listing the day's trips again for each of several dates. */
function tripOf(id) {
	const departure = Math.floor(id / directions.length) % departuresADay;
	const day = Math.floor(id / tripsADay);
	return {id, day, leaves: opens + departure * interval, ...directions[id % directions.length]};
}

const stopTimesOf = ({id, leaves, calls}) =>
	calls.map((stop, k) => {
		const arrives = leaves + k * (hop + dwell);
		return `t${id},${clock(arrives)},${clock(arrives + dwell)},s${stop},${k + 1}`;
	});

/** Every row once, far from its neighbours, because the step is a prime that does not divide their number. */
const scattered = rows => rows.map((_, k) => rows[(k * 15_485_863) % rows.length]);

/** The bytes of a zip with about this many stop times, which are grouped by trip unless `isShuffled`. */
export function generatedFeed(stopTimes, isShuffled) {
	const trips = range(Math.ceil(stopTimes / side), tripOf);
	const rows = trips.flatMap(stopTimesOf);
	const table = (header, body) => strToU8(`${header}\n${body.join('\n')}\n`);
	return zipSync({
		'agency.txt': table('agency_name,agency_url,agency_timezone', ['Grid,https://example.org,Etc/UTC']),
		'stops.txt': table(
			'stop_id,stop_name,stop_lat,stop_lon',
			range(side * side, k => `s${k},Station ${k + 1},${50 + Math.floor(k / side) / 50},${4 + (k % side) / 50}`),
		),
		'routes.txt': table(
			'route_id,route_short_name,route_type',
			lines.map((_, route) => `r${route},${route + 1},1`),
		),
		'calendar_dates.txt': table(
			'service_id,date,exception_type',
			range(trips.at(-1).day + 1, day => `d${day},202603${twoDigits(day + 2)},1`),
		),
		'trips.txt': table(
			'route_id,service_id,trip_id',
			trips.map(({id, day, route}) => `r${route},d${day},t${id}`),
		),
		'stop_times.txt': table(
			'trip_id,arrival_time,departure_time,stop_id,stop_sequence',
			isShuffled ? scattered(rows) : rows,
		),
	});
}
