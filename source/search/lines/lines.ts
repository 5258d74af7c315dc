import {isValid} from '../../model/checker.js';
import {leastDwell, type Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../model/timetable.js';
import {Random} from '../random.js';
import {finish, type Task, within} from '../task.js';
import {checkCost} from '../tidy/tidy.js';
import {anneal, type Schedule} from './annealing.js';
import {Board} from './board.js';
import {openGreedily} from './greedy.js';
import type {Plan} from './line.js';
import {polish} from './polish.js';
import {adaptLines} from './recover.js';
import {unroll} from './unroll.js';
import {routeMaps, Workshop} from './workshop.js';

/** What a search has learnt, for the next on a similar scenario and for mending by SAT. */
export type Notes = {
	/** A plan to start from, and afterwards the plan that was found. */
	plan?: Plan;
	/** The operable plan that left least unserved. */
	nearest?: {readonly plan: Plan; readonly weight: number};
};

/** Estimated milliseconds. */
const polishBudget = 15;

/** Above this many stations, standing about at each costs more than it gains, and periods beyond a window seldom help. */
const smallNetwork = 8;

/** Mostly the window. A train that stands in a station stretches its cover: by a few slots, or over a fixed window's border. */
function choosePeriod(scenario: Scenario, attempt: number, random: Random): number {
	const {timeWindow, stations, extensions} = scenario;
	if (stations.length > smallNetwork ? attempt % 5 !== 4 : attempt % 3 === 0) return timeWindow;
	const stretched = timeWindow + Math.max(1, leastDwell(scenario) - 1 - random.below(2));
	if (random.chance(0.6)) return extensions.slidingWindows ? stretched : 2 * timeWindow;
	return random.pick([
		stretched,
		timeWindow + 1 + random.below(timeWindow),
		2 * timeWindow,
		3 * timeWindow,
		4 * timeWindow,
	]);
}

/** Attempts last 1, 2, 1, 4, 1, 2, 1, 8 … units, since nobody knows the right length; heat and weights vary for the same reason. */
function chooseSchedule({stations}: Scenario, attempt: number, random: Random): Schedule {
	const units = Math.min(32, (attempt + 1) & -(attempt + 1)) * (1 + attempt / 16);
	const halfToDouble = (): number => 2 ** (2 * random.next() - 1);
	return {moves: 200 * Math.min(15, stations.length) * units, hot: 0.5 * halfToDouble(), trainCost: 3 * halfToDouble()};
}

/** Searches repeating plans for as long as it is let, in ever longer attempts. It finds timetables and proves nothing. */
export function* searchLines(scenario: Scenario, seed: number, notes: Notes): Task<Timetable> {
	const random = new Random(seed);
	const maps = routeMaps(scenario);
	for (let attempt = 0; ; attempt++) {
		const period = choosePeriod(scenario, attempt, random);
		const start = attempt === 0 ? notes.plan : undefined;
		const workshop = new Workshop(scenario, maps, period, random);
		const board = new Board(scenario, period);
		if (start) board.apply({off: [], on: adaptLines(workshop, start)});
		else yield* openGreedily(board, workshop);

		let sound = false;
		const schedule = chooseSchedule(scenario, attempt, random);
		yield* anneal(board, workshop, schedule, ({weight}) => {
			if (weight < (notes.nearest?.weight ?? Number.POSITIVE_INFINITY))
				notes.nearest = {plan: {period, lines: board.lines}, weight};
			sound = weight === 0;
			return sound;
		});
		if (!sound) continue;

		const rough = board.lines;
		finish(within(polishBudget, polish(board, workshop)));
		// One period stands for the whole horizon except at its very end, so the checker has the last word.
		for (const lines of [board.lines, rough]) {
			const timetable = unroll(scenario, {period, lines});
			if (!isValid(scenario, timetable)) continue;
			notes.plan = {period, lines};
			return timetable;
		}
		yield 2 * checkCost(scenario);
	}
}
