import {modelOf} from '../../model/compile.js';
import {limits} from '../../model/limits.js';
import {Quickest} from '../../model/quickest.js';
import {defaultExtensions, type Scenario} from '../../model/scenario.js';

/** `depth` is how many changes it lies from the first line. */
type Line = {roundTrip: number; depth: number};

/** Above this the windows grow instead of the fleet, so that a large network still solves at once. */
const mostTrains = 40;
const usualWindow = 30;
/** The longest that crowding alone makes a window. */
const crowdedWindow = 180;

const roundedUp = (value: number, step: number): number => Math.ceil(value / step) * step;

/** Shuttles that reach every station: each from the remotest station left, across the others, through the most new ones. */
function coveringLines(quickest: Quickest): Line[] {
	const {stations, tracks} = quickest.model.railway;
	const all = [...stations.keys()];
	const depths = new Map<number, number>();
	const remoteness = all.map(station => quickest.between(0, station));
	const lines: Line[] = [];
	while (depths.size < all.length) {
		const from = all.filter(station => !depths.has(station)).reduce((a, b) => (remoteness[b] > remoteness[a] ? b : a));
		let best = {way: [from], gain: Number.NEGATIVE_INFINITY};
		for (const to of all) {
			const way = [
				from,
				...quickest
					.from(from)
					.hopsTo(to)
					.map(({track}) => tracks[track].to),
			];
			const fresh = way.filter(station => !depths.has(station)).length;
			const gain = fresh - (way.length - fresh) / 2;
			if (gain > best.gain && (depths.size === 0 || fresh < way.length)) best = {way, gain};
		}
		const {way} = best;
		const depth = depths.size === 0 ? 0 : 1 + Math.min(...way.map(station => depths.get(station) ?? all.length));
		const to = way[way.length - 1];
		lines.push({roundTrip: quickest.between(from, to) + quickest.between(to, from), depth});
		if (depths.size === 0) remoteness.fill(Number.POSITIVE_INFINITY);
		for (const station of way) {
			depths.set(station, Math.min(depth, depths.get(station) ?? depth));
			for (const other of all) remoteness[other] = Math.min(remoteness[other], quickest.between(station, other));
		}
	}
	return lines;
}

/** A fleet and targets with room to spare, worked out from a connected network alone. */
export function withGenerousService(network: Pick<Scenario, 'name' | 'stations' | 'segments'>): Scenario {
	const times = {timeSlots: 1, timeWait: 1, timeWindow: 1, travelDuration: 1};
	const bare: Scenario = {...network, trains: {slow: 1, fast: 0}, ...times, extensions: defaultExtensions};
	const quickest = new Quickest(modelOf(bare));
	const lines = coveringLines(quickest);
	const longestJourney = Math.max(...network.stations.map((_, from) => Math.max(...quickest.from(from).time)));
	const longestSegment = Math.max(...network.segments.map(({minutes}) => minutes));
	const needed = (window: number): number => lines.reduce((sum, {roundTrip}) => sum + Math.ceil(roundTrip / window), 0);

	// A segment holds one train, so a window must have time for those of several lines.
	const [few, half] = [Math.min(3, lines.length), lines.length / 2].map(count => count * (longestSegment + 1));
	let timeWindow = roundedUp(Math.max(usualWindow, few, Math.min(half, crowdedWindow)), 10);
	while (needed(timeWindow) > Math.max(mostTrains, 1.5 * lines.length)) timeWindow += usualWindow;
	const [deepest, next = 0] = lines.map(({depth}) => depth).sort((a, b) => b - a);
	const oneWay = network.segments.some(segment => segment.oneWay);
	const nbChange = Math.min(limits.nbChange, deepest + next + (lines.length > 1 || oneWay ? 1 : 0));
	const travelDuration = roundedUp(
		(lines.length > 1 || oneWay ? 1.5 : 1.2) * longestJourney + nbChange * timeWindow,
		5,
	);
	const slow = Math.ceil(1.5 * needed(timeWindow)) + lines.length - 1;
	const platforms = Math.ceil(slow / network.stations.length);
	return {
		...bare,
		stations: network.stations.map(station => ({...station, capacity: Math.max(station.capacity, platforms)})),
		trains: {slow, fast: 0},
		timeSlots: roundedUp(travelDuration + 3 * timeWindow, 60),
		timeWindow,
		travelDuration,
		extensions: {slidingWindows: true, nbChange, delayLimit: null, endMargin: true},
	};
}

export const serviceAssumption =
	"The fleet, the platforms and the service targets are not the operator's. They are generous on purpose: at least half as many " +
	'trains again as shuttles over the whole network need, a change to spare, and a whole window of waiting at each change. ' +
	'"railsat optimize" tightens them.';
