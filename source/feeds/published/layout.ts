import type {Scenario, Segment, Station} from '../../model/scenario.js';
import {slotAfter} from '../../timetable/timetable.js';
import type {FeedRailway} from '../railway/railway.js';
import type {Duty} from './duties.js';
import type {SlotSeconds, Timed} from './slots.js';

/** The part of the railway that some duties use. `placeOf` turns the feed's index of a station into the scenario's. */
export type Layout = Pick<Scenario, 'stations' | 'segments'> & {readonly placeOf: ReadonlyMap<number, number>};

/** The stations where any of the duties takes passengers. */
export const servedBy = (duties: readonly Duty[]): Set<number> =>
	new Set(duties.flatMap(({calls}) => calls.filter(({stops}) => stops).map(({station}) => station)));

/** The fewest slots on a track: of any train, and of one that passes no served station at either end. */
type Quickest = {any: number; stopping: number};

function quickestRuns(duties: readonly Timed[], served: ReadonlySet<number>): Map<string, Quickest> {
	const quickest = new Map<string, Quickest>();
	for (const {stands} of duties) {
		for (let k = 1; k < stands.length; k++) {
			const [left, came] = [stands[k - 1], stands[k]];
			const [key, slots] = [`${left.station},${came.station}`, came.arrival - slotAfter(left)];
			const {any, stopping} = quickest.get(key) ?? {any: slots, stopping: Number.POSITIVE_INFINITY};
			const skips = [left, came].some(stand => stand.passes && served.has(stand.station));
			quickest.set(key, {any: Math.min(any, slots), stopping: skips ? stopping : Math.min(stopping, slots)});
		}
	}
	return quickest;
}

/** Each direction is an entry of its own, with the way back straight after the way there. */
function segmentsOf(railway: FeedRailway, quickest: ReadonlyMap<string, Quickest>, slotSeconds: number): Segment[] {
	const minutesOf = (slots: number): number => (slots * slotSeconds) / 60;
	const ends = ({from, to}: {from: number; to: number}): number[] => [Math.max(from, to), Math.min(from, to), from];
	const inOrder = railway.tracks.toSorted((a, b) => ends(a).reduce((order, end, k) => order || end - ends(b)[k], 0));
	return inOrder.flatMap(({from, to}) => {
		const run = quickest.get(`${from},${to}`) ?? quickest.get(`${to},${from}`);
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

export function layoutOf(railway: FeedRailway, duties: readonly Timed[], slotSeconds: SlotSeconds): Layout {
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
