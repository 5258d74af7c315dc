import {placeBetween, trackOfPlace} from '../../model/network.js';
import type {Pair} from '../../model/promises.js';
import type {Shortfall} from './coverage.js';
import {type Line, pairOfIndex, type Step, stepsWhere} from './line.js';
import {type Move, replacing} from './retiming.js';
import type {Workshop} from './workshop.js';

/** An unserved pair if there is one, else any. */
function wantedPair({random, railway, model}: Workshop, {pairs}: Shortfall): Pair {
	if (pairs.length > 0) return pairOfIndex(railway, random.pick(pairs));
	return {from: random.pick(model.promises.stations), to: random.pick(model.promises.stations)};
}

/** The step that starts nearest to a station; one of them at random. */
function nearestStep(workshop: Workshop, {circuit: {steps}}: Line, station: number): number {
	const {time} = workshop.maps.slow.from(station);
	let nearest = 0;
	let least = Number.POSITIVE_INFINITY;
	for (let k = 0; k < steps.length; k++) {
		const distance = time[workshop.stationOf(steps[k])] + 3 * workshop.random.next();
		if (distance < least) [nearest, least] = [k, distance];
	}
	return nearest;
}

/** Replaces `length` steps, from step `index` on, by the quickest way through the waypoints. */
function divert(
	workshop: Workshop,
	line: Line,
	index: number,
	length: number,
	waypoints: readonly number[],
): Line | undefined {
	const count = line.circuit.steps.length;
	const {steps, offset} = workshop.from(line, (index + length) % count);
	const kept = steps.slice(0, count - length);
	const ends = [line.circuit.steps[index], steps[0]].map(step => workshop.stationOf(step));
	const express = line.circuit.express && workshop.random.chance(0.8);
	const detour = workshop.route([ends[0], ...waypoints, ends[1]], express, {
		cameBy: kept.at(-1)?.track,
		goesOnBy: kept.at(0)?.track,
	});
	return detour && workshop.finish({steps: [...kept, ...detour], offset});
}

/** How many of a line's steps to alter: mostly a few. */
function someLength({random}: Workshop, {circuit: {steps}}: Line): number {
	return random.below(1 + Math.min(steps.length - 1, random.pick([2, 5, steps.length])));
}

/** Sends a stretch of a line another way: straight on, or by a station nearby. */
export const reroute: Move = (workshop, lines) => {
	const {random, railway} = workshop;
	const line = random.pick(lines);
	const index = random.below(line.circuit.steps.length);
	let via = workshop.stationOf(line.circuit.steps[index]);
	for (let hops = random.below(4); hops > 0 && railway.leaving[via].length > 0; hops--)
		via = railway.tracks[random.pick(railway.leaving[via])].to;
	return replacing([line], divert(workshop, line, index, someLength(workshop, line), [via]));
};

/** Cuts a line short where it turns back. */
export const trim: Move = (workshop, lines) => {
	const {random} = workshop;
	const line = random.pick(lines);
	const {steps} = line.circuit;
	const reach = 1 + random.below(random.pick([1, 3, steps.length >> 1]));
	if (2 * reach >= steps.length) return undefined;
	const index = (random.pick(workshop.restingPlaces(steps)) - reach + steps.length) % steps.length;
	return replacing([line], divert(workshop, line, index, 2 * reach, []));
};

/** Takes a line to one or both stations of an unserved pair. */
export const extend: Move = (workshop, lines, shortfall) => {
	const {random} = workshop;
	const {from, to} = wantedPair(workshop, shortfall);
	const waypoints = random.chance(0.25) ? [from, to] : [random.pick([from, to])];
	const line = random.pick(lines);
	const count = line.circuit.steps.length;
	const length = random.chance(0.5) ? 0 : someLength(workshop, line);
	const index = (nearestStep(workshop, line, waypoints[0]) - random.below(length + 1) + count) % count;
	return replacing([line], divert(workshop, line, index, length, waypoints));
};

/** A line there and back by the quickest ways. */
export function shuttle(workshop: Workshop, {from, to}: Pair, express: boolean): Line | undefined {
	const {random, period} = workshop;
	const steps = workshop.route([from, to, from], express, {});
	return steps && workshop.finish({steps, offset: random.below(period)});
}

/** Opens a line for an unserved pair, in place of another line or beside the rest. */
export const open: Move = (workshop, lines, shortfall) => {
	const {random, model} = workshop;
	const line = shuttle(workshop, wantedPair(workshop, shortfall), model.fleet.fast > 0 && random.chance(0.5));
	return replacing(lines.length > 0 && random.chance(0.5) ? [random.pick(lines)] : [], line);
};

export const close: Move = ({random}, lines) => ({off: [random.pick(lines)], on: []});

/** Runs a line the other way round, as well or instead. */
export const reverse: Move = (workshop, lines) => {
	const {random, railway, period} = workshop;
	const line = random.pick(lines);
	const steps: Step[] = [];
	for (const {track} of line.circuit.steps) {
		const back = placeBetween(railway, railway.tracks[track].to, railway.tracks[track].from);
		if (back === undefined) return undefined;
		steps.unshift(workshop.stepOn(trackOfPlace(railway, back), 'slow', true));
	}
	return replacing(random.chance(0.6) ? [line] : [], workshop.finish({steps, offset: random.below(period)}));
};

/** Joins two lines at a station that they share; or, given one line twice, parts it there. */
function splice(workshop: Workshop, first: Line, second: Line): (Line | undefined)[] {
	const {random} = workshop;
	const [ours, theirs] = [first.circuit.steps, second.circuit.steps];
	const start = random.below(ours.length);
	for (let tried = 0; tried < ours.length; tried++) {
		const index = (start + tried) % ours.length;
		const station = workshop.stationOf(ours[index]);
		const meetings = stepsWhere(
			theirs,
			(step, k) => workshop.stationOf(step) === station && (first !== second || k !== index),
		);
		if (meetings.length === 0) continue;
		const meeting = random.pick(meetings);
		const [a, b] = [workshop.from(first, index), workshop.from(second, meeting)];
		if (first !== second) return [workshop.finish({steps: [...a.steps, ...b.steps], offset: a.offset})];
		const length = (meeting - index + ours.length) % ours.length;
		return [
			workshop.finish({steps: a.steps.slice(0, length), offset: a.offset}),
			workshop.finish({steps: a.steps.slice(length), offset: b.offset}),
		];
	}
	return [undefined];
}

const both = (first: Line, second: Line): Line[] => (first === second ? [first] : [first, second]);

export const joinOrPart: Move = (workshop, lines) => {
	const [first, second] = [workshop.random.pick(lines), workshop.random.pick(lines)];
	return replacing(both(first, second), ...splice(workshop, first, second));
};

/** Joins two lines, or parts one, and at once does the opposite somewhere else: lines swap branches. */
export const swapBranches: Move = (workshop, lines) => {
	const [first, second] = [workshop.random.pick(lines), workshop.random.pick(lines)];
	const spliced = splice(workshop, first, second);
	const [one, other] = [spliced[0], spliced.at(-1)];
	return one && other ? replacing(both(first, second), ...splice(workshop, one, other)) : undefined;
};
