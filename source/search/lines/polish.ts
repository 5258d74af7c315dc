import type {Task} from '../task.js';
import type {Board} from './board.js';
import {close, reroute, trim} from './rerouting.js';
import {moveSlack} from './retiming.js';
import type {Workshop} from './workshop.js';

const moves = [close, trim, trim, reroute, reroute, moveSlack];
const patience = 300;

/** Keeps each move after which a sound plan is still sound and its trains spend less time on the tracks. */
export function* polish(board: Board, workshop: Workshop): Task<void> {
	const running = (): number => board.lines.reduce((sum, {circuit}) => sum + circuit.running, 0);
	for (let idle = 0; idle < patience && board.lines.length > 0; idle++) {
		const change = workshop.random.pick(moves)(workshop, board.lines, {weight: 0, pairs: []});
		if (!change) continue;
		const [before, effort] = [running(), board.effort];
		board.apply(change);
		if (running() < before && board.operable && board.shortfall().weight === 0) idle = 0;
		else board.undo(change);
		yield 0.02 + board.effort - effort;
	}
}
