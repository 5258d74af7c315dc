import {numbersFrom} from '../../common/collections.js';
import type {Railway} from '../../model/railway.js';
import type {Formula} from '../../sat/cnf/formula.js';
import {atLeastApart} from './moments.js';
import type {TimedCircuit, TimedStep} from './timed-circuit.js';

/** The whole periods by which one run may lie from another and still come within `reach` slots of it. */
function shiftsBetween(one: TimedStep, other: TimedStep, reach: number, period: number): number[] {
	const first = Math.ceil((one.enters.earliest - other.leaves.latest - reach) / period);
	const last = Math.floor((one.leaves.latest - other.enters.earliest + reach) / period);
	return numbersFrom(first, last).map(periods => periods * period);
}

/** Of two trains that meet on single track, one has left it for a slot before the other enters. */
function takeTurns(formula: Formula, one: TimedStep, other: TimedStep, period: number): void {
	for (const shift of shiftsBetween(one, other, 1, period)) {
		const oneFirst = formula.variable();
		atLeastApart(formula, one.leaves, other.enters, 1 - shift, oneFirst);
		atLeastApart(formula, other.leaves, one.enters, 1 + shift, -oneFirst);
	}
}

/** Of two trains on one track, the same is a headway ahead at both its ends. */
function follow(formula: Formula, one: TimedStep, other: TimedStep, headway: number, period: number): void {
	for (const shift of shiftsBetween(one, other, headway, period)) {
		const oneFirst = formula.variable();
		for (const end of ['enters', 'leaves'] as const) {
			atLeastApart(formula, one[end], other[end], headway - shift, oneFirst);
			atLeastApart(formula, other[end], one[end], headway + shift, -oneFirst);
		}
	}
}

/** The rules of single track and of headways, between every two runs that they concern. */
export function keepRunsApart(
	formula: Formula,
	railway: Railway,
	circuits: readonly TimedCircuit[],
	period: number,
): void {
	const runsOn = railway.tracks.map((): TimedStep[] => []);
	for (const {steps} of circuits) for (const run of steps) runsOn[run.step.track].push(run);
	for (const [track, runs] of runsOn.entries()) {
		const [headway, opposite] = [railway.headway[track], railway.opposite[track]];
		const oncoming = railway.singleTrack[track] && opposite > track ? runsOn[opposite] : [];
		for (const [k, run] of runs.entries()) {
			for (const other of oncoming) takeTurns(formula, run, other, period);
			if (headway > 0) for (const other of runs.slice(0, k)) follow(formula, run, other, headway, period);
			if (headway > period) formula.add([]);
		}
	}
}
