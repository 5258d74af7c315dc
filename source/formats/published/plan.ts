import {limits} from '../../model/limits.js';
import {type Chain, chainsOf} from './chains.js';
import {type Duty, dutyOf} from './duties.js';
import {servedBy} from './layout.js';
import type {Likes} from './likes.js';
import {Links} from './links.js';
import {type Rota, rotasOf} from './rotas.js';
import type {Hours} from './runs.js';
import {type Grid, isException, type Move, movesOf, runsThrough, shifted, type Timed, timed} from './slots.js';

/** The duties in slots. */
export type Timing = {readonly grid: Grid; readonly duties: readonly Timed[]; readonly moves: readonly Move[]};

/** `period` is in slots. */
export type Plan = Timing & {readonly isExpress: (duty: Timed) => boolean} & (
		| {readonly period?: undefined; readonly chains: readonly Chain[]}
		| {readonly period: number; readonly chains: readonly Rota[]}
	);

function timingOf(duties: readonly Duty[], grid: Grid, likes?: Likes): Timing {
	const all = duties.map(duty => timed(duty, grid));
	if (!likes) return {grid, duties: all, moves: all.flatMap(duty => movesOf(duty, grid))};
	const standsOf = new Map(all.map(({runs, stands}) => [runs[0], stands]));
	const moves = likes.pairs.flatMap(({run, model, later}) =>
		movesOf({...dutyOf([run]), stands: shifted(standsOf.get(model) ?? [], later / grid.slotSeconds)}, grid),
	);
	return {grid, duties: all, moves};
}

/** Where more of the calls than this have to move, slots are too long to tell the trains' order and running times. */
const mostMovedShare = 0.2;

/** The longest slots that keep every time, and move few, come first. Then those with the fewest exceptions and moves. */
export function* timingsOf(duties: readonly Duty[], hours: Hours, likes?: Likes): Generator<Timing> {
	const runs = likes?.pairs.map(({run}) => run) ?? duties.flatMap(duty => duty.runs);
	const calls = runs.reduce((sum, {trip}) => sum + trip.course.stations.length, 0);
	const flawed: {timing: Timing; exceptions: number}[] = [];
	for (const slotSeconds of [60, 30, 15] as const) {
		if ((hours.to - hours.from) / slotSeconds > limits.timeSlots || (likes?.period ?? 0) % slotSeconds !== 0) continue;
		const grid = {from: hours.from, to: hours.to, slotSeconds};
		const timing = timingOf(duties, grid, likes);
		const exceptions = timing.moves.filter(move => isException(move, grid)).length;
		if (exceptions === 0 && timing.moves.length <= calls * mostMovedShare) yield timing;
		else flawed.push({timing, exceptions});
	}
	flawed.sort((a, b) => a.exceptions - b.exceptions || a.timing.moves.length - b.timing.moves.length);
	yield* flawed.map(({timing}) => timing);
}

/** Gives the duties to trains. `turnRound` and `period` are in seconds. */
export function planOf(timing: Timing, turnRound: number, period?: number): Plan {
	const {duties, grid} = timing;
	const served = servedBy(duties);
	const expresses = new Set(
		duties.filter(({stands}) => stands.some(stand => runsThrough(stand) && served.has(stand.station))),
	);
	const isExpress = (duty: Timed): boolean => expresses.has(duty);
	const links = new Links(duties, Math.ceil(turnRound / grid.slotSeconds), isExpress);
	if (period === undefined) return {...timing, isExpress, chains: chainsOf(duties, links)};
	const slots = period / grid.slotSeconds;
	return {...timing, isExpress, period: slots, chains: rotasOf(duties, links, slots)};
}
