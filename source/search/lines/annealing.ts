import type {Task} from '../task.js';
import type {Board} from './board.js';
import type {Shortfall} from './coverage.js';
import {close, extend, joinOrPart, open, reroute, reverse, swapBranches, trim} from './rerouting.js';
import {changeStops, type Move, moveSlack, pad, shift, shiftAll} from './retiming.js';
import type {Workshop} from './workshop.js';

const env = (name: string, value: number): number => Number(process.env[name] ?? value);
const often = (times: number, move: Move): Move[] => new Array<Move>(times).fill(move);

const moves: readonly Move[] = [
	...often(env('SHIFT', 6), shift),
	...often(env('SLACK', 6), moveSlack),
	...often(env('REROUTE', 6), reroute),
	...often(env('EXTEND', 4), extend),
	...often(env('TRIM', 3), trim),
	...often(env('JOIN', 3), joinOrPart),
	...often(env('SWAP', 4), swapBranches),
	...often(2, changeStops),
	...often(2, open),
	close,
	reverse,
	pad,
	shiftAll,
];

const movesASlice = 64;

/** One run of the annealer. */
export type Schedule = {
	readonly moves: number;
	/** The temperature at the start; it falls to `cold`. */
	readonly hot: number;
	/** What a lacking train costs, against the square root of the unserved pairs. */
	readonly trainCost: number;
};

const cold = env('COLD', 0.08);
const crowdingCost = env('CROWD', 0.25);
const lengthCost = env('LENGTH', 0.5);
const power = env('POWER', 0.5);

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
	// Shorter lines are on the way to needing a train fewer, which the count of trains alone does not show.
	const operatingCost = (): number => {
		let least = 0;
		for (const {circuit} of board.lines) least += circuit.running + workshop.dwell * circuit.stops.length;
		return (
			crowdingCost * board.crowding +
			schedule.trainCost * (board.lacking + board.homeless + (lengthCost * least) / period)
		);
	};

	let shortfall = board.shortfall();
	let cost = operatingCost() + shortfall.weight ** power;
	if (board.operable && isDone(shortfall)) return;
	for (let made = 0; made < schedule.moves; made += movesASlice) {
		const temperature = schedule.hot * (cold / schedule.hot) ** (made / schedule.moves);
		const effort = board.effort;
		for (let k = 0; k < movesASlice; k++) {
			const change = (board.lines.length > 0 ? random.pick(moves) : open)(workshop, board.lines, shortfall);
			if (!change) continue;
			const ceiling = cost - temperature * Math.log(random.next());
			board.apply(change);
			// Service is the dear part, and most moves fail without it.
			const operating = operatingCost();
			const proposed = operating <= ceiling ? board.shortfall() : undefined;
			if (proposed && board.operable && isDone(proposed)) return;
			if (proposed && operating + proposed.weight ** power <= ceiling) {
				shortfall = proposed;
				cost = operating + proposed.weight ** power;
			} else {
				board.undo(change);
			}
		}
		yield board.effort -
			effort +
			movesASlice * (0.008 + board.lines.reduce((sum, line) => sum + line.circuit.steps.length, 0) / 1e4);
	}
}
