import {slotsRidden} from '../check/rules/journeys.js';
import {toMinutes} from '../model/clock.js';
import {type Flow, type Model, tripsIn} from '../model/model.js';
import type {Timetable} from '../timetable/timetable.js';
import {BestJourneys, type Journey} from './best-journeys.js';

export const partNames = ['waiting', 'riding', 'changes'] as const;

/**
 * Minutes that add up to a journey time: waiting for the first train, riding, and changes, which are the time between two
 * trains and the penalty. One who cannot arrive only waits.
 */
export type Parts = Readonly<Record<(typeof partNames)[number], number>>;

/** What passengers spend on average. */
export type JourneyTime = Parts & {
	readonly minutes: number;
	/** Of the slots in which they may set out, the share from which they cannot arrive: within the horizon, or within a day. */
	readonly stranded: number;
};

/** The least and the most minutes between two departures that are worth taking. */
export type Gaps = {readonly shortest: number; readonly longest: number};

/** `gaps` is absent where there is no second departure. */
export type FlowTime = Flow & JourneyTime & {readonly gaps?: Gaps};

/** Passengers set out in the slots from 0 up to this: the period, or those that leave time for a window and a journey. */
export function startingSlots({clock, promises}: Model): number {
	const {windows, limit} = promises.usual;
	return clock.repeats ? clock.slots : Math.max(0, clock.slots - windows.length - limit);
}

const endless = Number.POSITIVE_INFINITY;

/** Undefined if a repeating timetable must be written out further to be sure. */
function flowTimeOf(model: Model, {from, to, trips}: Flow, journeys: BestJourneys): FlowTime | undefined {
	const {clock, ridership} = model;
	const {mostCost} = ridership;
	const starts = startingSlots(model);
	let [all, riding, changes, stranded, shortest, longest] = [0, 0, 0, 0, endless, 0];
	// Those who set out from `first` up to `until` all take one journey.
	const count = (first: number, until: number, {departure, end, ride}: Journey): void => {
		const arrives = end < endless || clock.repeats ? end : journeys.slots;
		// Those who set out before this slot would spend more than any journey counts for.
		const inTime = Math.min(until, Math.max(first, arrives - mostCost));
		all += (inTime - first) * mostCost;
		if (end === endless) stranded += until - first;
		if (inTime === until) return;
		all += (until - inTime) * (arrives - (inTime + until - 1) / 2);
		if (end === endless) return;
		riding += (until - inTime) * ride;
		changes += (until - inTime) * (end - departure - ride);
	};

	let previous = -1;
	for (const journey of journeys.from(from)) {
		const {departure, end} = journey;
		count(previous + 1, Math.min(starts, departure + 1), journey);
		if (previous >= 0 && departure < endless) {
			shortest = Math.min(shortest, departure - previous);
			longest = Math.max(longest, departure - previous);
		}
		previous = departure;
		if (departure < starts) continue;
		// With a period, this one ends the last gap, and no earlier one ends later.
		if (clock.repeats && Math.min(end, starts - 1 + mostCost) > journeys.slots) return undefined;
		break;
	}
	const mean = (total: number): number => toMinutes(clock, total / starts);
	return {
		from,
		to,
		trips,
		minutes: mean(all),
		stranded: stranded / starts,
		waiting: mean(all - riding - changes),
		riding: mean(riding),
		changes: mean(changes),
		gaps: longest > 0 ? {shortest: toMinutes(clock, shortest), longest: toMinutes(clock, longest)} : undefined,
	};
}

/** Rates the flows to one destination at a time, so that a caller can let keys through in between. */
export function flowTimesTo(model: Model, timetable: Timetable): (destination: number) => FlowTime[] {
	const {clock, ridership} = model;
	if (startingSlots(model) === 0) return () => [];
	// A repeating timetable is written out as far as the journeys need, which is seldom the whole day.
	const byDoublings: BestJourneys[] = [];
	const slotsAt = (doublings: number): number =>
		clock.repeats ? Math.min(slotsRidden(model) * 2 ** doublings, clock.slots + ridership.mostCost) : clock.slots;
	return to => {
		const flows = ridership.flowsTo(to);
		for (let doublings = 0; flows.length > 0; doublings++) {
			byDoublings[doublings] ??= new BestJourneys(model, timetable, slotsAt(doublings));
			const journeys = byDoublings[doublings].to(to);
			const times = flows.map(flow => flowTimeOf(model, flow, journeys));
			if (times.every(time => time !== undefined)) return times;
		}
		return [];
	};
}

export const flowTimes = (model: Model, timetable: Timetable): FlowTime[] =>
	[...model.railway.stations.keys()].flatMap(flowTimesTo(model, timetable));

/** Weighted by trips. Undefined with no flows. */
export function meanOver(flows: readonly FlowTime[]): JourneyTime | undefined {
	if (flows.length === 0) return undefined;
	const mean = (figure: keyof JourneyTime): number =>
		flows.reduce((total, flow) => total + flow[figure] * flow.trips, 0) / tripsIn(flows);
	return {
		minutes: mean('minutes'),
		stranded: mean('stranded'),
		waiting: mean('waiting'),
		riding: mean('riding'),
		changes: mean('changes'),
	};
}

/** What a timetable is worth to its passengers. Undefined where there is nobody to count: no pair, or no slot to set out in. */
export const journeyTime = (model: Model, timetable: Timetable): JourneyTime | undefined =>
	meanOver(flowTimes(model, timetable));
