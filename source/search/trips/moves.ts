import type {Step} from '../lines/line.js';
import {type Rota, rotaOf} from './rota.js';
import {leadsTo, type Trip} from './trip.js';
import type {TripChange} from './trip-board.js';
import type {Yard} from './yard.js';

/** Proposes a change to a rota that has at least one trip; undefined when it does not apply. */
export type TripMove = (yard: Yard, rota: Rota) => TripChange | undefined;

export const stationBefore = ({railway}: Yard, {track}: Step): number => railway.tracks[track].from;

/** A trip that the train of this one could make next: mostly the one that it does. */
export function someFollower({random}: Yard, {trips, next}: Rota, trip: Trip): Trip {
	return random.chance(0.5)
		? trips[next[trips.indexOf(trip)]]
		: random.pick(trips.filter(other => leadsTo(trip, other)));
}

/** A few trips, this one or a later one first, that lead on to each other in a circle: mostly one out and one back. */
export function circleFrom(yard: Yard, rota: Rota, trip: Trip): Trip[] {
	const chain = [trip];
	for (;;) {
		const last = chain[chain.length - 1];
		const closesAt = chain.findIndex(first => leadsTo(last, first));
		if (closesAt >= 0) return chain.slice(closesAt);
		const homeward = rota.trips.filter(other => leadsTo(last, other) && leadsTo(other, trip));
		chain.push(homeward.length > 0 ? yard.random.pick(homeward) : someFollower(yard, rota, last));
	}
}

/** Undefined if any of the new trips could not be built. */
export const exchanging = (off: readonly Trip[], ...on: (readonly Trip[] | undefined)[]): TripChange | undefined =>
	on.every(trips => trips !== undefined) ? {off, on: on.flat()} : undefined;

/** One move, and then another on the trips that it leaves. */
export const inTurn =
	(first: TripMove, second: TripMove): TripMove =>
	(yard, rota) => {
		const one = first(yard, rota);
		if (!one) return undefined;
		const trips = [...rota.trips.filter(trip => !one.off.includes(trip)), ...one.on];
		const other = trips.length > 0 ? second(yard, rotaOf(yard.railway, trips, yard.period)) : undefined;
		return (
			other && {
				off: [...one.off, ...other.off.filter(trip => !one.on.includes(trip))],
				on: [...one.on.filter(trip => !other.off.includes(trip)), ...other.on],
			}
		);
	};
