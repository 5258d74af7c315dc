import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {limits} from '../../model/limits.js';
import {Quickest} from '../../model/quickest.js';
import {defaultExtensions, type Scenario} from '../../model/scenario.js';

/** The part of a scenario that describes the railway, without a fleet or targets. */
export type Layout = Pick<Scenario, 'name' | 'slotSeconds' | 'stations' | 'segments' | 'timeWait' | 'headway'>;

/** Lines that between them reach every station, in minutes, and the changes and the time that a journey on them may need. */
export type Cover = {
	readonly roundTrips: readonly number[];
	readonly changes: number;
	readonly longestJourney: number;
	readonly expressRoundTrip?: number;
};

/** `depth` is how many changes it lies from the first line. */
type Shuttle = {roundTrip: number; depth: number};

/** Above this the windows grow instead of the fleet, so that a large network still solves at once. */
const mostTrains = 40;
/** Minutes. A half-hourly service is a modest promise on most railways. */
const usualWindow = 30;
/** The longest that crowding alone makes a window. */
const crowdedWindow = 180;
/** Leaves most of the longest horizon to the journey. */
const longestWindow = limits.timeSlots / 4;

const roundedUp = (value: number, step: number): number => Math.ceil(value / step) * step;

/** Shuttles that reach every station: each from the remotest station left, across the others, through the most new ones. */
function coveringLines(quickest: Quickest): Shuttle[] {
	const {stations, tracks} = quickest.model.railway;
	const all = [...stations.keys()];
	const depths = new Map<number, number>();
	const remoteness = all.map(station => quickest.between(0, station));
	const lines: Shuttle[] = [];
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

/** Enough of a scenario to compile, for questions about the railway alone. */
export const bareScenario = (layout: Layout): Scenario => ({
	...layout,
	trains: {slow: 1, fast: 0},
	timeSlots: 1,
	timeWindow: 1,
	travelDuration: 1,
	extensions: defaultExtensions,
});

/** For a network on which a train may go anywhere. */
function shuttleCover(layout: Layout): Cover {
	const quickest = new Quickest(modelOf(bareScenario(layout)));
	const lines = coveringLines(quickest);
	const [deepest, next = 0] = lines.map(({depth}) => depth).sort((a, b) => b - a);
	return {
		roundTrips: lines.map(({roundTrip}) => roundTrip),
		changes: deepest + next,
		longestJourney: Math.max(...layout.stations.map((_, from) => Math.max(...quickest.from(from).time))),
	};
}

const trainsFor = (roundTrips: readonly number[], window: number): number =>
	roundTrips.reduce((sum, roundTrip) => sum + Math.ceil(roundTrip / window), 0);

function generousWindow({segments, headway = 0}: Layout, {roundTrips}: Cover): number {
	// A segment may hold only one train, so a window must have time for those of several lines, and on single track both ways.
	const held = Math.max(headway, ...segments.map(({minutes, singleTrack}) => (singleTrack ? 3 : 1) * (minutes + 1)));
	const [few, half] = [Math.min(3, roundTrips.length), roundTrips.length / 2].map(count => count * held);
	let window = roundedUp(Math.max(usualWindow, few, Math.min(half, crowdedWindow)), 10);
	while (trainsFor(roundTrips, window) > Math.max(mostTrains, 1.5 * roundTrips.length)) window += usualWindow;
	return Math.min(window, longestWindow);
}

/** A fleet and targets with room to spare, in one-minute slots, and cut down to the limits of a scenario where need be. */
export function withGenerousService(layout: Layout, cover = shuttleCover(layout)): Scenario {
	const {roundTrips, changes, longestJourney, expressRoundTrip = 0} = cover;
	const timeWindow = generousWindow(layout, cover);
	const hasTracks = new Set(layout.segments.map(({from, to}) => `${from}\n${to}`));
	const isOneLine =
		roundTrips.length === 1 &&
		layout.segments.every(({from, to, oneWay}) => !oneWay || hasTracks.has(`${to}\n${from}`));
	const nbChange = Math.min(limits.nbChange, changes + (isOneLine ? 0 : 1));
	const journey = roundedUp((isOneLine ? 1.2 : 1.5) * longestJourney + nbChange * timeWindow, 5);
	const travelDuration = Math.min(journey, limits.timeSlots - timeWindow - 1);
	const timeSlots = Math.min(limits.timeSlots, roundedUp(travelDuration + 3 * timeWindow, 60));

	const trainSlots = Math.min(limits.trainSlots, limits.checkWork / layout.stations.length);
	const most = Math.min(limits.trains, Math.floor(trainSlots / timeSlots));
	const fast = Math.min(Math.ceil(expressRoundTrip / timeWindow), Math.floor(most / 4));
	const slow = Math.min(most - fast, Math.ceil(1.5 * trainsFor(roundTrips, timeWindow)) + roundTrips.length - 1);
	const platforms = Math.ceil((slow + fast) / layout.stations.length);
	return {
		...layout,
		stations: layout.stations.map(station => ({...station, capacity: Math.max(station.capacity, platforms)})),
		trains: {slow, fast},
		timeSlots,
		timeWindow,
		travelDuration,
		extensions: {slidingWindows: true, nbChange, delayLimit: null, endMargin: true},
	};
}

/** What `withGenerousService` assumed for this scenario. */
export function serviceAssumption({extensions}: Scenario): string {
	const trains = 'at least half as many trains again as lines over the whole network need';
	const changes = `up to ${counted(extensions.nbChange, 'change')} on a journey, with a whole window of waiting at each`;
	const margins = extensions.nbChange > 0 ? `${trains}, and ${changes}` : trains;
	return `The fleet, the platforms and the service targets are not the operator's. They are generous on purpose: ${margins}. "railsat optimize" tightens them.`;
}
