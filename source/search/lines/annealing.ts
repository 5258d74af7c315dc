import {often} from '../../common/random.js';
import type {Task} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import type {Board} from './board.js';
import type {Shortfall} from './coverage.js';
import {close, extend, joinOrPart, open, reroute, reverse, swapBranches, trim} from './rerouting.js';
import {changeStops, type Move, moveSlack, pad, shift, shiftAll} from './retiming.js';
import type {Workshop} from './workshop.js';

/** The moves of a run: the one for an empty plan, those that change times alone, and the list to draw from otherwise. */
export type Moves = {readonly first: Move; readonly retimings: readonly Move[]; readonly all: readonly Move[]};

const all = [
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
];

export const everyMove: Moves = {first: open, retimings: [shift, moveSlack], all};

const movesASlice = 64;

/** One run of the annealer. */
export type Schedule = {
	readonly repertoire: Moves;
	readonly moves: number;
	/** The temperature at the start; it falls to `cold`. */
	readonly hot: number;
	/** What a lacking train costs, on the scale where one unserved pair costs 1. */
	readonly trainCost: number;
};

const cold = 0.06;
const crowdingCost = 0.35;
/** For each period's worth of running, so that lines carry no dead weight. */
const lengthCost = 0.2;
/** The part of a lacking train's cost that falls minute by minute as lines shorten, rather than train by train. */
const smooth = 0.6;
/** Below 1, so that losing a station, and with it hundreds of pairs, is a step that the search can still take. */
const power = 0.6;

/**
 * Improves the board's plan by random moves. `isDone` hears of every plan that obeys the operating rules,
 * with what it leaves unserved, and ends the run by returning true.
 */
export function* anneal(
	board: Board,
	workshop: Workshop,
	schedule: Schedule,
	isDone: (shortfall: Shortfall) => boolean,
): Task<void> {
	const {random, period} = workshop;
	const {repertoire} = schedule;
	const fleet = fleetSize(workshop.model.fleet);
	/** Infinite where the trains alone cost more than `ceiling`, which saves putting them on the network. */
	const operatingCost = (ceiling = Number.POSITIVE_INFINITY): number => {
		let trainsAtWork = 0;
		for (const {circuit} of board.lines) trainsAtWork += circuit.working / period;
		const overLength = Math.max(0, trainsAtWork - fleet);
		const lacking = (1 - smooth) * board.lacking + smooth * overLength;
		if (schedule.trainCost * lacking + lengthCost * trainsAtWork > ceiling) return Number.POSITIVE_INFINITY;
		return crowdingCost * board.crowding + schedule.trainCost * (lacking + board.homeless) + lengthCost * trainsAtWork;
	};

	let shortfall = board.shortfall();
	let cost = operatingCost() + shortfall.weight ** power;
	if (board.operable && isDone(shortfall)) return;
	for (let made = 0; made < schedule.moves; made += movesASlice) {
		const temperature = schedule.hot * (cold / schedule.hot) ** (made / schedule.moves);
		const effort = board.effort;
		for (let k = 0; k < movesASlice; k++) {
			// When only crowding is left, new times are the likeliest cure.
			const likely =
				shortfall.weight === 0 && board.lacking === 0 && random.chance(0.7) ? repertoire.retimings : repertoire.all;
			const change = (board.lines.length > 0 ? random.pick(likely) : repertoire.first)(
				workshop,
				board.lines,
				shortfall,
			);
			if (!change) continue;
			// A move is kept if its cost stays under this: always when it gains, and the hotter, the likelier when it loses.
			const ceiling = cost - temperature * Math.log(random.next());
			board.apply(change);
			// Service is the dear part, and most moves fail without it.
			const operating = operatingCost(ceiling);
			const proposed = operating <= ceiling ? board.shortfall() : undefined;
			if (proposed && board.operable && isDone(proposed)) return;
			if (proposed && operating + proposed.weight ** power <= ceiling) {
				shortfall = proposed;
				cost = operating + proposed.weight ** power;
			} else {
				board.undo(change);
			}
		}
		const steps = board.lines.reduce((sum, line) => sum + line.circuit.steps.length, 0);
		const costOfMove = 0.008 + steps / 1e4;
		yield board.effort - effort + movesASlice * costOfMove;
	}
}
