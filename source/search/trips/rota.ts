import {modulo} from '../../common/arithmetic.js';
import type {Fleet} from '../../model/fleet.js';
import type {Railway} from '../../model/railway.js';
import {Circuit, type Line} from '../lines/line.js';
import {endOf, firstTrack, lastTrack, leadsTo, leastLayover, stepsAfter, type Trip} from './trip.js';

/** Which trip each train makes next. */
export type Rota = {
	readonly trips: readonly Trip[];
	/** By trip: the index of the one that its train makes next. */
	readonly next: readonly number[];
	/** By trip: the slots that its train stands before it. */
	readonly layover: readonly number[];
	readonly trains: Fleet;
};

/**
 * Gives each arriving train the first departure still free that it is ready for, whichever line that belongs to. No other
 * choice stands less in all, and so none needs fewer trains. As many trips must lead onto each track as start on it.
 */
export function rotaOf(railway: Railway, trips: readonly Trip[], period: number): Rota {
	const next = trips.map(() => -1);
	const layover = trips.map(() => -1);
	const slots = {slow: 0, fast: 0};
	for (let k = 0; k < trips.length; k++) {
		const trip = trips[k];
		const least = leastLayover(railway, trip);
		let soonest = period;
		for (let other = 0; other < trips.length; other++) {
			if (layover[other] >= 0 || !leadsTo(trip, trips[other])) continue;
			const idle = modulo(trips[other].start - endOf(trip) - least, period);
			if (idle >= soonest) continue;
			soonest = idle;
			next[k] = other;
		}
		layover[next[k]] = least + soonest;
		slots[trip.type] += trip.duration + least + soonest;
	}
	return {trips, next, layover, trains: {slow: slots.slow / period, fast: slots.fast / period}};
}

/** The trips that the same trains make round and round, each round by index and in order. */
export function roundsOf({next}: Rota): number[][] {
	const rounds: number[][] = [];
	const seen = next.map(() => false);
	for (let leader = 0; leader < next.length; leader++) {
		if (seen[leader]) continue;
		const round: number[] = [];
		for (let k = leader; !seen[k]; k = next[k]) {
			seen[k] = true;
			round.push(k);
		}
		rounds.push(round);
	}
	return rounds;
}

/** Each round as a line. */
export function linesOfRota(railway: Railway, rota: Rota, period: number): Line[] {
	const {trips, layover} = rota;
	return roundsOf(rota).map(round => ({
		circuit: new Circuit(
			railway,
			round.flatMap(k => stepsAfter(layover[k], trips[k])),
		),
		offset: modulo(trips[round[0]].start - layover[round[0]], period),
		type: trips[round[0]].type,
	}));
}

/** The trips for which none runs the other way between the same two stations. */
export function oneWayTrips({stations, tracks}: Railway, {trips}: Rota): number {
	const balance = new Map<number, number>();
	for (const trip of trips) {
		const [from, to] = [tracks[firstTrack(trip)].from, tracks[lastTrack(trip)].to];
		const ends = Math.min(from, to) * stations.length + Math.max(from, to);
		balance.set(ends, (balance.get(ends) ?? 0) + Math.sign(to - from));
	}
	return [...balance.values()].reduce((sum, trips) => sum + Math.abs(trips), 0);
}
