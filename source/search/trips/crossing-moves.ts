import {exchanging, someFollower, stationBefore, type TripMove} from './moves.js';
import {endOf, firstTrack, lastTrack, type Trip, type Walk} from './trip.js';
import type {TripChange} from './trip-board.js';
import type {Yard} from './yard.js';

/** A trip, or a trip and the one after it, as a walk that keeps its times. */
function walkOver(yard: Yard, trips: readonly Trip[]): Walk {
	const last = trips[trips.length - 1];
	const steps = trips.flatMap(trip => [yard.stepOn(firstTrack(trip), trip.type), ...trip.steps.slice(1)]);
	return {type: last.type, steps, onto: last.onto, start: trips[0].start, end: endOf(last)};
}

/** Two walks take each other's way on from a station that both pass. */
function crossed(yard: Yard, ours: readonly Trip[], theirs: readonly Trip[], station: number): TripChange | undefined {
	const [one, other] = [walkOver(yard, ours), walkOver(yard, theirs)];
	const [here, there] = [one, other].map(({steps}) =>
		steps.findIndex((step, k) => k > 0 && stationBefore(yard, step) === station),
	);
	if (here < 0 || there < 0 || one.type !== other.type || ours.some(trip => theirs.includes(trip))) return undefined;
	const joined = (head: Walk, leaves: number, tail: Walk, joins: number): Trip[] | undefined =>
		yard.tripsAlong({...tail, steps: [...head.steps.slice(0, leaves), ...tail.steps.slice(joins)], start: head.start});
	return exchanging([...ours, ...theirs], joined(one, here, other, there), joined(other, there, one, here));
}

const passing = (yard: Yard, trips: readonly Trip[], station: number): Trip[] =>
	trips.filter(({steps}) => steps.some((step, k) => k > 0 && stationBefore(yard, step) === station));

/** Two lines exchange their branches beyond a station, out and back. One line that meets itself is cut in two there. */
export const crossLines: TripMove = (yard, rota) => {
	const {random} = yard;
	const one = random.pick(rota.trips);
	const station = stationBefore(yard, random.pick(one.steps));
	const others = passing(yard, rota.trips, station);
	if (!others.includes(one)) return undefined;
	const other = random.pick(others);
	const out = crossed(yard, [one], [other], station);
	if (out?.on.length !== 2 || random.chance(0.15)) return out;
	const home = crossed(yard, [someFollower(yard, rota, one)], [someFollower(yard, rota, other)], station);
	return home && !home.off.some(trip => out.off.includes(trip))
		? exchanging([...out.off, ...home.off], out.on, home.on)
		: undefined;
};

/** Two lines that end at one station become one that runs through it. */
export const joinLines: TripMove = (yard, rota) => {
	const {railway, random} = yard;
	const endsAt = (trip: Trip): number => railway.tracks[lastTrack(trip)].to;
	const one = random.pick(rota.trips);
	const others = rota.trips.filter(trip => endsAt(trip) === endsAt(one) && trip.onto !== one.onto);
	if (others.length === 0) return undefined;
	const [ours, theirs] = [one, random.pick(others)].map(trip => [trip, someFollower(yard, rota, trip)]);
	return new Set([...ours, ...theirs]).size === 4 ? crossed(yard, ours, theirs, endsAt(one)) : undefined;
};
