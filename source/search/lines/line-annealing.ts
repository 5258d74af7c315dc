import {sum} from '../../common/arithmetic.js';
import {often} from '../../common/random.js';
import type {Task} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import {type Annealable, anneal, type Change, type Cooling} from '../plan/annealing.js';
import {type Circuit, turnsAt} from '../plan/circuit.js';
import {costOfShortfall, type Shortfall} from '../plan/coverage.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import type {LineMove, LinePlan} from './line-plan.js';
import {close, extend, joinOrPart, open, reroute, reverse, swapBranches, trim} from './rerouting.js';
import {changeStops, moveSlack, pad, shift, shiftAll} from './retiming.js';

/** The moves of a run: the one for an empty plan, and the list to draw from otherwise. */
export type MoveSet = {readonly first: LineMove; readonly all: readonly LineMove[]};

export const everyMove: MoveSet = {
	first: open,
	all: [
		...often(6, shift),
		...often(6, moveSlack),
		...often(6, reroute),
		...often(4, extend),
		...often(3, trim),
		...often(3, joinOrPart),
		...often(4, swapBranches),
		...often(2, changeStops),
		...often(2, open),
		close,
		reverse,
		pad,
		shiftAll,
	],
};

// Costs are on the scale where one unserved pair costs 1.

/** For a slot of crowding: less than a pair, since new times often cure it. */
const crowdingCost = 0.35;
/** For each period's worth of running, so that circuits carry no dead weight. */
const lengthCost = 0.2;
/** The part of a lacking train's cost that falls minute by minute as circuits shorten, so that each minute is rewarded. */
const smooth = 0.6;

/** `trainCost` is what a lacking train costs. */
export type LineRun = Cooling & {readonly moveSet: MoveSet; readonly trainCost: number};

/**
 * Anneals a plan until it keeps every promise, and says whether it came to that. `onOperable` hears of every plan that
 * obeys the operating rules, with what it leaves unserved.
 */
export function* annealLines(
	plan: LinePlan,
	builder: RouteBuilder,
	run: LineRun,
	onOperable: (shortfall: Shortfall) => void,
): Task<boolean> {
	const {random, period, model} = builder;
	const {moveSet, trainCost} = run;
	/** Infinite where the trains alone cost more than `ceiling`, which saves putting them on the network. */
	const operatingCost = (ceiling: number): number => {
		const trainsAtWork = plan.circuits.reduce((slots, {working}) => slots + working, 0) / period;
		const lacking = (1 - smooth) * plan.lacking + smooth * Math.max(0, trainsAtWork - fleetSize(model.fleet));
		const ofTrains = trainCost * lacking + lengthCost * trainsAtWork;
		if (ofTrains > ceiling) return Number.POSITIVE_INFINITY;
		const {occupancy} = plan;
		return ofTrains + crowdingCost * occupancy.crowding + trainCost * occupancy.homeless(plan.spares);
	};
	let isSound = false;
	const judged = (): Shortfall => {
		const found = plan.shortfall();
		if (plan.operable) {
			onOperable(found);
			isSound = found.weight === 0;
		}
		return found;
	};

	let shortfall = judged();
	let cost = operatingCost(Number.POSITIVE_INFINITY) + costOfShortfall(shortfall);
	let {effort} = plan.coverage;
	const annealable: Annealable<Circuit> = {
		propose() {
			// When only crowding is left, new times are the likeliest cure.
			const likely =
				shortfall.weight === 0 && plan.lacking === 0 && random.chance(0.7) ? [shift, moveSlack] : moveSet.all;
			const move = plan.circuits.length > 0 ? random.pick(likely) : moveSet.first;
			return move(builder, {circuits: plan.circuits, unserved: shortfall.pairs});
		},
		tryOut(change, allowance) {
			const ceiling = cost + allowance;
			plan.apply(change);
			// Service is the dear part, and most moves fail without it.
			const operating = operatingCost(ceiling);
			const proposed = operating <= ceiling ? judged() : undefined;
			const total = proposed ? operating + costOfShortfall(proposed) : operating;
			if (proposed && (isSound || total <= ceiling)) [shortfall, cost] = [proposed, total];
			else plan.undo();
			return isSound;
		},
		afterMoves(count) {
			const steps = plan.circuits.reduce((sum, circuit) => sum + circuit.steps.length, 0);
			const judging = plan.coverage.effort - effort;
			effort += judging;
			return judging + count * (0.008 + steps / 1e4);
		},
	};
	if (!isSound) yield* anneal(annealable, run, random);
	return isSound;
}

const polishingMoves = [close, trim, trim, reroute, reroute, moveSlack];
/** Moves in a row that gain nothing, by when each has been tried on most circuits. */
const patience = 300;

/** Keeps a change to a sound plan if that is still sound, and says whether it did. */
function* keepIfSound(plan: LinePlan, change: Change<Circuit>): Task<boolean> {
	const {effort} = plan.coverage;
	plan.apply(change);
	const isKept = plan.operable && plan.shortfall().weight === 0;
	if (!isKept) plan.undo();
	yield 0.02 + plan.coverage.effort - effort;
	return isKept;
}

/** Keeps each move after which a sound plan's trains spend less time on their way, which is all but standing at the ends. */
export function* polish(plan: LinePlan, builder: RouteBuilder): Task<void> {
	const slotsUnderWay = ({steps}: Circuit): number =>
		steps.reduce((slots, {wait, run}, k) => slots + run + (turnsAt(builder.railway, steps, k) ? 0 : wait), 0);
	for (let idle = 0; idle < patience && plan.circuits.length > 0; idle++) {
		const change = builder.random.pick(polishingMoves)(builder, {circuits: plan.circuits, unserved: []});
		const isShorter = change && sum(change.on.map(slotsUnderWay)) < sum(change.off.map(slotsUnderWay));
		if (!isShorter) yield 0.02;
		else if (yield* keepIfSound(plan, change)) idle = 0;
	}
}

/** Closes each circuit that a sound plan can do without, the shortest first. */
export function* closeNeedless(plan: LinePlan): Task<void> {
	for (const circuit of plan.circuits.toSorted((a, b) => a.duration - b.duration))
		yield* keepIfSound(plan, {off: [circuit], on: []});
}
