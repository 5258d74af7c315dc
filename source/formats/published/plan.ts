import {limits} from '../../model/limits.js';
import {type Chain, chainsOf} from './chains.js';
import {type Duty, dutyOf} from './duties.js';
import {servedBy} from './layout.js';
import {Links} from './links.js';
import {byCourse, courseKey} from './repetition.js';
import {type Rota, rotasOf} from './rotas.js';
import type {Hours, Run} from './runs.js';
import {type Grid, isException, type Move, movesOf, runsThrough, shifted, type Timed, timed} from './slots.js';

/** The duties in slots. With a period, `strays` are runs from before the hours that the first period has no like of. */
export type Timing = {
	readonly grid: Grid;
	readonly duties: readonly Timed[];
	readonly moves: readonly Move[];
	readonly strays: readonly Run[];
};

/** `period` is in slots. */
export type Plan = Timing & {readonly isExpress: (duty: Timed) => boolean} & (
		| {readonly period?: undefined; readonly chains: readonly Chain[]}
		| {readonly period: number; readonly chains: readonly Rota[]}
	);

/** The seconds of a period, and every run in the hours, for which the first period's stand. */
export type Repeats = {readonly period: number; readonly runs: readonly Run[]};

function timingOnce(duties: readonly Duty[], grid: Grid): Timing {
	const all = duties.map(duty => timed(duty, grid));
	return {grid, duties: all, moves: all.flatMap(duty => movesOf(duty, grid)), strays: []};
}

/** A run that is further than this many seconds from its like in another period is another trip. */
const farthestLike = 300;

function timingRepeated(duties: readonly Duty[], grid: Grid, {period, runs}: Repeats): Timing {
	const models = new Map(duties.map(duty => [duty.runs[0], timed(duty, grid)]));
	const courses = byCourse([...models.keys()]);
	const strays: Run[] = [];
	const moves = runs.flatMap(run => {
		const periodsAfter = (model: Run): number => Math.round((run.start - model.start) / period);
		const distance = (model: Run): number => Math.abs(run.start - model.start - periodsAfter(model) * period);
		const like = courses.get(courseKey(run))?.reduce((a, b) => (distance(b) < distance(a) ? b : a));
		const model = like && distance(like) <= farthestLike ? models.get(like) : undefined;
		if (!like || !model) {
			strays.push(run);
			return [];
		}
		const stands = shifted(model.stands, (periodsAfter(like) * period) / grid.slotSeconds);
		return movesOf({...dutyOf([run]), stands}, grid);
	});
	return {grid, duties: [...models.values()], moves, strays};
}

/** Where more of the calls than this have to move, slots are too long to tell the trains' order and running times. */
const mostMovedShare = 0.2;

/** The longest slots that keep every time, and move few, come first. Then those with the fewest exceptions and moves. */
export function* timingsOf(duties: readonly Duty[], hours: Hours, repeats?: Repeats): Generator<Timing> {
	const runs = repeats?.runs ?? duties.flatMap(duty => duty.runs);
	const calls = runs.reduce((sum, {trip}) => sum + trip.course.stations.length, 0);
	const flawed: {timing: Timing; exceptions: number}[] = [];
	for (const slotSeconds of [60, 30, 15] as const) {
		if ((hours.to - hours.from) / slotSeconds > limits.timeSlots || (repeats?.period ?? 0) % slotSeconds !== 0) continue;
		const grid = {from: hours.from, to: hours.to, slotSeconds};
		const timing = repeats ? timingRepeated(duties, grid, repeats) : timingOnce(duties, grid);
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
