import type {TrainType} from '../../model/fleet.js';
import {never} from '../../model/journeys.js';
import type {Step} from '../lines/line.js';
import {circleFrom, exchanging, someFollower, type TripMove} from './moves.js';
import {endOf, firstTrack, lastTrack, type Trip, type Walk} from './trip.js';
import type {TripChange} from './trip-board.js';
import type {Yard} from './yard.js';

const stationBefore = ({railway}: Yard, {track}: Step): number => railway.tracks[track].from;

export function openLine(yard: Yard): TripChange | undefined {
	const {random, period} = yard;
	const trips = yard.shuttle(
		{from: yard.someTerminus(), to: yard.someTerminus()},
		yard.someType(),
		random.below(period),
	);
	return exchanging(
		[],
		trips?.map((trip, k) => (k > 0 && random.chance(0.5) ? yard.shifted(trip, random.below(period)) : trip)),
	);
}

export const closeLine: TripMove = (yard, rota) => ({
	off: circleFrom(yard, rota, yard.random.pick(rota.trips)),
	on: [],
});

/** Runs a line once more in each period. */
export const doubleLine: TripMove = (yard, rota) => {
	const {random, period} = yard;
	const by = random.chance(0.5) ? period >> 1 : random.below(period);
	return {off: [], on: circleFrom(yard, rota, random.pick(rota.trips)).map(trip => yard.shifted(trip, by))};
};

/** The index with the least figure; the first such. */
function leastBy<Item>(items: readonly Item[], figure: (item: Item) => number): number {
	const figures = items.map(figure);
	return figures.indexOf(Math.min(...figures));
}

/** Follows the first steps until they are nearest to a station, goes there, and joins the second steps where they are nearest. */
function byWayOf(
	yard: Yard,
	type: TrainType,
	head: readonly Step[],
	station: number,
	tail: readonly Step[],
): Step[] | undefined {
	const map = yard.maps[type];
	const distance = ({track}: Step): number =>
		yard.railway.tracks[track].to === station ? 0 : map.after(track).time[station];
	const leaves = leastBy(head, distance);
	const isThere = distance(head[leaves]) === 0;
	if (distance(head[leaves]) >= never) return undefined;
	const there = [
		...head.slice(0, leaves + 1),
		...yard.stepsOf(isThere ? [] : map.after(head[leaves].track).hopsTo(station), type),
	];
	const onward = map.after(there[there.length - 1].track);
	const joins = leastBy(tail, ({track}) => onward.entry[track]);
	const back = onward.hopsOnto(tail[joins].track);
	return (
		back && [...there, ...yard.stepsOf(back, type), yard.stepOn(tail[joins].track, type), ...tail.slice(joins + 1)]
	);
}

/** A station a few tracks from this one. */
function stationNear({railway, random}: Yard, start: number): number {
	let station = start;
	for (let hops = 1 + random.below(4); hops > 0 && railway.leaving[station].length > 0; hops--)
		station = railway.tracks[random.pick(railway.leaving[station])].to;
	return station;
}

/** A terminus near this station, or any. */
function otherTerminus(yard: Yard, station: number): number {
	const {time} = yard.maps.slow.from(station);
	const tries = Array.from({length: yard.random.pick([1, 3, 8])}, () => yard.someTerminus());
	return tries[leastBy(tries, other => (other === station ? never : time[other]))];
}

/** Gives a line another end: shorter, longer or on another branch. It keeps its times where its way stays the same. */
export const moveTerminus: TripMove = (yard, rota) => {
	const out = yard.random.pick(rota.trips);
	const home = someFollower(yard, rota, out);
	if (home === out) return undefined;
	const steps = byWayOf(yard, out.type, out.steps, otherTerminus(yard, stationBefore(yard, home.steps[0])), home.steps);
	return exchanging(
		[out, home],
		steps && yard.tripsAlong({type: out.type, steps, onto: home.onto, start: out.start, end: endOf(home)}),
	);
};

/** Sends a stretch of one trip by another station nearby. */
export const divertTrip: TripMove = (yard, {trips}) => {
	const {random} = yard;
	const trip = random.pick(trips);
	if (trip.steps.length < 2) return undefined;
	const before = 1 + random.below(trip.steps.length - 1);
	const after = Math.min(trip.steps.length - 1, before + random.below(random.pick([3, trip.steps.length])));
	const via = stationNear(yard, stationBefore(yard, trip.steps[before]));
	const steps = byWayOf(yard, trip.type, trip.steps.slice(0, before), via, trip.steps.slice(after));
	const diverted = steps && yard.tripsAlong({...trip, steps, end: endOf(trip)});
	return diverted?.length === 1 ? exchanging([trip], diverted) : undefined;
};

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

/** Fast trains run through, or stop at, the small stations of a stretch: one way, or both. */
export const changePattern: TripMove = (yard, rota) => {
	const {random} = yard;
	const trip = random.pick(rota.trips);
	if (trip.type === 'slow') return undefined;
	const first = random.below(trip.steps.length);
	const stretch = random.chance(0.2)
		? trip.steps
		: trip.steps.slice(first, first + 1 + random.below(random.pick([1, 4, trip.steps.length])));
	const stations = new Set(stretch.map(step => stationBefore(yard, step)));
	const calls = random.chance(0.5);
	const off = random.chance(0.6) ? circleFrom(yard, rota, trip) : [trip];
	const changed = (step: Step): Step =>
		stations.has(stationBefore(yard, step)) ? yard.stepOn(step.track, 'fast', calls) : step;
	return exchanging(off, ...off.map(old => yard.tripsAlong({...old, steps: old.steps.map(changed), end: endOf(old)})));
};

/** Hands a line to the other type of train, stopping everywhere. */
export const changeType: TripMove = (yard, rota) => {
	const off = circleFrom(yard, rota, yard.random.pick(rota.trips));
	const type = off[0].type === 'fast' ? 'slow' : 'fast';
	if (yard.model.fleet[type] === 0) return undefined;
	return exchanging(
		off,
		...off.map(old => yard.tripsAlong({...old, type, steps: old.steps.map(({track}) => yard.stepOn(track, type))})),
	);
};
