import {remember} from '../common/collections.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {tripsIn} from '../model/model.js';
import type {Pair} from '../model/promises.js';
import {Quickest} from '../model/quickest.js';
import type {Solution} from '../timetable/timetable.js';
import {compareTimetables} from './comparison.js';
import {type FlowTime, flowTimesTo, type JourneyTime, journeyTime, meanOver} from './journey-time.js';
import {tradesInWords} from './journey-time-words.js';
import {LazyList} from './lazy-list.js';
import {serviceTo} from './service.js';

const timesTo = remember(({scenario, timetable}: Solution) => flowTimesTo(modelOf(scenario), timetable));

/** One flow for all those to a destination, since a large network's pairs take too much memory to keep unasked. */
function meanTo(solution: Solution, destination: number): FlowTime[] {
	const flows = timesTo(solution)(destination);
	const mean = meanOver(flows);
	return mean ? [{...flows[0], trips: tripsIn(flows), minutes: mean.minutes, stranded: mean.stranded}] : [];
}

export const ratingOf = remember(
	(solution: Solution) => new LazyList(solution.scenario.stations.length, to => meanTo(solution, to)),
);

type MeanTime = Omit<JourneyTime, 'flows'>;

/** Undefined where there is nobody to count. It holds up the keys until `ratingOf` is done. */
export const journeyTimeOf = remember((solution: Solution): MeanTime | undefined =>
	meanOver(ratingOf(solution).all.flat()),
);

/** The same, and also undefined while it is still being worked out. */
export const knownJourneyTime = (solution: Solution | undefined): MeanTime | undefined =>
	solution && ratingOf(solution).isDone ? journeyTimeOf(solution) : undefined;

/** By destination, then origin. */
export const flowColumns = remember((solution: Solution) => {
	const byOrigin = (to: number): Map<number, FlowTime> => new Map(timesTo(solution)(to).map(flow => [flow.from, flow]));
	return new LazyList(solution.scenario.stations.length, byOrigin);
});

export const flowBetween = (solution: Solution, {from, to}: Pair): FlowTime | undefined =>
	flowColumns(solution).at(to).get(from);

const flowsOf = (solution: Solution): FlowTime[] => flowColumns(solution).all.flatMap(flows => [...flows.values()]);

/** `lost` is in passenger-minutes: the trips, times the minutes beyond the quickest ride that the railway allows. */
type Loss = FlowTime & {readonly quickest: number; readonly lost: number};

/** The greatest first. */
export const lossesOf = remember((solution: Solution): {losses: readonly Loss[]; total: number} => {
	const model = modelOf(solution.scenario);
	const rides = new Quickest(model);
	const losses = flowsOf(solution).map(flow => {
		// Nobody loses time on a journey that no timetable could offer, or that the horizon cuts short.
		const quickest = Math.min(flow.minutes, toMinutes(model.clock, rides.between(flow.from, flow.to)));
		return {...flow, quickest, lost: flow.trips * (flow.minutes - quickest)};
	});
	losses.sort((a, b) => b.lost - a.lost || a.from - b.from || a.to - b.to);
	return {losses, total: losses.reduce((sum, {lost}) => sum + lost, 0)};
});

/** By destination, in slots. */
export const worstJourneysOf = remember((solution: Solution) => {
	const columnTo = serviceTo(solution);
	const worstTo = (to: number): number => Math.max(0, ...columnTo(to).map(pair => pair?.worstJourney ?? 0));
	return new LazyList(solution.scenario.stations.length, worstTo);
});

/** The minutes of the longest journey that any demand is left with. Undefined until worked out, or if nothing is asked. */
export function knownWorstJourney(solution: Solution | undefined): number | undefined {
	if (!solution || !worstJourneysOf(solution).isDone) return undefined;
	const slots = Math.max(0, ...worstJourneysOf(solution).all);
	return slots > 0 ? toMinutes(modelOf(solution.scenario).clock, slots) : undefined;
}

/** With more stations a comparison takes long enough to notice, and is made only when it is asked for. */
const mostQuickStations = 100;

export const isQuickToCompare = ({scenario}: Solution): boolean => scenario.stations.length <= mostQuickStations;

const labels = {a: 'the old timetable', b: 'the new timetable'};

const tradesBetween = remember((before: Solution) =>
	remember((after: Solution) => tradesInWords(compareTimetables(before, after), labels)),
);

/** Where a new timetable's gain comes from, and what gets worse. Nothing unless there are two, and quick to compare. */
export const gainInWords = (before: Solution | undefined, after: Solution | undefined): string[] =>
	before && after && before.timetable !== after.timetable && isQuickToCompare(before)
		? tradesBetween(before)(after)
		: [];

export const journeyTimeParts = remember(({scenario, timetable}: Solution) =>
	journeyTime(modelOf(scenario), timetable),
);
