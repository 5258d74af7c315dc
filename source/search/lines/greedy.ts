import type {Task} from '../../common/task.js';
import {type Pair, tightestBetween} from '../../model/promises.js';
import {type Circuit, startingAt} from '../plan/circuit.js';
import {pairOfIndex, type Shortfall} from '../plan/coverage.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {trunkLines} from '../plan/trunks.js';
import {shuttle} from './fitting.js';
import type {LinePlan} from './line-plan.js';

/** Shuttles compared for each that is opened, and times tried for each: few, since annealing improves on the choice. */
const candidates = 14;
const offsetsTried = 32;

/** The circuit at the offset, among some, at which it is least in the way of the others. */
function leastCrowded({occupancy}: LinePlan, {random, period}: RouteBuilder, circuit: Circuit): Circuit {
	const before = occupancy.crowding;
	let best = {circuit, crowding: Number.POSITIVE_INFINITY};
	for (let tried = 0; tried < offsetsTried && best.crowding > before; tried++) {
		const shifted = startingAt(circuit, random.below(period));
		occupancy.apply(shifted, 1);
		if (occupancy.crowding < best.crowding) best = {circuit: shifted, crowding: occupancy.crowding};
		occupancy.apply(shifted, -1);
	}
	return best.circuit;
}

/** Puts a circuit on the plan if there are trains for it, and says whether there were. */
function tryToOpen(plan: LinePlan, builder: RouteBuilder, circuit: Circuit | undefined): boolean {
	if (!circuit || circuit.duration > plan.spares * plan.period) return false;
	plan.apply({off: [], on: [leastCrowded(plan, builder, circuit)]});
	return true;
}

/** Goes on from `station`, away from `origin`, for as long as the way from the origin stays the quickest and leads to passengers. */
function outermost({railway, maps, random}: RouteBuilder, origin: number, station: number): number {
	const {time} = maps.slow.from(origin);
	for (let here = station, served = station; ; ) {
		if (railway.passengers[here]) served = here;
		const isOnward = (e: number): boolean =>
			time[railway.tracks[e].to] === time[here] + maps.slow.through(here) + maps.slow.over(e);
		const onward = railway.leaving[here].filter(isOnward);
		if (onward.length === 0) return served;
		here = railway.tracks[random.pick(onward)].to;
	}
}

/** A shuttle through an unserved pair: from end to end, or, where passengers may change, only as far as another line. */
function candidateFor(
	plan: LinePlan,
	builder: RouteBuilder,
	origin: number,
	destination: number,
	ends: readonly number[] | undefined,
): Circuit | undefined {
	const {model, maps, random} = builder;
	const goesFurther = model.promises.everyPair || random.chance(0.5);
	const from = goesFurther ? outermost(builder, destination, origin) : origin;
	let to = goesFurther ? outermost(builder, from, destination) : destination;
	if (model.promises.mostChanges > 0 && random.chance(0.5)) {
		const served = new Set(
			plan.circuits.flatMap(({steps}) => steps.filter(({wait}) => wait > 0).map(step => builder.stationOf(step))),
		);
		const route = maps.slow.stationsBetween(from, to).slice(1);
		to = route.find(station => served.has(station) && (ends?.includes(station) ?? true)) ?? to;
	}
	const promised = tightestBetween(model.promises, {from, to});
	const needsExpress = promised !== undefined && maps.slow.between(from, to) > model.promises.of(promised).limit;
	return shuttle(builder, {from, to}, model.fleet.fast > 0 && needsExpress);
}

/** A listed promise that allows no change is a line. Opens those that there are trains for, the longest first, while they are not kept. */
export function openPromisedLines(plan: LinePlan, builder: RouteBuilder): void {
	const {model, maps, railway} = builder;
	const timeOf = ({from, to}: Pair): number => maps.slow.between(from, to);
	const direct = model.promises.listed.filter(promised => model.promises.of(promised).changes === 0);
	let unserved: readonly number[] | undefined;
	for (const promised of direct.sort((a, b) => timeOf(b) - timeOf(a))) {
		unserved ??= plan.shortfall().pairs;
		if (!unserved.includes(promised.from * railway.stations.length + promised.to)) continue;
		const express = model.fleet.fast > 0 && timeOf(promised) > model.promises.of(promised).limit;
		if (tryToOpen(plan, builder, shuttle(builder, promised, express))) unserved = undefined;
	}
}

export function openTrunkLines(plan: LinePlan, builder: RouteBuilder): void {
	for (const ends of trunkLines(builder.maps.slow)) tryToOpen(plan, builder, shuttle(builder, ends, false));
}

/** Opens the shuttle that serves most for each of its trains, again and again, until trains or unserved pairs run out. A feeder stops only at one of the `ends`, if they are given. */
export function* openGreedily(plan: LinePlan, builder: RouteBuilder, ends?: readonly number[]): Task<void> {
	const {railway, random} = builder;
	for (let shortfall = plan.shortfall(); shortfall.pairs.length > 0 && plan.spares > 0; ) {
		let best: {circuit: Circuit; left: Shortfall; gain: number} | undefined;
		for (let tried = 0; tried < candidates; tried++) {
			const {effort} = plan.coverage;
			const {from, to} = pairOfIndex(railway, random.pick(shortfall.pairs));
			const [origin, destination] = random.chance(0.5) ? [from, to] : [to, from];
			if (!tryToOpen(plan, builder, candidateFor(plan, builder, origin, destination, ends))) continue;
			const [circuit, left] = [plan.circuits[plan.circuits.length - 1], plan.shortfall()];
			plan.undo();
			const gain = (shortfall.weight - left.weight) / circuit.duration;
			if (gain > (best?.gain ?? 0)) best = {circuit, left, gain};
			yield 0.05 + plan.coverage.effort - effort;
		}
		if (!best) return;
		plan.apply({off: [], on: [best.circuit]});
		shortfall = best.left;
	}
}
