import {groupedBy} from '../../common/collections.js';
import type {TrainType} from '../../model/fleet.js';
import {secondsInDay} from '../../model/time-words.js';
import type {Course, FeedRun} from '../railway/railway.js';
import {Tally} from '../railway/tally.js';
import {typeOf} from './slot-times.js';
import {mostAtOnce, type Span} from './spans.js';
import type {Traffic} from './traffic.js';

/** A course that runs all through the hours that are followed, every so many seconds. */
export type RegularService = {readonly course: Course; readonly seconds: number};

/** The operator's ordinary service. `trains` is the most that are out at once. */
export type OrdinaryService = {
	readonly isMidday: boolean;
	readonly regulars: readonly RegularService[];
	readonly trains: (type: TrainType) => number;
};

const midday: Span = {from: 10 * 3600, until: 15 * 3600};

/** The most frequent first. A few trains close together, at the end of a peak, are no regular service. */
function regularsAmong(runs: readonly FeedRun[]): RegularService[] {
	const hours = (runs.at(-1)?.start ?? 0) - (runs.at(0)?.start ?? 0);
	const byWay = groupedBy(runs, ({trip}) => trip.course);
	const alike = groupedBy(byWay, ([{stations, isExpress}]) => [stations, isExpress].join());
	const regulars = [...alike.values()].flatMap((courses): RegularService[] => {
		const starts = [...new Set(courses.flatMap(([, own]) => own.map(({start}) => start)))].sort((a, b) => a - b);
		const gaps = starts.slice(1).map((start, k) => start - starts[k]);
		const {median} = gaps.reduce((tally, gap) => tally.add(gap), new Tally());
		if (gaps.length === 0 || 2 * starts.length * median < hours) return [];
		// Trains that come in pairs have a short median gap, and still only so many of them run.
		const mean = (starts[gaps.length] - starts[0]) / gaps.length;
		return [{course: courses[0][0], seconds: Math.min(secondsInDay, mean > 1.25 * median ? mean : median)}];
	});
	return regulars.sort((a, b) => a.seconds - b.seconds || b.course.stations.length - a.course.stations.length);
}

/** Midday, where there is a regular service then, and else the whole day. */
export function ordinaryService({runs, layovers}: Traffic): OrdinaryService {
	const atMidday = regularsAmong(runs.filter(({start}) => midday.from <= start && start < midday.until));
	const isMidday = atMidday.length > 0;
	const leavesAgain = new Map(layovers.map(({before, after}) => [before, after.start]));
	const trains = (type: TrainType): number => {
		const own = runs.filter(({trip}) => typeOf(trip.course) === type);
		const out = own.map(run => ({from: run.start, until: leavesAgain.get(run) ?? run.end}));
		// The first hour still has the trains of the peak.
		return mostAtOnce(
			isMidday ? out.filter(({from, until}) => until > midday.from + 3600 && from < midday.until) : out,
		);
	};
	return {isMidday, regulars: isMidday ? atMidday : regularsAmong(runs), trains};
}
