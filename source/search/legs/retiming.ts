import {often} from '../../common/random.js';
import {leastDwell, longestRun} from '../../model/railway.js';
import type {Change} from '../plan/annealing.js';
import {durationOf, paced, type Step, slackOf} from '../plan/circuit.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {type Leg, retimedLeg} from './legs.js';
import {circleFrom, type LegMove} from './roster.js';

function someSlots({random, period}: RouteBuilder): number {
	return random.chance(0.35)
		? 1 + random.below(period - 1)
		: random.pick([-3, -2, -2, -1, -1, -1, -1, 1, 1, 1, 1, 2, 2, 3]);
}

const shifting = (builder: RouteBuilder, legs: readonly Leg[], by = someSlots(builder)): Change<Leg> => ({
	off: legs,
	on: legs.map(leg => retimedLeg(builder, leg, by)),
});

const shiftLeg: LegMove = (builder, {legs}) => shifting(builder, [builder.random.pick(legs)]);

/** Shifts both directions of a line, the same way or opposite ways. */
const shiftLine: LegMove = (builder, roster) => {
	const circle = circleFrom(builder, roster, builder.random.pick(roster.legs));
	const [by, sign] = [someSlots(builder), builder.random.chance(0.6) ? 1 : -1];
	return {off: circle, on: circle.map((leg, k) => retimedLeg(builder, leg, by * sign ** k))};
};

/** Shifts some of the legs over one track, which keep their intervals there. */
const shiftCorridor: LegMove = (builder, {legs}) => {
	const {random} = builder;
	const {track} = random.pick(random.pick(legs).steps);
	const share = random.pick([0.6, 1]);
	const chosen = legs.filter(({steps}) => steps.some(step => step.track === track) && random.chance(share));
	return chosen.length > 1 ? shifting(builder, chosen) : undefined;
};

const entryOn = ({steps, start}: Leg, track: number): number | undefined => {
	const k = steps.findIndex(step => step.track === track);
	return k < 0 ? undefined : start + durationOf(steps.slice(0, k)) + steps[k].wait;
};

/** Two legs over one track take each other's times there. */
const swapTimes: LegMove = (builder, {legs}) => {
	const {random} = builder;
	const one = random.pick(legs);
	const {track} = random.pick(one.steps);
	const other = random.pick(legs.filter(leg => entryOn(leg, track) !== undefined));
	const apart = (entryOn(other, track) ?? 0) - (entryOn(one, track) ?? 0);
	return one === other
		? undefined
		: {off: [one, other], on: [retimedLeg(builder, one, apart), retimedLeg(builder, other, -apart)]};
};

/** The step with so many slots more, or fewer: standing where it can, and otherwise running. */
function lengthened({railway, random}: RouteBuilder, step: Step, slots: number): Step | undefined {
	const wait = step.wait + slots;
	const mayStand =
		wait >= Math.max(step.leastWait, leastDwell(railway, railway.tracks[step.track].from)) || wait === step.leastWait;
	if (mayStand && (slots < 0 || random.chance(0.9))) return paced(railway, {...step, wait});
	const run = step.run + slots;
	return run >= step.leastRun && run <= longestRun(railway, step.track) ? {...step, run} : undefined;
}

/** Holds a leg on its way, mostly where lines meet, so that the part before runs earlier or the part after later. */
const holdLeg: LegMove = (builder, {legs}) => {
	const {random, railway} = builder;
	const leg = random.pick(legs);
	const later = [...leg.steps.keys()].slice(1);
	const junctions = later.filter(k => railway.leaving[railway.tracks[leg.steps[k].track].from].length > 2);
	if (later.length === 0) return undefined;
	const k = random.pick(junctions.length > 0 && random.chance(0.6) ? junctions : later);
	const slots = random.pick([1, 1, 1, 2, 2, 3]);
	const step = lengthened(builder, leg.steps[k], slots);
	return step && {off: [leg], on: [retimedLeg(builder, leg, random.chance(0.5) ? 0 : -slots, leg.steps.with(k, step))]};
};

/** Takes a hold off again, or moves it to another step. */
const hurryLeg: LegMove = (builder, {legs}) => {
	const {random} = builder;
	const held = legs.filter(({steps}) => steps.some(step => slackOf(step) > 0));
	if (held.length === 0) return undefined;
	const leg = random.pick(held);
	const k = random.pick([...leg.steps.keys()].filter(index => slackOf(leg.steps[index]) > 0));
	const {leastWait, leastRun} = leg.steps[k];
	const step = (random.chance(0.5) && lengthened(builder, leg.steps[k], -1)) || {
		...leg.steps[k],
		wait: leastWait,
		run: leastRun,
	};
	const saved = slackOf(leg.steps[k]) - slackOf(step);
	const steps = leg.steps.with(k, step);
	const other = random.chance(0.7) ? k + random.pick([-1, 1]) : random.below(steps.length);
	const taker = other > 0 && other < steps.length && random.chance(0.3) && lengthened(builder, steps[other], saved);
	if (taker) return {off: [leg], on: [retimedLeg(builder, leg, 0, steps.with(other, taker))]};
	return {off: [leg], on: [retimedLeg(builder, leg, random.chance(0.5) ? 0 : saved, steps)]};
};

/** A move is drawn as often as it is listed. */
export const timingMoves = [
	...often(8, shiftLeg),
	...often(4, shiftLine),
	...often(3, shiftCorridor),
	...often(2, swapTimes),
	...often(2, holdLeg),
	...often(2, hurryLeg),
];
