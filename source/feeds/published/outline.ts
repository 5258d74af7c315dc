import {sum} from '../../common/arithmetic.js';
import {trackKey} from '../../common/links.js';
import {hourText} from '../../formats/gtfs/dates.js';
import {byType, type Fleet} from '../../model/fleet.js';
import type {Scenario, Segment, SlotSeconds, Station} from '../../model/scenario.js';
import {secondsInDay} from '../../model/time-words.js';
import {slotAfter} from '../../timetable/timetable.js';
import type {FeedRailway} from '../railway/railway.js';
import {inSegmentOrder} from '../sketch/sketch-network.js';
import {servedBy} from './duties.js';
import {type Roster, typeOfChain} from './roster.js';
import type {TimedDuty} from './slots.js';

/** The part of the railway that some duties use. `placeOf` turns the feed's index of a station into the scenario's. */
export type UsedRailway = Pick<Scenario, 'stations' | 'segments'> & {readonly placeOf: ReadonlyMap<number, number>};

/** The fewest slots on a track: of any train, and of one that passes no served station at either end. */
type LeastRuns = {any: number; stopping: number};

function quickestRuns(duties: readonly TimedDuty[], served: ReadonlySet<number>): Map<number, LeastRuns> {
	const quickest = new Map<number, LeastRuns>();
	for (const {stands} of duties) {
		for (let k = 1; k < stands.length; k++) {
			const [left, came] = [stands[k - 1], stands[k]];
			const [key, slots] = [trackKey(left.station, came.station), came.arrival - slotAfter(left)];
			const {any, stopping} = quickest.get(key) ?? {any: slots, stopping: Number.POSITIVE_INFINITY};
			const skips = [left, came].some(stand => stand.passes && served.has(stand.station));
			quickest.set(key, {any: Math.min(any, slots), stopping: skips ? stopping : Math.min(stopping, slots)});
		}
	}
	return quickest;
}

/** Each direction is an entry of its own, with the way back straight after the way there. */
function segmentsOf(railway: FeedRailway, quickest: ReadonlyMap<number, LeastRuns>, slotSeconds: number): Segment[] {
	const minutesOf = (slots: number): number => (slots * slotSeconds) / 60;
	return railway.tracks.toSorted(inSegmentOrder).flatMap(({from, to}) => {
		const run = quickest.get(trackKey(from, to)) ?? quickest.get(trackKey(to, from));
		if (!run) return [];
		const slow = Number.isFinite(run.stopping) ? run.stopping : run.any;
		return {
			from: railway.stations[from].name,
			to: railway.stations[to].name,
			minutes: minutesOf(slow),
			oneWay: true,
			...(run.any < slow && {fastMinutes: minutesOf(run.any)}),
		};
	});
}

function usedRailway(railway: FeedRailway, duties: readonly TimedDuty[], slotSeconds: SlotSeconds): UsedRailway {
	const served = servedBy(duties);
	const [reached, passed] = [new Set<number>(), new Set<number>()];
	for (const {stands} of duties) {
		for (const stand of stands) {
			reached.add(stand.station);
			if (stand.passes) passed.add(stand.station);
		}
	}
	const indexes = [...reached].sort((a, b) => a - b);
	const stations = indexes.map((index): Station => {
		const {name, lat, lon} = railway.stations[index];
		return {
			name,
			size: passed.has(index) ? 'small' : 'big',
			capacity: 1,
			...(lat !== undefined && {lat, lon}),
			...(!served.has(index) && {passengers: false}),
		};
	});
	return {
		stations,
		segments: segmentsOf(railway, quickestRuns(duties, served), slotSeconds),
		placeOf: new Map(indexes.map((index, place) => [index, place])),
	};
}

/** Writes two directions that are alike as one segment. Every track keeps its number, and so a timetable its places. */
export function withTwoWaySegments(scenario: Scenario): Scenario {
	const segments: Segment[] = [];
	const figures = ({minutes, fastMinutes, usualMinutes, usualFastMinutes, headway, singleTrack}: Segment): string =>
		[minutes, fastMinutes, usualMinutes, usualFastMinutes, headway, singleTrack].join();
	for (const back of scenario.segments) {
		const {oneWay, ...there} = segments.at(-1) ?? back;
		const isPair = oneWay && there.from === back.to && there.to === back.from && figures(there) === figures(back);
		segments[segments.length - (isPair ? 1 : 0)] = isPair ? there : back;
	}
	return {...scenario, segments};
}

/** A roster's railway, fleet and clock, before any rule or promise is drawn from its timetable. */
export type Outline = {readonly roster: Roster; readonly scenario: Scenario; readonly placeOf: UsedRailway['placeOf']};

const fleetOfRoster = (roster: Roster): Fleet =>
	byType(type => sum(roster.chains.filter(chain => typeOfChain(roster, chain) === type).map(({trains}) => trains)));

export function outlineOf(railway: FeedRailway, roster: Roster, description: string): Outline {
	const {from, to, slotSeconds} = roster.grid;
	const {stations, segments, placeOf} = usedRailway(railway, roster.duties, slotSeconds);
	const period = roster.period === undefined ? undefined : (roster.period * slotSeconds) / 60;
	const scenario: Scenario = {
		name: railway.name,
		description,
		startTime: hourText(from % secondsInDay),
		...(slotSeconds !== 60 && {slotSeconds}),
		stations,
		segments,
		trains: fleetOfRoster(roster),
		timeSlots: (to - from) / 60,
		timeWait: 0,
		timeWindow: 1,
		travelDuration: 1,
		extensions: {slidingWindows: true, nbChange: 0, delayLimit: null, endMargin: true, ...(period && {period})},
	};
	return {roster, scenario, placeOf};
}
