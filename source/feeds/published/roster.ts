import {modulo} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import type {Call} from '../../timetable/timetable.js';
import {servedBy} from './duties.js';
import {shifted, type TimedDuty, type Timing} from './slots.js';
import {dutyArrival, dutyDeparture, TurnRules, terminalsOf} from './turns.js';

/**
 * One train's duties in order, and its stands through them all. With a period, the stands end where they began, so many
 * periods later as the chain has `trains`.
 */
export type Chain = {readonly duties: readonly TimedDuty[]; readonly stands: readonly Call[]; readonly trains: number};

/** The train waits where one duty ends until the next leaves. */
export function joined(parts: readonly (readonly Call[])[]): Call[] {
	const stands: Call[] = [];
	for (const [leaves, ...rest] of parts) {
		stands.push({...leaves, arrival: (stands.pop() ?? leaves).arrival});
		for (const stand of rest) stands.push(stand);
	}
	return stands;
}

/** Gives as many departures as possible a train that has arrived: a largest matching, by augmenting paths. */
function matchAtTerminal(
	arriving: TimedDuty[],
	leaving: TimedDuty[],
	turns: TurnRules,
	next: Map<TimedDuty, TimedDuty>,
): void {
	const fits = (before: TimedDuty, after: TimedDuty): boolean =>
		turns.ready(before, after) <= dutyDeparture(after) && turns.hasTrack(before, after);
	// What a search that failed has tried stays useless until the matching changes.
	const tried = new Set<TimedDuty>();
	const findTrain = (after: TimedDuty): boolean => {
		const waiting = arriving.filter(before => !next.has(before) && fits(before, after));
		const [likest] = waiting.sort((a, b) => turns.unlikeness(a, after) - turns.unlikeness(b, after));
		const canBeFreed = (before: TimedDuty): boolean => {
			const rival = next.get(before);
			if (!rival || tried.has(before) || !fits(before, after)) return false;
			tried.add(before);
			return findTrain(rival);
		};
		const before = likest ?? arriving.findLast(canBeFreed);
		if (before) next.set(before, after);
		return before !== undefined;
	};
	for (const after of leaving) if (findTrain(after)) tried.clear();
}

/** The fewest trains that work the duties without running empty, in the order of their first departures. */
export function chainsOf(duties: readonly TimedDuty[], turns: TurnRules): Chain[] {
	const next = new Map<TimedDuty, TimedDuty>();
	for (const {arriving, leaving} of terminalsOf(duties).values()) {
		const [free, wanting] = [arriving.filter(duty => !duty.isTakenAfter), leaving.filter(duty => !duty.isTakenBefore)];
		matchAtTerminal(free, wanting, turns, next);
	}
	const followers = new Set(next.values());
	return duties
		.filter(duty => !followers.has(duty))
		.map(first => {
			const chain: TimedDuty[] = [];
			for (let duty: TimedDuty | undefined = first; duty; duty = next.get(duty)) chain.push(duty);
			return {duties: chain, stands: joined(chain.map(({stands}) => stands)), trains: 1};
		});
}

/** The slot in which the train of one duty leaves on the other, which comes round every period. */
function leavesAt(before: TimedDuty, after: TimedDuty, turns: TurnRules, period: number): number {
	const ready = turns.ready(before, after);
	return ready + modulo(dutyDeparture(after) - ready, period);
}

/** Swaps departures between arrivals while that saves a way without track, or else a train, or else an unlike pair. */
function pairAtTerminal(
	arriving: readonly TimedDuty[],
	leaving: readonly TimedDuty[],
	turns: TurnRules,
	period: number,
): TimedDuty[] {
	const [perSlot, perMissingTrack] = [10, 100 * (period + turns.turnRound)];
	const waitFor = (before: TimedDuty, after: TimedDuty): number =>
		leavesAt(before, after, turns, period) - dutyArrival(before);
	const cost = (before: TimedDuty, after: TimedDuty): number =>
		(turns.hasTrack(before, after) ? 0 : perMissingTrack) +
		waitFor(before, after) * perSlot +
		turns.unlikeness(before, after);
	const free = [...leaving];
	const taken = arriving.map(before => free.sort((a, b) => cost(before, a) - cost(before, b)).splice(0, 1)[0]);
	for (let improved = true; improved; ) {
		improved = false;
		for (const [i, one] of arriving.entries()) {
			for (const [k, other] of arriving.entries()) {
				if (cost(one, taken[k]) + cost(other, taken[i]) >= cost(one, taken[i]) + cost(other, taken[k])) continue;
				[taken[i], taken[k]] = [taken[k], taken[i]];
				improved = true;
			}
		}
	}
	return taken;
}

/** For one period's duties, of which as many leave each station as end there. */
function rotasOfDuties(duties: readonly TimedDuty[], turns: TurnRules, period: number): Chain[] {
	const next = new Map<TimedDuty, TimedDuty>();
	for (const {arriving, leaving} of terminalsOf(duties).values()) {
		for (const [k, after] of pairAtTerminal(arriving, leaving, turns, period).entries()) next.set(arriving[k], after);
	}
	const rotas: Chain[] = [];
	const waiting = new Set(duties);
	for (const first of waiting) {
		const [own, parts] = [[] as TimedDuty[], [] as TimedDuty['stands'][]];
		let delay = 0;
		for (let duty = first; waiting.delete(duty); ) {
			const after = next.get(duty) ?? first;
			own.push(duty);
			parts.push(shifted(duty.stands, delay));
			delay += leavesAt(duty, after, turns, period) - dutyDeparture(after);
			duty = after;
		}
		rotas.push({duties: own, stands: joined([...parts, shifted([first.stands[0]], delay)]), trains: delay / period});
	}
	return rotas;
}

/** Which train works which duties. `period` is in slots. */
export type Roster = Timing & {
	readonly isExpress: (duty: TimedDuty) => boolean;
	readonly period?: number;
	readonly chains: readonly Chain[];
};

/** Gives the duties to trains. `turnRound` and `period` are in seconds. */
export function rosterOf(timing: Timing, turnRound: number, period?: number): Roster {
	const {duties, grid} = timing;
	const served = servedBy(duties);
	const expresses = new Set(
		duties.filter(({stands}) => stands.some(stand => stand.passes && served.has(stand.station))),
	);
	const isExpress = (duty: TimedDuty): boolean => expresses.has(duty);
	const turns = new TurnRules(duties, Math.ceil(turnRound / grid.slotSeconds), isExpress);
	if (period === undefined) return {...timing, isExpress, chains: chainsOf(duties, turns)};
	const slots = period / grid.slotSeconds;
	return {...timing, isExpress, period: slots, chains: rotasOfDuties(duties, turns, slots)};
}

export const typeOfChain = ({isExpress}: Roster, {duties}: Chain): TrainType =>
	duties.some(isExpress) ? 'fast' : 'slow';
