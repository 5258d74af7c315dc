import {type Calls, callsOf, earliestArrivals, slotsRidden} from '../check/rules/journeys.js';
import {never} from '../common/arithmetic.js';
import {toMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {type Timetable, writtenOut} from '../model/positions.js';
import {type Flow, tripsIn} from '../model/ridership.js';

/** What a flow's passengers spend on average, in minutes: waiting, riding, and the penalty for each change. */
export type FlowTime = Flow & {
	readonly minutes: number;
	/** Of the slots in which they may set out, the share from which they cannot arrive: within the horizon, or within a day. */
	readonly stranded: number;
};

/** What a timetable is worth to its passengers: the means over all flows, weighted by trips. */
export type JourneyTime = Pick<FlowTime, 'minutes' | 'stranded'> & {readonly flows: readonly FlowTime[]};

/** Passengers set out in the slots from 0 up to this: the period, or those that leave time for a window and a journey. */
export function startingSlots({clock, promises}: Model): number {
	const {windows, limit} = promises.usual;
	return clock.repeats ? clock.slots : Math.max(0, clock.slots - windows.length - limit);
}

/** A timetable's calls over so many slots. */
export type Ridden = {readonly calls: Calls; readonly slots: number};

/** What the passengers of one origin spend, summed from the last slot in which they set out back to slot `from`. */
type Tally = {from: number; end: number; total: number; stranded: number; needsMore: boolean};

/** Adds those who set out from slot `first` on and are not yet counted. Their journeys all end at the tally's `end`. */
function countBackTo({clock, ridership: {mostCost}}: Model, slots: number, tally: Tally, first: number): void {
	const {from, end} = tally;
	if (first >= from) return;
	const arrives = end < never || clock.repeats ? end : slots;
	// Those who set out before this slot would spend more than any journey counts for.
	const inTime = Math.min(from, Math.max(first, arrives - mostCost));
	tally.total += (inTime - first) * mostCost + (from - inTime) * (arrives - (inTime + from - 1) / 2);
	if (end >= never) tally.stranded += from - first;
	tally.needsMore ||= clock.repeats && Math.min(end, from - 1 + mostCost) > slots;
	tally.from = first;
}

/** Undefined if a repeating timetable must be written out further to be sure. */
function flowTimesOn(model: Model, {calls, slots}: Ridden, flows: readonly Flow[]): FlowTime[] | undefined {
	const {clock, railway, ridership} = model;
	const starts = startingSlots(model);
	const arrivals = earliestArrivals(calls, flows[0].to, ridership.changes);
	const tallies = railway.stations.map(
		(): Tally => ({from: starts, end: never, total: 0, stranded: 0, needsMore: false}),
	);
	for (let call = calls.count - 1; call >= 0; call--) {
		// The least arrival plus penalties of those who board here.
		let end = arrivals[0][call];
		for (let changes = 1; changes < arrivals.length; changes++)
			end = Math.min(end, arrivals[changes][call] + changes * ridership.changePenalty);
		const tally = tallies[calls.station[call]];
		if (end >= tally.end) continue;
		countBackTo(model, slots, tally, calls.slot[call] + 1);
		tally.end = end;
	}

	const times: FlowTime[] = [];
	for (const {from, to, trips} of flows) {
		countBackTo(model, slots, tallies[from], 0);
		const {total, stranded, needsMore} = tallies[from];
		if (needsMore) return undefined;
		times.push({from, to, trips, minutes: toMinutes(clock, total / starts), stranded: stranded / starts});
	}
	return times;
}

/** Rates the flows to one destination at a time, so that a caller can let keys through in between. For a well-formed timetable. */
export function byDestination<Rating>(
	model: Model,
	timetable: Timetable,
	rate: (model: Model, ridden: Ridden, flows: readonly Flow[]) => Rating[] | undefined,
): (destination: number) => Rating[] {
	const {clock, railway, ridership} = model;
	if (startingSlots(model) === 0) return () => [];
	// A repeating timetable is written out as far as the journeys need, which is seldom the whole day.
	const ridden: Ridden[] = [];
	const riddenAt = (doublings: number): Ridden => {
		const slots = clock.repeats
			? Math.min(slotsRidden(model) * 2 ** doublings, clock.slots + ridership.mostCost)
			: clock.slots;
		ridden[doublings] ??= {calls: callsOf(railway, clock.repeats ? writtenOut(timetable, slots) : timetable), slots};
		return ridden[doublings];
	};
	return to => {
		const flows = ridership.flowsTo(to);
		let times = flows.length > 0 ? undefined : ([] as Rating[]);
		for (let doublings = 0; !times; doublings++) times = rate(model, riddenAt(doublings), flows);
		return times;
	};
}

export const flowTimesTo = (model: Model, timetable: Timetable): ((destination: number) => FlowTime[]) =>
	byDestination(model, timetable, flowTimesOn);

/** Undefined with no flows. */
export function meanOver(flows: readonly FlowTime[]): JourneyTime | undefined {
	if (flows.length === 0) return undefined;
	const mean = (figure: 'minutes' | 'stranded'): number =>
		flows.reduce((sum, flow) => sum + flow[figure] * flow.trips, 0) / tripsIn(flows);
	return {minutes: mean('minutes'), stranded: mean('stranded'), flows};
}

/** Undefined where there is nobody to count: no pair, or a horizon with no slot to set out in. */
export const journeyTime = (model: Model, timetable: Timetable): JourneyTime | undefined =>
	meanOver(([] as FlowTime[]).concat(...[...model.railway.stations.keys()].map(flowTimesTo(model, timetable))));
