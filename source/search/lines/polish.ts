import type {Task} from '../../common/task.js';
import type {Board} from './board.js';
import type {Circuit} from './line.js';
import {close, reroute, trim} from './rerouting.js';
import {moveSlack} from './retiming.js';
import type {Workshop} from './workshop.js';

const moves = [close, trim, trim, reroute, reroute, moveSlack];
const patience = 300;

/** All of a round but its standing at the ends. */
const slotsUnderWay = ({duration, stops}: Circuit): number =>
	stops.reduce((slots, {first, last, turns}) => (turns ? slots - (last - first + 1) : slots), duration);

/** Keeps each move after which a sound plan is still sound and its trains spend less time on their way. */
export function* polish(board: Board, workshop: Workshop): Task<void> {
	const underWay = (): number => board.lines.reduce((sum, {circuit}) => sum + slotsUnderWay(circuit), 0);
	for (let idle = 0; idle < patience && board.lines.length > 0; idle++) {
		const change = workshop.random.pick(moves)(workshop, board.lines, {weight: 0, pairs: []});
		if (!change) continue;
		const [before, effort] = [underWay(), board.effort];
		board.apply(change);
		if (underWay() < before && board.operable && board.shortfall().weight === 0) idle = 0;
		else board.undo(change);
		yield 0.02 + board.effort - effort;
	}
}

/** Closes each line that a sound plan can do without, the shortest first. */
export function* closeNeedless(board: Board): Task<void> {
	for (const line of board.lines.toSorted((a, b) => a.circuit.duration - b.circuit.duration)) {
		const [change, effort] = [{off: [line], on: []}, board.effort];
		board.apply(change);
		if (!board.operable || board.shortfall().weight > 0) board.undo(change);
		yield 0.02 + board.effort - effort;
	}
}
