import {modulo} from '../../common/arithmetic.js';
import {numbersFrom} from '../../common/collections.js';
import {everyPlace, placeOfTrack} from '../../model/network.js';
import {type Railway, takesPlatformRunningThrough} from '../../model/railway.js';
import {atMostByCounter} from '../../sat/cnf/cardinality.js';
import {type Formula, type Literal, yes} from '../../sat/cnf/formula.js';
import {atLeastApart, atMostApart, type Moment} from './moments.js';
import type {TimedCircuit, TimedStep} from './timed-circuit.js';

/** A stay whose ends are open. One of no slots may still take a platform, in the slot before, unless the train `stands`. */
type OpenStay = {readonly start: Moment; readonly end: Moment; readonly stands?: Literal};

function staysByPlace(railway: Railway, circuits: readonly TimedCircuit[]): OpenStay[][] {
	const stays = everyPlace(railway).map((): OpenStay[] => []);
	for (const {steps} of circuits) {
		for (const [k, {step, arrives, enters, leaves, stands}] of steps.entries()) {
			const cameBy = steps[modulo(k - 1, steps.length)].step.track;
			const needsPlatform = takesPlatformRunningThrough(railway, cameBy, step.track);
			stays[railway.tracks[step.track].from].push({start: arrives, end: enters, stands: needsPlatform ? stands : yes});
			stays[placeOfTrack(railway, step.track)].push({start: enters, end: leaves});
		}
	}
	return stays;
}

/** By slot of the period: a literal for each way that one of these stays can take room then. */
function holdersOf(formula: Formula, stays: readonly OpenStay[], period: number): Literal[][] {
	const holders = Array.from({length: period}, (): Literal[] => []);
	const holdUnless = (slot: number, reasons: readonly Literal[]): void => {
		if (reasons.includes(yes)) return;
		const holds = formula.variable();
		formula.add([...reasons, holds]);
		holders[modulo(slot, period)].push(holds);
	};
	for (const {start, end, stands = yes} of stays) {
		for (let slot = start.earliest; slot < end.latest; slot++)
			holdUnless(slot, [start.from(slot + 1), -end.from(slot + 1)]);
		for (let slot = end.earliest; slot <= end.latest; slot++)
			holdUnless(slot - 1, [stands, -end.from(slot), end.from(slot + 1)]);
	}
	return holders;
}

/** No place is overfull in any slot of the period. `parked` has, by station, a literal for each spare that may stand there. */
export function keepWithinRoom(
	formula: Formula,
	railway: Railway,
	circuits: readonly TimedCircuit[],
	period: number,
	parked: ReadonlyMap<number, readonly Literal[]>,
): void {
	for (const [place, stays] of staysByPlace(railway, circuits).entries()) {
		const room = railway.room[place];
		const spares = parked.get(place) ?? [];
		if (spares.length === 0 && room % stays.length === 0) {
			// Each stay can have its share of the room to itself, and meets only its own repeats.
			for (const {start, end} of stays) atMostApart(formula, start, end, (room / stays.length) * period);
		} else if (Number.isFinite(room) && stays.length > 0) {
			for (const holders of holdersOf(formula, stays, period))
				atMostByCounter(formula, [...spares, ...holders], room, yes);
		}
	}
}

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
