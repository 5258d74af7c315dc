import {placeBetween, trackOfPlace} from '../../model/network.js';
import type {Pair} from '../../model/promises.js';
import {replacing} from '../plan/annealing.js';
import {type Circuit, type Step, stepsWhere, toldFrom} from '../plan/circuit.js';
import {pairOfIndex} from '../plan/coverage.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {fitted, restingPlaces, shuttle} from './fitting.js';
import type {LineMove} from './line-plan.js';

/** An unserved pair if there is one, else any. */
function wantedPair({random, railway, model}: RouteBuilder, unserved: readonly number[]): Pair {
	if (unserved.length > 0) return pairOfIndex(railway, random.pick(unserved));
	return {from: random.pick(model.promises.stations), to: random.pick(model.promises.stations)};
}

/** The step that starts nearest to a station; one of them at random. */
function nearestStep(builder: RouteBuilder, {steps}: Circuit, station: number): number {
	const {time} = builder.maps.slow.from(station);
	let nearest = 0;
	let least = Number.POSITIVE_INFINITY;
	for (let k = 0; k < steps.length; k++) {
		const distance = time[builder.stationOf(steps[k])] + 3 * builder.random.next();
		if (distance < least) [nearest, least] = [k, distance];
	}
	return nearest;
}

/** Replaces `length` steps, from step `index` on, by the quickest way through the waypoints. */
function divert(
	builder: RouteBuilder,
	circuit: Circuit,
	index: number,
	length: number,
	waypoints: readonly number[],
): Circuit | undefined {
	const count = circuit.steps.length;
	const {steps, offset} = toldFrom(circuit, (index + length) % count);
	const kept = steps.slice(0, count - length);
	const ends = [circuit.steps[index], steps[0]].map(step => builder.stationOf(step));
	const type = circuit.express && builder.random.chance(0.8) ? 'fast' : 'slow';
	const detour = builder.route([ends[0], ...waypoints, ends[1]], type, {
		cameBy: kept.at(-1)?.track,
		goesOnBy: kept.at(0)?.track,
	});
	return detour && fitted(builder, {steps: [...kept, ...detour], offset});
}

/** How many of a circuit's steps to alter: mostly a few. */
function someLength({random}: RouteBuilder, {steps}: Circuit): number {
	return random.below(1 + Math.min(steps.length - 1, random.pick([2, 5, steps.length])));
}

/** Sends a stretch of a circuit another way: straight on, or by a station nearby. */
export const reroute: LineMove = (builder, {circuits}) => {
	const {random} = builder;
	const circuit = random.pick(circuits);
	const index = random.below(circuit.steps.length);
	const via = builder.stationNear(circuit.steps[index], random.below(4));
	return replacing([circuit], divert(builder, circuit, index, someLength(builder, circuit), [via]));
};

/** Cuts a circuit short where it turns back. */
export const trim: LineMove = (builder, {circuits}) => {
	const {random} = builder;
	const circuit = random.pick(circuits);
	const {steps} = circuit;
	const reach = 1 + random.below(random.pick([1, 3, steps.length >> 1]));
	if (2 * reach >= steps.length) return undefined;
	const index = (random.pick(restingPlaces(builder, steps)) - reach + steps.length) % steps.length;
	return replacing([circuit], divert(builder, circuit, index, 2 * reach, []));
};

/** Takes a circuit to one or both stations of an unserved pair. */
export const extend: LineMove = (builder, {circuits, unserved}) => {
	const {random} = builder;
	const {from, to} = wantedPair(builder, unserved);
	const waypoints = random.chance(0.25) ? [from, to] : [random.pick([from, to])];
	const circuit = random.pick(circuits);
	const count = circuit.steps.length;
	const length = random.chance(0.5) ? 0 : someLength(builder, circuit);
	const index = (nearestStep(builder, circuit, waypoints[0]) - random.below(length + 1) + count) % count;
	return replacing([circuit], divert(builder, circuit, index, length, waypoints));
};

/** Opens a circuit for an unserved pair, in place of another circuit or beside the rest. */
export const open: LineMove = (builder, {circuits, unserved}) => {
	const {random, model} = builder;
	const circuit = shuttle(builder, wantedPair(builder, unserved), model.fleet.fast > 0 && random.chance(0.5));
	return replacing(circuits.length > 0 && random.chance(0.5) ? [random.pick(circuits)] : [], circuit);
};

export const close: LineMove = ({random}, {circuits}) => ({off: [random.pick(circuits)], on: []});

/** Runs a circuit the other way round, as well or instead. */
export const reverse: LineMove = (builder, {circuits}) => {
	const {random, railway, period} = builder;
	const circuit = random.pick(circuits);
	const steps: Step[] = [];
	for (const {track} of circuit.steps) {
		const back = placeBetween(railway, railway.tracks[track].to, railway.tracks[track].from);
		if (back === undefined) return undefined;
		steps.unshift(builder.stepOn(trackOfPlace(railway, back), 'slow'));
	}
	return replacing(random.chance(0.6) ? [circuit] : [], fitted(builder, {steps, offset: random.below(period)}));
};

/** Joins two circuits at a station that they share; or, given one circuit twice, parts it there. */
function splice(builder: RouteBuilder, first: Circuit, second: Circuit): (Circuit | undefined)[] {
	const {random} = builder;
	const [ours, theirs] = [first.steps, second.steps];
	const start = random.below(ours.length);
	for (let tried = 0; tried < ours.length; tried++) {
		const index = (start + tried) % ours.length;
		const station = builder.stationOf(ours[index]);
		const meetings = stepsWhere(
			theirs,
			(step, k) => builder.stationOf(step) === station && (first !== second || k !== index),
		);
		if (meetings.length === 0) continue;
		const meeting = random.pick(meetings);
		const [a, b] = [toldFrom(first, index), toldFrom(second, meeting)];
		if (first !== second) return [fitted(builder, {steps: [...a.steps, ...b.steps], offset: a.offset})];
		const length = (meeting - index + ours.length) % ours.length;
		return [
			fitted(builder, {steps: a.steps.slice(0, length), offset: a.offset}),
			fitted(builder, {steps: a.steps.slice(length), offset: b.offset}),
		];
	}
	return [undefined];
}

const both = (first: Circuit, second: Circuit): Circuit[] => (first === second ? [first] : [first, second]);

export const joinOrPart: LineMove = (builder, {circuits}) => {
	const [first, second] = [builder.random.pick(circuits), builder.random.pick(circuits)];
	return replacing(both(first, second), ...splice(builder, first, second));
};

/** Joins two circuits, or parts one, and at once does the opposite somewhere else: circuits swap branches. */
export const swapBranches: LineMove = (builder, {circuits}) => {
	const [first, second] = [builder.random.pick(circuits), builder.random.pick(circuits)];
	const spliced = splice(builder, first, second);
	const [one, other] = [spliced[0], spliced.at(-1)];
	return one && other ? replacing(both(first, second), ...splice(builder, one, other)) : undefined;
};
