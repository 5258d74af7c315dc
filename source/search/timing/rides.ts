import {never} from '../../common/arithmetic.js';
import type {Model} from '../../model/model.js';
import {tightestBetween} from '../../model/promises.js';
import {type Formula, type Literal, yes} from '../../sat/cnf/formula.js';
import {atMostApart} from './moments.js';
import type {TimedCircuit, TimedStep} from './timed-circuit.js';

/** A journey without a change: from one step's departure to a later step's arrival, `laps` rounds of the line on. */
type Ride = {
	readonly circuit: TimedCircuit;
	readonly boards: TimedStep;
	readonly alights: TimedStep;
	readonly laps: number;
	/** The slots that it takes with no waiting, and the most that it may. */
	readonly least: number;
	readonly limit: number;
};

/** For each promised pair, the quickest ride that the lines have, if that can be in time. */
function quickestRides({railway, promises}: Model, circuits: readonly TimedCircuit[]): Ride[] {
	const best = new Map<number, Ride>();
	const stationOf = ({step}: TimedStep): number => railway.tracks[step.track].from;
	for (const circuit of circuits) {
		const stops = circuit.steps.filter(stop => stop.stands === yes && railway.passengers[stationOf(stop)]);
		const lap = circuit.steps[circuit.steps.length - 1].leaves.earliest;
		for (const boards of stops) {
			for (const alights of stops) {
				const [from, to] = [stationOf(boards), stationOf(alights)];
				const laps = alights.arrives.earliest < boards.enters.earliest ? 1 : 0;
				const least = alights.arrives.earliest + laps * lap - boards.enters.earliest + 1;
				const key = from * railway.stations.length + to;
				if (from === to || least >= (best.get(key)?.least ?? never)) continue;
				const promised = tightestBetween(promises, {from, to});
				const limit = promised ? promises.of(promised).limit : 0;
				if (least <= limit) best.set(key, {circuit, boards, alights, laps, least, limit});
			}
		}
	}
	return [...best.values()];
}

/** The rides that are not part of a longer one with the same limit, from the same stop or to the same stop. */
function outermost(rides: readonly Ride[]): Ride[] {
	let kept = rides.toSorted((a, b) => b.least - a.least);
	for (const end of ['boards', 'alights'] as const) {
		const limitsSeen = new Map<TimedStep, number>();
		kept = kept.filter(ride => {
			if ((limitsSeen.get(ride[end]) ?? never) <= ride.limit) return false;
			limitsSeen.set(ride[end], ride.limit);
			return true;
		});
	}
	return kept;
}

/** Keeps every pair that has a direct ride within its limit, and within `allowance` of its least while that guard holds. */
export function keepRidesInTime(
	formula: Formula,
	model: Model,
	circuits: readonly TimedCircuit[],
	allowances: readonly {readonly slots: number; readonly guard: Literal}[],
): void {
	for (const {circuit, boards, alights, laps, least, limit} of outermost(quickestRides(model, circuits))) {
		const takesAtMost = (slots: number, guard: Literal): void =>
			atMostApart(formula, boards.enters, alights.arrives, slots - 1 - laps * circuit.duration, guard);
		takesAtMost(limit, yes);
		for (const {slots, guard} of allowances) if (least + slots < limit) takesAtMost(least + slots, guard);
	}
}
