import {sum} from '../../common/arithmetic.js';
import {limits} from '../../model/limits.js';
import {type Duty, dutyOf} from './duties.js';
import type {Likes} from './likes.js';
import type {Hours} from './runs.js';
import {type Grid, isException, type Move, movesOf, shifted, type Timed, timed} from './slots.js';

/** The duties in slots, and the published times of the hours that this moves. */
export type Timing = {readonly grid: Grid; readonly duties: readonly Timed[]; readonly moves: readonly Move[]};

/** Where more of the calls than this have to move, slots are too long to tell the trains' order and running times. */
const mostMovedShare = 0.2;

const atAnyHour: Hours = {from: Number.NEGATIVE_INFINITY, to: Number.POSITIVE_INFINITY};

/** The moves of every published run, when the duties of one period stand for them all. */
function repeated({grid, duties}: Timing, {pairs}: Likes): Timing {
	const standsOf = new Map(duties.map(({runs, stands}) => [runs[0], stands]));
	const moves = pairs.flatMap(({run, model, later}) =>
		movesOf({...dutyOf([run]), stands: shifted(standsOf.get(model) ?? [], later / grid.slotSeconds)}, grid),
	);
	return {grid, duties, moves};
}

/** The longest slots that keep every time, and move few, come first. Then those whose exceptions add up to least. */
export function* timingsOf(duties: readonly Duty[], {from, to}: Hours, likes?: Likes): Generator<Timing> {
	const calls = duties.reduce((sum, duty) => sum + duty.calls.length, 0);
	const finished = (timing: Timing): Timing => (likes ? repeated(timing, likes) : timing);
	const flawed: (Timing & {secondsOff: number})[] = [];
	for (const slotSeconds of [60, 30, 15] as const) {
		if ((to - from) / slotSeconds > limits.timeSlots || (likes?.period ?? 0) % slotSeconds !== 0) continue;
		const grid = {from, to, slotSeconds, repeats: likes !== undefined};
		const all = duties.map(duty => timed(duty, grid));
		const moves = all.flatMap(duty => movesOf(duty, grid, likes ? atAnyHour : grid));
		const exceptions = moves.filter(move => isException(move, grid));
		const secondsOff = sum(exceptions.map(({kept, published}) => Math.abs(kept - published)));
		if (secondsOff === 0 && moves.length <= calls * mostMovedShare) yield finished({grid, duties: all, moves});
		else flawed.push({grid, duties: all, moves, secondsOff});
	}
	flawed.sort((a, b) => a.secondsOff - b.secondsOff || a.moves.length - b.moves.length);
	for (const timing of flawed) yield finished(timing);
}
