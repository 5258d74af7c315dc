import {remember} from '../../common/collections.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Pair} from '../../model/promises.js';
import {Quickest} from '../../model/quickest.js';
import {tripsIn} from '../../model/ridership.js';
import {type FlowTime, flowTimesTo, type JourneyTime, meanOver} from '../../passengers/journey-time.js';
import type {Solution} from '../../timetable/timetable.js';
import {Piecemeal} from './piecemeal.js';

const timesTo = remember(({scenario, timetable}: Solution) => flowTimesTo(modelOf(scenario), timetable));

/** One flow for all those to a destination, since a large network's pairs take too much memory to keep unasked. */
function meanTo(solution: Solution, destination: number): FlowTime[] {
	const flows = timesTo(solution)(destination);
	const mean = meanOver(flows);
	return mean ? [{...flows[0], trips: tripsIn(flows), minutes: mean.minutes, stranded: mean.stranded}] : [];
}

export const ratingOf = remember(
	(solution: Solution) => new Piecemeal(solution.scenario.stations.length, to => meanTo(solution, to)),
);

export type MeanTime = Omit<JourneyTime, 'flows'>;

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
	return new Piecemeal(solution.scenario.stations.length, byOrigin);
});

export const flowBetween = (solution: Solution, {from, to}: Pair): FlowTime | undefined =>
	flowColumns(solution).at(to).get(from);

export const flowsOf = (solution: Solution): FlowTime[] =>
	flowColumns(solution).all.flatMap(flows => [...flows.values()]);

/** `lost` is in passenger-minutes: the trips, times the minutes beyond the quickest ride that the railway allows. */
export type Loss = FlowTime & {readonly quickest: number; readonly lost: number};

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
