import {never} from '../../common/arithmetic.js';
import {remember} from '../../common/collections.js';
import {often} from '../../common/random.js';
import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {type Change, changed, replacing} from '../plan/annealing.js';
import type {Step} from '../plan/circuit.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {endOf, firstTrack, type Itinerary, type Leg, lastTrack, legsAlong, outAndBack, retimedLeg} from './legs.js';
import {circleFrom, type LegMove, rosterOf, someFollower} from './roster.js';

/** The stations with passengers at which a train can turn, and those of them that lead no further. */
const terminiOf = remember(({railway, promises}: Model): {all: readonly number[]; deadEnds: readonly number[]} => {
	const turning = promises.stations.filter(station => Number.isFinite(railway.turnRound[station]));
	const all = turning.length > 1 ? turning : promises.stations;
	const ends = all.filter(station => railway.leaving[station].length === 1);
	return {all, deadEnds: ends.length > 1 ? ends : all};
});

const someTerminus = ({model, random}: RouteBuilder): number =>
	random.pick(terminiOf(model)[random.chance(0.3) ? 'deadEnds' : 'all']);

export const openLine: LegMove = builder => {
	const {random, period} = builder;
	const legs = outAndBack(builder, {from: someTerminus(builder), to: someTerminus(builder)});
	const atAnyTime = (leg: Leg): Leg => (random.chance(0.5) ? retimedLeg(builder, leg, random.below(period)) : leg);
	return replacing<Leg>([], legs?.map(atAnyTime));
};

const closeLine: LegMove = (builder, roster) => ({
	off: circleFrom(builder, roster, builder.random.pick(roster.legs)),
	on: [],
});

/** Runs a line once more in each period. */
const doubleLine: LegMove = (builder, roster) => {
	const {random, period} = builder;
	const by = random.chance(0.5) ? period >> 1 : random.below(period);
	return {off: [], on: circleFrom(builder, roster, random.pick(roster.legs)).map(leg => retimedLeg(builder, leg, by))};
};

/** The index with the least figure; the first such. */
function leastBy<Item>(items: readonly Item[], figure: (item: Item) => number): number {
	const figures = items.map(figure);
	return figures.indexOf(Math.min(...figures));
}

/** Follows the first steps until they are nearest to a station, goes there, and joins the second steps where they are nearest. */
function byWayOf(
	builder: RouteBuilder,
	type: TrainType,
	head: readonly Step[],
	station: number,
	tail: readonly Step[],
): Step[] | undefined {
	const map = builder.maps[type];
	const distance = ({track}: Step): number =>
		builder.railway.tracks[track].to === station ? 0 : map.after(track).time[station];
	const leaves = leastBy(head, distance);
	const isThere = distance(head[leaves]) === 0;
	if (distance(head[leaves]) >= never) return undefined;
	const stepOn = ({track}: {readonly track: number}): Step => builder.stepOn(track, type);
	const there = [
		...head.slice(0, leaves + 1),
		...(isThere ? [] : map.after(head[leaves].track).hopsTo(station).map(stepOn)),
	];
	const onward = map.after(there[there.length - 1].track);
	const joins = leastBy(tail, ({track}) => onward.entry[track]);
	const back = onward.hopsOnto(tail[joins].track);
	return back && [...there, ...back.map(stepOn), stepOn(tail[joins]), ...tail.slice(joins + 1)];
}

/** A terminus near this station, or any. */
function otherTerminus(builder: RouteBuilder, station: number): number {
	const {time} = builder.maps.slow.from(station);
	const tries = Array.from({length: builder.random.pick([1, 3, 8])}, () => someTerminus(builder));
	return tries[leastBy(tries, other => (other === station ? never : time[other]))];
}

/** Gives a line another end: shorter, longer or on another branch. It keeps its times where its way stays the same. */
const moveTerminus: LegMove = (builder, roster) => {
	const out = builder.random.pick(roster.legs);
	const home = someFollower(builder, roster, out);
	if (home === out) return undefined;
	const terminus = otherTerminus(builder, builder.stationOf(home.steps[0]));
	const steps = byWayOf(builder, out.type, out.steps, terminus, home.steps);
	return replacing(
		[out, home],
		steps && legsAlong(builder, {type: out.type, steps, onto: home.onto, start: out.start, end: endOf(home)}),
	);
};

/** Sends a stretch of one leg by another station nearby. */
const divertLeg: LegMove = (builder, {legs}) => {
	const {random} = builder;
	const leg = random.pick(legs);
	if (leg.steps.length < 2) return undefined;
	const before = 1 + random.below(leg.steps.length - 1);
	const after = Math.min(leg.steps.length - 1, before + random.below(random.pick([3, leg.steps.length])));
	const via = builder.stationNear(leg.steps[before], 1 + random.below(4));
	const steps = byWayOf(builder, leg.type, leg.steps.slice(0, before), via, leg.steps.slice(after));
	const diverted = steps && legsAlong(builder, {...leg, steps, end: endOf(leg)});
	return diverted?.length === 1 ? replacing([leg], diverted) : undefined;
};

/** A leg, or a leg and the one after it, as an itinerary that keeps its times. */
function itineraryOf(builder: RouteBuilder, legs: readonly Leg[]): Itinerary {
	const last = legs[legs.length - 1];
	const steps = legs.flatMap(leg => [builder.stepOn(firstTrack(leg), leg.type), ...leg.steps.slice(1)]);
	return {type: last.type, steps, onto: last.onto, start: legs[0].start, end: endOf(last)};
}

/** Two itineraries take each other's way on from a station that both pass. */
function crossed(
	builder: RouteBuilder,
	ours: readonly Leg[],
	theirs: readonly Leg[],
	station: number,
): Change<Leg> | undefined {
	const [one, other] = [itineraryOf(builder, ours), itineraryOf(builder, theirs)];
	const [here, there] = [one, other].map(({steps}) =>
		steps.findIndex((step, k) => k > 0 && builder.stationOf(step) === station),
	);
	if (here < 0 || there < 0 || one.type !== other.type || ours.some(leg => theirs.includes(leg))) return undefined;
	const joined = (head: Itinerary, leaves: number, tail: Itinerary, joins: number): Leg[] | undefined =>
		legsAlong(builder, {
			...tail,
			steps: [...head.steps.slice(0, leaves), ...tail.steps.slice(joins)],
			start: head.start,
		});
	return replacing([...ours, ...theirs], joined(one, here, other, there), joined(other, there, one, here));
}

const passing = (builder: RouteBuilder, legs: readonly Leg[], station: number): Leg[] =>
	legs.filter(({steps}) => steps.some((step, k) => k > 0 && builder.stationOf(step) === station));

/** Two lines exchange their branches beyond a station, out and back. One line that meets itself is cut in two there. */
const crossLines: LegMove = (builder, roster) => {
	const {random} = builder;
	const one = random.pick(roster.legs);
	const station = builder.stationOf(random.pick(one.steps));
	const others = passing(builder, roster.legs, station);
	if (!others.includes(one)) return undefined;
	const other = random.pick(others);
	const out = crossed(builder, [one], [other], station);
	if (out?.on.length !== 2 || random.chance(0.15)) return out;
	const home = crossed(builder, [someFollower(builder, roster, one)], [someFollower(builder, roster, other)], station);
	return home && !home.off.some(leg => out.off.includes(leg))
		? replacing([...out.off, ...home.off], out.on, home.on)
		: undefined;
};

/** Two lines that end at one station become one that runs through it. */
const joinLines: LegMove = (builder, roster) => {
	const {railway, random} = builder;
	const endsAt = (leg: Leg): number => railway.tracks[lastTrack(leg)].to;
	const one = random.pick(roster.legs);
	const others = roster.legs.filter(leg => endsAt(leg) === endsAt(one) && leg.onto !== one.onto);
	if (others.length === 0) return undefined;
	const [ours, theirs] = [one, random.pick(others)].map(leg => [leg, someFollower(builder, roster, leg)]);
	return new Set([...ours, ...theirs]).size === 4 ? crossed(builder, ours, theirs, endsAt(one)) : undefined;
};

/** Fast trains run through, or stop at, the small stations of a stretch: one way, or both. */
const changePattern: LegMove = (builder, roster) => {
	const {random} = builder;
	const leg = random.pick(roster.legs);
	if (leg.type === 'slow') return undefined;
	const first = random.below(leg.steps.length);
	const stretch = random.chance(0.2)
		? leg.steps
		: leg.steps.slice(first, first + 1 + random.below(random.pick([1, 4, leg.steps.length])));
	const stations = new Set(stretch.map(step => builder.stationOf(step)));
	const calls = random.chance(0.5);
	const off = random.chance(0.6) ? circleFrom(builder, roster, leg) : [leg];
	const restopped = (step: Step): Step =>
		stations.has(builder.stationOf(step)) ? builder.stepOn(step.track, 'fast', calls) : step;
	return replacing(
		off,
		...off.map(old => legsAlong(builder, {...old, steps: old.steps.map(restopped), end: endOf(old)})),
	);
};

/** Hands a line to the other type of train, stopping everywhere. */
const changeType: LegMove = (builder, roster) => {
	const off = circleFrom(builder, roster, builder.random.pick(roster.legs));
	const type = off[0].type === 'fast' ? 'slow' : 'fast';
	if (builder.model.fleet[type] === 0) return undefined;
	return replacing(
		off,
		...off.map(old =>
			legsAlong(builder, {...old, type, steps: old.steps.map(({track}) => builder.stepOn(track, type))}),
		),
	);
};

/** One move, and then another on the legs that it leaves. */
const inTurn =
	(first: LegMove, second: LegMove): LegMove =>
	(builder, roster) => {
		const one = first(builder, roster);
		if (!one) return undefined;
		const legs = changed(roster.legs, one);
		const other = legs.length > 0 ? second(builder, rosterOf(builder.railway, legs, builder.period)) : undefined;
		return (
			other && {
				off: [...one.off, ...other.off.filter(leg => !one.on.includes(leg))],
				on: changed(one.on, other),
			}
		);
	};

/** A move is drawn as often as it is listed. */
export const routeMoves = [
	...often(8, moveTerminus),
	...often(4, inTurn(moveTerminus, moveTerminus)),
	...often(4, crossLines),
	...often(2, inTurn(closeLine, openLine)),
	inTurn(closeLine, moveTerminus),
	inTurn(openLine, moveTerminus),
	inTurn(closeLine, doubleLine),
	openLine,
	closeLine,
	doubleLine,
	joinLines,
	divertLeg,
	...often(4, changePattern),
	changeType,
];
