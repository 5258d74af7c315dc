import {checkCost, keepsEveryRule} from '../../check/checker.js';
import {numbersFrom} from '../../common/collections.js';
import {Random} from '../../common/random.js';
import {finish, type Task, within} from '../../common/task.js';
import type {Model} from '../../model/model.js';
import {termsInForce} from '../../model/promises.js';
import {leastDwell} from '../../model/railway.js';
import type {Timetable} from '../../timetable/timetable.js';
import {placesOn} from '../../timetable/to-positions.js';
import type {Plan} from '../plan/circuit.js';
import {RouteBuilder} from '../plan/route-builder.js';
import {unroll} from '../plan/to-timetable.js';
import {naturalEnds} from '../plan/trunks.js';
import {adapted} from './fitting.js';
import {openGreedily, openPromisedLines, openTrunkLines} from './greedy.js';
import {annealLines, closeNeedless, everyMove, type LineRun, polish} from './line-annealing.js';
import {LinePlan} from './line-plan.js';
import {shuttleMoves} from './shuttles.js';

/** What a search has learnt, for the next on a similar scenario and for mending by SAT. */
export type KnownPlans = {
	/** A plan to start from, and afterwards the plan that was found. */
	plan?: Plan;
	/** Set when that plan was timed for this very model, and is to be taken as it is. */
	readonly timed?: boolean;
	/** The operable plan that left least unserved. */
	nearest?: {readonly plan: Plan; readonly weight: number};
};

/** Estimated milliseconds, too few for a user to notice. */
const polishBudget = 15;

/** Above this many stations, standing about at each costs more than it gains, and periods beyond a window seldom help. */
const smallNetwork = 8;

/** Lines must repeat within the timetable's own period: at the longest interval that fits the window, or a longer one. */
function divisorOf(period: number, window: number, keepsToWindow: boolean, random: Random): number {
	const divisors = numbersFrom(1, period).filter(length => period % length === 0);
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

/** The last temperature, at which losing a pair is all but ruled out and crowding is not. */
const cold = 0.06;

/**
 * Attempts last 1, 2, 1, 4, 1, 2, 1, 8 … units, since nobody knows the right length; heat and weights vary for the same
 * reason. A small network has so few pairs that heat undoes most gains, and its luck lies in trying many periods.
 */
function chooseRun({railway: {stations}}: Model, attempt: number, random: Random): LineRun {
	const [hot, longest, growsAfter] = stations.length > smallNetwork ? [0.5, 32, 16] : [0.28, 4, 48];
	const largestPowerOfTwoDividing = (attempt + 1) & -(attempt + 1);
	const units = Math.min(longest, largestPowerOfTwoDividing) * (1 + attempt / growsAfter);
	const halfToDouble = (): number => 2 ** (2 * random.next() - 1);
	const moves = 200 * Math.min(15, stations.length) * units;
	return {moveSet: everyMove, moves, hot: hot * halfToDouble(), cold, trainCost: 3 * halfToDouble()};
}

/** Attempts with shuttles alone, which come first: a plan of those looks like a railway, and is found in a few moves or not at all. */
const orderlyAttempts = 2;

const orderlyRun = (ends: readonly number[]): LineRun => ({
	moveSet: shuttleMoves(ends),
	moves: 64 * Math.min(8, ends.length),
	hot: 0.3,
	cold,
	trainCost: 3,
});

/** Searches repeating plans for as long as it is let, in ever longer attempts. It finds timetables and proves nothing. */
export function* searchLines(model: Model, seed: number, known: KnownPlans): Task<Timetable> {
	const random = new Random(seed);
	const natural = naturalEnds(model);
	for (let attempt = known.plan || natural.length < 2 ? 0 : -orderlyAttempts; ; attempt++) {
		const ends = attempt < 0 ? natural : undefined;
		const start = attempt === 0 ? known.plan : undefined;
		const period = start && known.timed ? start.period : choosePeriod(model, Math.max(0, attempt), random);
		const builder = new RouteBuilder(model, period, random, ends !== undefined);
		const plan = new LinePlan(model, period);
		if (!start && attempt % 2 === 0) openPromisedLines(plan, builder);
		if (attempt === -orderlyAttempts && model.promises.everyPair && plan.circuits.length === 0)
			openTrunkLines(plan, builder);
		if (start) plan.apply({off: [], on: known.timed ? start.circuits : adapted(builder, start)});
		else yield* openGreedily(plan, builder, ends);

		const run = ends ? orderlyRun(ends) : chooseRun(model, attempt, random);
		const isSound = yield* annealLines(plan, builder, run, ({weight}) => {
			if (weight < (known.nearest?.weight ?? Number.POSITIVE_INFINITY))
				known.nearest = {plan: {period, circuits: plan.circuits}, weight};
		});
		if (!isSound) continue;

		const rough = plan.circuits;
		// Timing has done all that polishing would, unless the plan had to be changed since.
		const isAsTimed = known.timed && start?.circuits.every(circuit => rough.includes(circuit));
		if (!isAsTimed) finish(within(polishBudget, ends ? closeNeedless(plan) : polish(plan, builder)));
		// One period stands for the whole horizon except at its very end, so the checker has the last word.
		for (const circuits of [plan.circuits, rough]) {
			const timetable = unroll(model, {period, circuits});
			if (!keepsEveryRule(model, placesOn(model.railway, timetable))) continue;
			known.plan = {period, circuits};
			return timetable;
		}
		yield 2 * checkCost(model);
	}
}
