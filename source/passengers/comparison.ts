import {modelOf} from '../model/compile.js';
import {allFlows, type Flow, type Model, type Ridership, tripsIn} from '../model/model.js';
import {countInUse, type Solution} from '../timetable/timetable.js';
import {runningShare} from './hop-times.js';
import {type FlowTime, flowTimes, type Gaps, type JourneyTime, meanOver} from './journey-time.js';

/** One of the two timetables. Its journey time is on the comparison's flows, and undefined where it has none. */
export type Side = {
	readonly trains: number;
	readonly trainsInUse: number;
	readonly journeyTime?: JourneyTime;
};

/** A pair, by station name, in both timetables. Times are in minutes; a positive `gain` means that B is quicker. */
export type FlowChange = {
	readonly from: string;
	readonly to: string;
	readonly trips: number;
	readonly a: number;
	readonly b: number;
	readonly gain: number;
	/** The gain of all its trips. */
	readonly passengerMinutes: number;
};

/** The pairs on which B is better, or worse, or the same. The one with the most passenger-minutes at stake is first. */
export type Group = {readonly flows: readonly FlowChange[]; readonly share: number; readonly passengerMinutes: number};

/** The pairs whose longest gap between trains is longer in B: their share of the trips, and the one on which it grows most. */
export type LongerGaps = {
	readonly share: number;
	readonly worst: {readonly from: string; readonly to: string; readonly a: Gaps; readonly b: Gaps};
};

export type Comparison = {
	readonly a: Side;
	readonly b: Side;
	/** Whose passengers travel on both, and whose limit on changes and change penalty count. */
	readonly judgedBy: 'a' | 'b';
	/** Whether `trips` come from a ridership, and are not just one for each promised pair. */
	readonly hasRidership: boolean;
	/** Of that scenario's trips, the share left out because the other lacks a station. */
	readonly shareLeftOut: number;
	readonly better: Group;
	readonly worse: Group;
	readonly same: Group;
	readonly longerGaps?: LongerGaps;
	/** B's running time as a share of A's mean, over the hops that both make. */
	readonly runningShare?: number;
};

/** Minutes. Less than this shows as no difference at two decimals. */
const leastGain = 0.005;

/** The judge's passengers on another railway: those whose two stations it has, under its own numbers and in its own slots. */
function ridershipOn({railway, clock, ridership}: Model, judge: Model): Ridership {
	const stationHere = judge.railway.stations.map(({name}) => {
		const station = railway.stationIndex.get(name);
		return station !== undefined && railway.passengers[station] ? station : undefined;
	});
	const flowsTo = railway.stations.map((): Flow[] => []);
	for (const flow of allFlows(judge)) {
		const [from, to] = [stationHere[flow.from], stationHere[flow.to]];
		if (from !== undefined && to !== undefined) flowsTo[to].push({from, to, trips: flow.trips});
	}
	const changePenalty = Math.round((judge.ridership.changePenalty * judge.clock.slotSeconds) / clock.slotSeconds);
	return {...ridership, flowsTo: to => flowsTo[to], changes: judge.ridership.changes, changePenalty};
}

type NamedTime = {readonly from: string; readonly to: string; readonly time: FlowTime};

/** By the names of the pair. */
function timesOf({scenario, timetable}: Solution, judge: Model): Map<string, NamedTime> {
	const model = modelOf(scenario);
	const flows = flowTimes({...model, ridership: ridershipOn(model, judge)}, timetable);
	return new Map(
		flows.map(time => {
			const [from, to] = [time.from, time.to].map(station => scenario.stations[station].name);
			return [`${from}\n${to}`, {from, to, time}];
		}),
	);
}

const sideOf = ({timetable}: Solution, times: readonly NamedTime[]): Side => ({
	trains: timetable.blocks.length,
	trainsInUse: countInUse(timetable),
	journeyTime: meanOver(times.map(({time}) => time)),
});

function longerGapsOf(
	inA: ReadonlyMap<string, NamedTime>,
	inB: ReadonlyMap<string, NamedTime>,
): LongerGaps | undefined {
	const inBoth = [...inA].filter(([pair]) => inB.has(pair));
	const longer = inBoth.flatMap(([pair, {from, to, time}]) => {
		const [a, b] = [time.gaps, inB.get(pair)?.time.gaps];
		return a && b && b.longest > a.longest ? [{from, to, a, b, trips: time.trips, growth: b.longest - a.longest}] : [];
	});
	if (longer.length === 0) return undefined;
	const {from, to, a, b} = longer.sort((x, y) => y.growth - x.growth || y.trips - x.trips)[0];
	return {share: tripsIn(longer) / tripsIn(inBoth.map(([, {time}]) => time)), worst: {from, to, a, b}};
}

function groupOf(all: readonly FlowChange[], belongs: (gain: number) => boolean): Group {
	const flows = all.filter(({gain}) => belongs(gain));
	return {
		flows: flows.sort((x, y) => Math.abs(y.passengerMinutes) - Math.abs(x.passengerMinutes)),
		share: flows.length === 0 ? 0 : tripsIn(flows) / tripsIn(all),
		passengerMinutes: flows.reduce((sum, flow) => sum + flow.passengerMinutes, 0),
	};
}

/** B against A, both well-formed. The same passengers ride both: A's, unless only B has a ridership. */
export function compareTimetables(a: Solution, b: Solution): Comparison {
	const judgedBy = b.scenario.ridership && !a.scenario.ridership ? 'b' : 'a';
	const {scenario} = {a, b}[judgedBy];
	const judge = modelOf(scenario);
	const [inA, inB] = [timesOf(a, judge), timesOf(b, judge)];
	const changes = [...inA].flatMap(([pair, {from, to, time}]): FlowChange[] => {
		const other = inB.get(pair)?.time;
		if (!other) return [];
		const {trips, minutes} = time;
		const gain = minutes - other.minutes;
		return [{from, to, trips, a: minutes, b: other.minutes, gain, passengerMinutes: gain * trips}];
	});
	// A timetable that has no journey time at all does not take away the other's.
	const shared = (own: typeof inA, other: typeof inA): NamedTime[] =>
		[...own].filter(([pair]) => changes.length === 0 || other.has(pair)).map(([, time]) => time);
	const flows = allFlows(judge);
	return {
		a: sideOf(a, shared(inA, inB)),
		b: sideOf(b, shared(inB, inA)),
		judgedBy,
		hasRidership: scenario.ridership !== undefined,
		shareLeftOut: [0, flows.length].includes(changes.length) ? 0 : 1 - tripsIn(changes) / tripsIn(flows),
		better: groupOf(changes, gain => gain >= leastGain),
		worse: groupOf(changes, gain => gain <= -leastGain),
		same: groupOf(changes, gain => Math.abs(gain) < leastGain),
		longerGaps: longerGapsOf(inA, inB),
		runningShare: runningShare(b, a),
	};
}
