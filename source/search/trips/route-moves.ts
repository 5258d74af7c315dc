import {never} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import type {Step} from '../lines/line.js';
import {circleFrom, exchanging, someFollower, stationBefore, type TripMove} from './moves.js';
import {endOf} from './trip.js';
import type {TripChange} from './trip-board.js';
import type {Yard} from './yard.js';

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
