export type Located = {readonly lat?: number; readonly lon?: number};

const earthRadius = 6_371_000;

/** As the crow flies; undefined unless both have coordinates. */
export function metresBetween(a: Located, b: Located): number | undefined {
	if (a.lat === undefined || a.lon === undefined || b.lat === undefined || b.lon === undefined) return undefined;
	const [latA, latB, across] = [a.lat, b.lat, b.lon - a.lon].map(degrees => (degrees * Math.PI) / 180);
	const haversine = Math.sin((latB - latA) / 2) ** 2 + Math.cos(latA) * Math.cos(latB) * Math.sin(across / 2) ** 2;
	return 2 * earthRadius * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
