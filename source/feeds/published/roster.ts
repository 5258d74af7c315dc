import {modulo} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import type {Call} from '../../timetable/timetable.js';
import {servedBy} from './duties.js';
import {dutyArrival, dutyDeparture, Links, terminalsOf} from './links.js';
import {shifted, type Timed, type Timing} from './slots.js';

/**
 * One train's duties in order, and its stands through them all. With a period, the stands end where they began, so many
 * periods later as the chain has `trains`.
 */
export type Chain = {readonly duties: readonly Timed[]; readonly stands: readonly Call[]; readonly trains: number};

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
function matchAtTerminal(arriving: Timed[], leaving: Timed[], links: Links, next: Map<Timed, Timed>): void {
	const fits = (before: Timed, after: Timed): boolean =>
		links.ready(before, after) <= dutyDeparture(after) && links.hasTrack(before, after);
	// What a search that failed has tried stays useless until the matching changes.
	const tried = new Set<Timed>();
	const findTrain = (after: Timed): boolean => {
		const waiting = arriving.filter(before => !next.has(before) && fits(before, after));
		const [likest] = waiting.sort((a, b) => links.unlikeness(a, after) - links.unlikeness(b, after));
		const canBeFreed = (before: Timed): boolean => {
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
export function chainsOf(duties: readonly Timed[], links: Links): Chain[] {
	const next = new Map<Timed, Timed>();
	for (const {arriving, leaving} of terminalsOf(duties).values()) {
		const [free, wanting] = [arriving.filter(duty => !duty.isTakenAfter), leaving.filter(duty => !duty.isTakenBefore)];
		matchAtTerminal(free, wanting, links, next);
	}
	const followers = new Set(next.values());
	return duties
		.filter(duty => !followers.has(duty))
		.map(first => {
			const chain: Timed[] = [];
			for (let duty: Timed | undefined = first; duty; duty = next.get(duty)) chain.push(duty);
			return {duties: chain, stands: joined(chain.map(({stands}) => stands)), trains: 1};
		});
}

/** The slot in which the train of one duty leaves on the other, which comes round every period. */
function leavesAt(before: Timed, after: Timed, links: Links, period: number): number {
	const ready = links.ready(before, after);
	return ready + modulo(dutyDeparture(after) - ready, period);
}

/** Swaps departures between arrivals while that saves a way without track, or else a train, or else an unlike pair. */
function pairAtTerminal(arriving: readonly Timed[], leaving: readonly Timed[], links: Links, period: number): Timed[] {
	const [perSlot, perMissingTrack] = [10, 100 * (period + links.turnRound)];
	const waitFor = (before: Timed, after: Timed): number => leavesAt(before, after, links, period) - dutyArrival(before);
	const cost = (before: Timed, after: Timed): number =>
		(links.hasTrack(before, after) ? 0 : perMissingTrack) +
		waitFor(before, after) * perSlot +
		links.unlikeness(before, after);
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
export function rotasOfDuties(duties: readonly Timed[], links: Links, period: number): Chain[] {
	const next = new Map<Timed, Timed>();
	for (const {arriving, leaving} of terminalsOf(duties).values()) {
		for (const [k, after] of pairAtTerminal(arriving, leaving, links, period).entries()) next.set(arriving[k], after);
	}
	const rotas: Chain[] = [];
	const waiting = new Set(duties);
	for (const first of waiting) {
		const [own, parts] = [[] as Timed[], [] as Timed['stands'][]];
		let delay = 0;
		for (let duty = first; waiting.delete(duty); ) {
			const after = next.get(duty) ?? first;
			own.push(duty);
			parts.push(shifted(duty.stands, delay));
			delay += leavesAt(duty, after, links, period) - dutyDeparture(after);
			duty = after;
		}
		rotas.push({duties: own, stands: joined([...parts, shifted([first.stands[0]], delay)]), trains: delay / period});
	}
	return rotas;
}

/** Which train works which duties. `period` is in slots. */
export type Roster = Timing & {
	readonly isExpress: (duty: Timed) => boolean;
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
	const isExpress = (duty: Timed): boolean => expresses.has(duty);
	const links = new Links(duties, Math.ceil(turnRound / grid.slotSeconds), isExpress);
	if (period === undefined) return {...timing, isExpress, chains: chainsOf(duties, links)};
	const slots = period / grid.slotSeconds;
	return {...timing, isExpress, period: slots, chains: rotasOfDuties(duties, links, slots)};
}

export const typeOfChain = ({isExpress}: Roster, {duties}: Chain): TrainType =>
	duties.some(isExpress) ? 'fast' : 'slow';
