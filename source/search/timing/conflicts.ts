import {modulo} from '../../model/arithmetic.js';
import {type Place, placeOfTrack} from '../../model/network.js';
import {type Railway, takesPlatformRunningThrough} from '../../model/railway.js';
import {atMostByCounter} from '../../sat/cardinality.js';
import {type Formula, type Literal, yes} from '../../sat/formula.js';
import {slotsFrom} from '../../sat/service/service.js';
import {atLeastApart, type Moment} from './moments.js';
import type {TimedLine, TimedStep} from './timed-line.js';

/** The whole periods by which one run may lie from another and still come within `reach` slots of it. */
function shiftsBetween(one: TimedStep, other: TimedStep, reach: number, period: number): number[] {
	const first = Math.ceil((one.enters.earliest - other.leaves.latest - reach) / period);
	const last = Math.floor((one.leaves.latest - other.enters.earliest + reach) / period);
	return slotsFrom(first, last).map(periods => periods * period);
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
export function keepRunsApart(formula: Formula, railway: Railway, lines: readonly TimedLine[], period: number): void {
	const runsOn = railway.tracks.map((): TimedStep[] => []);
	for (const {steps} of lines) for (const run of steps) runsOn[run.step.track].push(run);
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

/** No place is overfull in any slot of the period. `parked` has, by station, a literal for each spare that may stand there. */
export function keepWithinRoom(
	formula: Formula,
	railway: Railway,
	lines: readonly TimedLine[],
	period: number,
	parked: ReadonlyMap<number, readonly Literal[]>,
): void {
	const holders = new Map<Place, Literal[][]>();
	const hold = (place: Place, slot: number, unless: readonly Literal[]): void => {
		if (unless.includes(yes) || !Number.isFinite(railway.room[place])) return;
		const byPhase = holders.get(place) ?? Array.from({length: period}, () => [...(parked.get(place) ?? [])]);
		holders.set(place, byPhase);
		const holds = formula.variable();
		formula.add([...unless, holds]);
		byPhase[modulo(slot, period)].push(holds);
	};
	const holdBetween = (place: Place, start: Moment, end: Moment): void => {
		for (let slot = start.earliest; slot < end.latest; slot++)
			hold(place, slot, [start.from(slot + 1), -end.from(slot + 1)]);
	};
	for (const {steps} of lines) {
		for (const [k, {step, arrives, enters, leaves, stands}] of steps.entries()) {
			const station = railway.tracks[step.track].from;
			holdBetween(station, arrives, enters);
			holdBetween(placeOfTrack(railway, step.track), enters, leaves);
			if (!takesPlatformRunningThrough(railway, steps[modulo(k - 1, steps.length)].step.track, step.track)) continue;
			for (const slot of slotsFrom(enters.earliest, enters.latest)) {
				hold(station, slot - 1, [stands, -enters.from(slot), enters.from(slot + 1)]);
			}
		}
	}
	for (const [place, byPhase] of holders) {
		for (const literals of byPhase) atMostByCounter(formula, literals, railway.room[place], yes);
	}
}
