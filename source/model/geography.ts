export type Located = {readonly lat?: number; readonly lon?: number};

/** Metres. */
const earthRadius = 6_371_000;

/** As the crow flies; undefined unless both have coordinates. */
export function metresBetween(a: Located, b: Located): number | undefined {
	if (a.lat === undefined || a.lon === undefined || b.lat === undefined || b.lon === undefined) return undefined;
	const [latA, latB, across] = [a.lat, b.lat, b.lon - a.lon].map(degrees => (degrees * Math.PI) / 180);
	const haversine = Math.sin((latB - latA) / 2) ** 2 + Math.cos(latA) * Math.cos(latB) * Math.sin(across / 2) ** 2;
	return 2 * earthRadius * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** To the nearest point of the straight line between two places, on a map that is flat around `place`. */
export function metresFromLine(place: Located, a: Located, b: Located): number | undefined {
	const {lat = Number.NaN, lon = Number.NaN} = place;
	const metresInDegree = (earthRadius * Math.PI) / 180;
	const [[ax, ay], [bx, by]] = [a, b].map(end => [
		((end.lon ?? Number.NaN) - lon) * metresInDegree * Math.cos((lat * Math.PI) / 180),
		((end.lat ?? Number.NaN) - lat) * metresInDegree,
	]);
	const [dx, dy] = [bx - ax, by - ay];
	const share = Math.min(1, Math.max(0, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
	const metres = Math.hypot(ax + share * dx, ay + share * dy);
	return Number.isNaN(metres) ? undefined : metres;
}
