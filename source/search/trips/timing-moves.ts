import {leastDwell, longestRun} from '../../model/railway.js';
import {durationOf, paced, type Step, slackOf} from '../lines/line.js';
import {circleFrom, type TripMove} from './moves.js';
import type {Trip} from './trip.js';
import type {TripChange} from './trip-board.js';
import type {Yard} from './yard.js';

function someSlots({random, period}: Yard): number {
	return random.chance(0.35)
		? 1 + random.below(period - 1)
		: random.pick([-3, -2, -2, -1, -1, -1, -1, 1, 1, 1, 1, 2, 2, 3]);
}

const shifting = (yard: Yard, trips: readonly Trip[], by = someSlots(yard)): TripChange => ({
	off: trips,
	on: trips.map(trip => yard.shifted(trip, by)),
});

export const shiftTrip: TripMove = (yard, {trips}) => shifting(yard, [yard.random.pick(trips)]);

/** Shifts both directions of a line, the same way or opposite ways. */
export const shiftLine: TripMove = (yard, rota) => {
	const circle = circleFrom(yard, rota, yard.random.pick(rota.trips));
	const [by, sign] = [someSlots(yard), yard.random.chance(0.6) ? 1 : -1];
	return {off: circle, on: circle.map((trip, k) => yard.shifted(trip, by * sign ** k))};
};

/** Shifts some of the trips over one track, which keep their intervals there. */
export const shiftCorridor: TripMove = (yard, {trips}) => {
	const {random} = yard;
	const {track} = random.pick(random.pick(trips).steps);
	const share = random.pick([0.6, 1]);
	const chosen = trips.filter(({steps}) => steps.some(step => step.track === track) && random.chance(share));
	return chosen.length > 1 ? shifting(yard, chosen) : undefined;
};

const entryOn = ({steps, start}: Trip, track: number): number | undefined => {
	const k = steps.findIndex(step => step.track === track);
	return k < 0 ? undefined : start + durationOf(steps.slice(0, k)) + steps[k].wait;
};

/** Two trips over one track take each other's times there. */
export const swapTimes: TripMove = (yard, {trips}) => {
	const {random} = yard;
	const one = random.pick(trips);
	const {track} = random.pick(one.steps);
	const other = random.pick(trips.filter(trip => entryOn(trip, track) !== undefined));
	const apart = (entryOn(other, track) ?? 0) - (entryOn(one, track) ?? 0);
	return one === other ? undefined : {off: [one, other], on: [yard.shifted(one, apart), yard.shifted(other, -apart)]};
};

/** The step with so many slots more, or fewer: standing where it can, and otherwise running. */
function lengthened({railway, random}: Yard, step: Step, slots: number): Step | undefined {
	const wait = step.wait + slots;
	const mayStand =
		wait >= Math.max(step.leastWait, leastDwell(railway, railway.tracks[step.track].from)) || wait === step.leastWait;
	if (mayStand && (slots < 0 || random.chance(0.9))) return paced(railway, {...step, wait});
	const run = step.run + slots;
	return run >= step.leastRun && run <= longestRun(railway, step.track) ? {...step, run} : undefined;
}

/** Holds a trip on its way, mostly where lines meet, so that the part before runs earlier or the part after later. */
export const holdTrip: TripMove = (yard, {trips}) => {
	const {random, railway} = yard;
	const trip = random.pick(trips);
	const later = [...trip.steps.keys()].slice(1);
	const junctions = later.filter(k => railway.leaving[railway.tracks[trip.steps[k].track].from].length > 2);
	if (later.length === 0) return undefined;
	const k = random.pick(junctions.length > 0 && random.chance(0.6) ? junctions : later);
	const slots = random.pick([1, 1, 1, 2, 2, 3]);
	const step = lengthened(yard, trip.steps[k], slots);
	return step && {off: [trip], on: [yard.retimed(trip, trip.steps.with(k, step), random.chance(0.5) ? 0 : -slots)]};
};

/** Takes a hold off again, or moves it to another step. */
export const hurryTrip: TripMove = (yard, {trips}) => {
	const {random} = yard;
	const held = trips.filter(({steps}) => steps.some(step => slackOf(step) > 0));
	if (held.length === 0) return undefined;
	const trip = random.pick(held);
	const k = random.pick([...trip.steps.keys()].filter(index => slackOf(trip.steps[index]) > 0));
	const {leastWait, leastRun} = trip.steps[k];
	const step = (random.chance(0.5) && lengthened(yard, trip.steps[k], -1)) || {
		...trip.steps[k],
		wait: leastWait,
		run: leastRun,
	};
	const saved = slackOf(trip.steps[k]) - slackOf(step);
	const steps = trip.steps.with(k, step);
	const other = random.chance(0.7) ? k + random.pick([-1, 1]) : random.below(steps.length);
	const taker = other > 0 && other < steps.length && random.chance(0.3) && lengthened(yard, steps[other], saved);
	if (taker) return {off: [trip], on: [yard.retimed(trip, steps.with(other, taker), 0)]};
	return {off: [trip], on: [yard.retimed(trip, steps, random.chance(0.5) ? 0 : saved)]};
};
