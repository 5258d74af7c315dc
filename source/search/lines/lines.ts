import {checkCost, keepsEveryRule} from '../../check/checker.js';
import {Random} from '../../common/random.js';
import {finish, type Task, within} from '../../common/task.js';
import type {Model} from '../../model/model.js';
import type {Positions} from '../../model/positions.js';
import {termsInForce} from '../../model/promises.js';
import {leastDwell} from '../../model/railway.js';
import {anneal, everyMove, type Schedule} from './annealing.js';
import {Board} from './board.js';
import {openGreedily, openPromisedLines, openTrunkLines} from './greedy.js';
import type {Plan} from './line.js';
import {closeNeedless, polish} from './polish.js';
import {adaptLines} from './recover.js';
import {shuttleMoves} from './shuttles.js';
import {naturalEnds} from './trunks.js';
import {unroll} from './unroll.js';
import {routeMaps, Workshop} from './workshop.js';

/** What a search has learnt, for the next on a similar scenario and for mending by SAT. */
export type Notes = {
	/** A plan to start from, and afterwards the plan that was found. */
	plan?: Plan;
	/** Set when that plan was timed for this very model, and is to be taken as it is. */
	readonly timed?: boolean;
	/** The operable plan that left least unserved. */
	nearest?: {readonly plan: Plan; readonly weight: number};
};

/** Estimated milliseconds. */
const polishBudget = 15;

/** Above this many stations, standing about at each costs more than it gains, and periods beyond a window seldom help. */
const smallNetwork = 8;

/** Lines must repeat within the timetable's own period: at the longest interval that fits the window, or a longer one. */
function divisorOf(period: number, window: number, keepsToWindow: boolean, random: Random): number {
	const divisors = Array.from({length: period}, (_, k) => k + 1).filter(length => period % length === 0);
	const longestWithin = divisors.findLastIndex(length => length <= window);
	return keepsToWindow ? divisors[longestWithin] : random.pick(divisors.slice(longestWithin));
}

/** Mostly a promise's window. A train that stands in a station stretches its cover: by a few slots, or over a fixed window's border. */
function choosePeriod({railway, promises, clock}: Model, attempt: number, random: Random): number {
	const inForce = termsInForce(promises);
	const {length: window, step} = (inForce.length > 1 ? random.pick(inForce) : (inForce[0] ?? promises.usual)).windows;
	const keepsToWindow = railway.stations.length > smallNetwork ? attempt % 5 !== 4 : attempt % 3 === 0;
	if (clock.repeats) return divisorOf(clock.slots, window, keepsToWindow, random);
	if (keepsToWindow) return window;
	const shortestDwell = Math.min(...promises.stations.map(station => leastDwell(railway, station)));
	const stretched = window + Math.max(1, shortestDwell - 1 - random.below(2));
	const sliding = step === 1;
	if (random.chance(0.6)) return sliding ? stretched : 2 * window;
	return random.pick([stretched, window + 1 + random.below(window), 2 * window, 3 * window, 4 * window]);
}

/** Attempts last 1, 2, 1, 4, 1, 2, 1, 8 … units, since nobody knows the right length; heat and weights vary for the same reason. */
function chooseSchedule({railway: {stations}}: Model, attempt: number, random: Random): Schedule {
	const largestPowerOfTwoDividing = (attempt + 1) & -(attempt + 1);
	const units = Math.min(32, largestPowerOfTwoDividing) * (1 + attempt / 16);
	const halfToDouble = (): number => 2 ** (2 * random.next() - 1);
	return {
		repertoire: everyMove,
		moves: 200 * Math.min(15, stations.length) * units,
		hot: 0.5 * halfToDouble(),
		trainCost: 3 * halfToDouble(),
	};
}

/** Attempts with shuttles alone, which come first: a plan of those looks like a railway, and is found in a few moves or not at all. */
const orderlyAttempts = 2;

const orderlySchedule = (ends: readonly number[]): Schedule => ({
	repertoire: shuttleMoves(ends),
	moves: 64 * Math.min(8, ends.length),
	hot: 0.3,
	trainCost: 3,
});

/** Searches repeating plans for as long as it is let, in ever longer attempts. It finds timetables and proves nothing. */
export function* searchLines(model: Model, seed: number, notes: Notes): Task<Positions> {
	const random = new Random(seed);
	const maps = routeMaps(model);
	const natural = naturalEnds(model);
	for (let attempt = notes.plan || natural.length < 2 ? 0 : -orderlyAttempts; ; attempt++) {
		const ends = attempt < 0 ? natural : undefined;
		const start = attempt === 0 ? notes.plan : undefined;
		const period = start && notes.timed ? start.period : choosePeriod(model, Math.max(0, attempt), random);
		const workshop = new Workshop(model, maps, period, random, ends !== undefined);
		const board = new Board(model, period);
		if (!start && attempt % 2 === 0) openPromisedLines(board, workshop);
		if (attempt === -orderlyAttempts && model.promises.everyPair && board.lines.length === 0)
			openTrunkLines(board, workshop);
		if (start) board.apply({off: [], on: notes.timed ? start.lines : adaptLines(workshop, start)});
		else yield* openGreedily(board, workshop, ends);

		let sound = false;
		const schedule = ends ? orderlySchedule(ends) : chooseSchedule(model, attempt, random);
		yield* anneal(board, workshop, schedule, ({weight}) => {
			if (weight < (notes.nearest?.weight ?? Number.POSITIVE_INFINITY))
				notes.nearest = {plan: {period, lines: board.lines}, weight};
			sound = weight === 0;
			return sound;
		});
		if (!sound) continue;

		const rough = board.lines;
		// Timing has done all that polishing would, unless the plan had to be changed since.
		const isAsTimed = notes.timed && start?.lines.every(line => rough.includes(line));
		if (!isAsTimed) finish(within(polishBudget, ends ? closeNeedless(board) : polish(board, workshop)));
		// One period stands for the whole horizon except at its very end, so the checker has the last word.
		for (const lines of [board.lines, rough]) {
			const timetable = unroll(model, {period, lines});
			if (!keepsEveryRule(model, timetable)) continue;
			notes.plan = {period, lines};
			return timetable;
		}
		yield 2 * checkCost(model);
	}
}
