// Saved timetables of 1,000 stations. No search would finish on these, so trains simply shuttle along each line.

const range = (count, make) => Array.from({length: count}, (_, k) => make(k));

/** Each shape is its lines, as lists of station numbers, and the changes that a journey may need. */
export const shapes = {
	line: {lines: [range(1000, k => k)], changes: 0},
	star: {lines: range(9, arm => [0, ...range(111, k => 1 + arm * 111 + k)]), changes: 1},
	grid: {
		lines: [...range(25, row => range(40, k => row * 40 + k)), ...range(40, column => range(25, k => k * 40 + column))],
		changes: 1,
	},
};

const interval = 40;
const windowsShown = 6;

const nameOf = station => `Station ${station + 1}`;

/** A train's position in each minute of a round trip, with a wait at the start that makes it a whole number of intervals. */
function roundTrip(line) {
	const stops = [...line, ...line.toReversed().slice(1)].map(nameOf);
	const positions = stops.slice(1).flatMap((next, k) => [stops[k], [stops[k], next]]);
	return [...range((interval - (positions.length % interval)) % interval, () => stops[0]), ...positions];
}

function trainsOf(lines, slots, repeats) {
	const trains = [];
	for (const round of lines.map(roundTrip)) {
		const [first, count] = [trains.length + 1, round.length / interval];
		for (let k = 0; k < count; k++) {
			const positions = range(slots, slot => round[(k * interval + slot) % round.length]);
			const next = repeats ? {next: `S${first + ((k + 1) % count)}`} : {};
			trains.push({name: `S${first + k}`, type: 'slow', positions, ...next});
		}
	}
	return trains;
}

/** A scenario in which every pair of stations has a promise, with a timetable that keeps them all. */
export function largeTimetable({lines, changes}, repeats) {
	const longestRide = 2 * Math.max(...lines.map(line => line.length));
	const travelDuration = (changes + 1) * longestRide + changes * (interval + 2);
	const timeSlots = windowsShown * interval + (repeats ? 0 : travelDuration);
	const trains = trainsOf(lines, repeats ? interval : timeSlots, repeats);
	const scenario = {
		stations: range(1000, station => ({name: nameOf(station), capacity: 10})),
		segments: lines.flatMap(line =>
			line.slice(1).map((to, k) => ({from: nameOf(line[k]), to: nameOf(to), minutes: 1})),
		),
		trains: {slow: trains.length},
		timeSlots,
		timeWait: 1,
		timeWindow: interval,
		travelDuration,
		extensions: {nbChange: changes, endMargin: true, ...(repeats && {period: interval})},
	};
	return {scenario, trains};
}
