import {modulo} from '../../common/arithmetic.js';
import type {Fleet} from '../../model/fleet.js';
import type {Railway} from '../../model/railway.js';
import type {Move} from '../plan/annealing.js';
import {type Circuit, circuitOf, retimed, type Step} from '../plan/circuit.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {endOf, firstTrack, type Leg, lastTrack, leadsTo, leastLayover} from './legs.js';

/** Which leg each train makes next. */
export type Roster = {
	readonly legs: readonly Leg[];
	/** By leg: the index of the one that its train makes next. */
	readonly next: readonly number[];
	/** By leg: the slots that its train stands before it. */
	readonly layover: readonly number[];
	readonly trains: Fleet;
};

/**
 * Gives each arriving train the first departure still free that it is ready for, whichever line that belongs to. No other
 * choice stands less in all, and so none needs fewer trains. As many legs must lead onto each track as start on it.
 */
export function rosterOf(railway: Railway, legs: readonly Leg[], period: number): Roster {
	const next = legs.map(() => -1);
	const layover = legs.map(() => -1);
	const slots = {slow: 0, fast: 0};
	for (let k = 0; k < legs.length; k++) {
		const leg = legs[k];
		const least = leastLayover(railway, leg);
		let soonest = period;
		for (let other = 0; other < legs.length; other++) {
			if (layover[other] >= 0 || !leadsTo(leg, legs[other])) continue;
			const idle = modulo(legs[other].start - endOf(leg) - least, period);
			if (idle >= soonest) continue;
			soonest = idle;
			next[k] = other;
		}
		layover[next[k]] = least + soonest;
		slots[leg.type] += leg.duration + least + soonest;
	}
	return {legs, next, layover, trains: {slow: slots.slow / period, fast: slots.fast / period}};
}

/** The legs that the same trains make round and round, each such round as a circuit. */
export function circuitsOf(railway: Railway, {legs, next, layover}: Roster, period: number): Circuit[] {
	const circuits: Circuit[] = [];
	const seen = legs.map(() => false);
	for (const [leader, {start, type}] of legs.entries()) {
		const steps: Step[] = [];
		for (let k = leader; !seen[k]; k = next[k]) {
			seen[k] = true;
			const own = legs[k].steps;
			for (const step of own) steps.push(step === own[0] ? retimed(step, layover[k], step.run) : step);
		}
		if (steps.length > 0) circuits.push(circuitOf(railway, steps, modulo(start - layover[leader], period), type));
	}
	return circuits;
}

/** The legs for which none runs the other way between the same two stations. */
export function oneWayLegs({stations, tracks}: Railway, {legs}: Roster): number {
	const balance = new Map<number, number>();
	for (const leg of legs) {
		const [from, to] = [tracks[firstTrack(leg)].from, tracks[lastTrack(leg)].to];
		const ends = Math.min(from, to) * stations.length + Math.max(from, to);
		balance.set(ends, (balance.get(ends) ?? 0) + Math.sign(to - from));
	}
	return [...balance.values()].reduce((sum, legs) => sum + Math.abs(legs), 0);
}

/** After a move, as many legs lead onto each track as start on it. */
export type LegMove = Move<Leg, Roster>;

/** A leg that the train of this one could make next: mostly the one that it does. */
export function someFollower({random}: RouteBuilder, {legs, next}: Roster, leg: Leg): Leg {
	return random.chance(0.5) ? legs[next[legs.indexOf(leg)]] : random.pick(legs.filter(other => leadsTo(leg, other)));
}

/** A few legs, this one or a later one first, that lead on to each other in a circle: mostly one out and one back. */
export function circleFrom(builder: RouteBuilder, roster: Roster, leg: Leg): Leg[] {
	const chain = [leg];
	for (;;) {
		const last = chain[chain.length - 1];
		const closesAt = chain.findIndex(first => leadsTo(last, first));
		if (closesAt >= 0) return chain.slice(closesAt);
		const homeward = roster.legs.filter(other => leadsTo(last, other) && leadsTo(other, leg));
		chain.push(homeward.length > 0 ? builder.random.pick(homeward) : someFollower(builder, roster, last));
	}
}
