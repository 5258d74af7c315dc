export type FeedPlan = {
	/** Kilometres east, or east and north, of some point. */
	stations: Record<string, number | [number, number]>;
	/** "A 0 B 3": stations with their minutes after 08:00, `3/5` for a stand, or `-` for no time. A trip may start with its "route:". */
	trips: string[];
	/** By route; 2 unless given. */
	types?: Record<string, number>;
};

function clock(minutes: string): string {
	if (minutes === '-') return '';
	const seconds = Math.round(+minutes * 60);
	const twoDigits = (number: number): string => String(Math.floor(number) % 60).padStart(2, '0');
	return `${8 + Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** An arrival and a departure. */
function times(word: string): string[] {
	const [arrival, departure = arrival] = word.split('/');
	return [clock(arrival), clock(departure)];
}

const table = (header: string, rows: readonly (readonly (string | number)[])[]): string =>
	`${[header, ...rows.map(row => row.join())].join('\n')}\n`;

/** The files of a GTFS feed. A stop's name is its id, less any digits at the end. */
export function feedFiles({stations, trips, types = {}}: FeedPlan): Record<string, string> {
	const plans = trips.map(trip => ({
		route: /^(\w+):/.exec(trip)?.[1] ?? 'main',
		words: trip.replace(/^\w+: /, '').split(' '),
	}));
	const stops = Object.entries(stations).map(([id, place]) => {
		const [east, north = 0] = [place].flat();
		return [id, id.replace(/\d+$/, ''), (north / 111.2).toFixed(6), (east / 111.2).toFixed(6)];
	});
	const stopTimes = plans.flatMap(({words}, t) =>
		words.flatMap((stop, k) => (k % 2 === 0 ? [[`t${t}`, ...times(words[k + 1]), stop, k]] : [])),
	);
	const routes = [...new Set(plans.map(({route}) => route))].map(route => [route, `Line ${route}`, types[route] ?? 2]);
	return {
		'routes.txt': table('route_id,route_long_name,route_type', routes),
		'trips.txt': table(
			'route_id,service_id,trip_id',
			plans.map(({route}, t) => [route, 'daily', `t${t}`]),
		),
		'stops.txt': table('stop_id,stop_name,stop_lat,stop_lon,parent_station', stops),
		'stop_times.txt': table(
			'trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type',
			stopTimes,
		),
	};
}
