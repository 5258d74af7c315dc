import {checkCost} from '../../check/checker.js';
import {Random} from '../../common/random.js';
import {abandon, advance, type Task, within} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Positions} from '../../model/positions.js';
import type {Context} from '../../sat/engines/session.js';
import type {Plan} from '../lines/line.js';
import {type Notes, searchLines} from '../lines/lines.js';
import {adaptLines} from '../lines/recover.js';
import {routeMaps, Workshop} from '../lines/workshop.js';
import {timeLines} from './timing.js';

/** Estimated milliseconds in the first round: for SAT on one plan, and for annealing what it leaves unserved. */
const firstBudget = 600;
const annealingBudget = 100;
/** A line may need a few trains more than its running does, to wait at the loops. */
const mostExtraTrains = 6;

/** The model as if no train were ever in another's way. */
function unobstructed(model: Model): Model {
	const {railway} = model;
	const room = railway.room.map(() => Number.POSITIVE_INFINITY);
	const [headway, singleTrack] = [railway.headway.map(() => 0), railway.singleTrack.map(() => false)];
	return {...model, railway: {...railway, room, headway, singleTrack}};
}

/** The plan's lines with the fewest trains that each needs here, and then with one spare after another put to work. */
function* withMoreTrains(model: Model, plan: Plan, random: Random): Generator<Plan> {
	const {period} = plan;
	const workshop = new Workshop(model, routeMaps(model), period, random);
	const lines = adaptLines(workshop, plan);
	const extra = lines.map(() => 0);
	const spares = fleetSize(model.fleet) - lines.reduce((sum, {circuit}) => sum + circuit.duration / period, 0);
	for (let added = 0; added <= Math.min(spares, mostExtraTrains * lines.length); added++) {
		yield {period, lines: lines.flatMap((line, k) => workshop.finish(workshop.from(line, 0), extra[k]) ?? [])};
		const neediest = [...extra.keys()].filter(k => extra[k] === Math.min(...extra));
		extra[random.pick(neediest)]++;
	}
}

/** The same for plans that differ only in their times, and in where their lines start. */
const planKey = ({period, lines}: Plan): string =>
	[
		period,
		...lines
			.map(
				({circuit}) =>
					`${circuit.duration}:${circuit.steps.map(({track, leastWait}) => `${track}+${leastWait}`).sort()}`,
			)
			.sort(),
	].join(' ');

/**
 * Routes first, times second: lines that would keep the promise on an empty railway, timed by SAT for the real one.
 * Tight single-track timetables are isolated points, which annealing is unlikely to hit. It proves nothing.
 */
export function* searchTimedLines(model: Model, context: Context): Task<Positions> {
	const random = new Random(context.seed);
	const empty = unobstructed(model);
	const hopeless = new Set<string>();
	for (let round = 0; ; round++) {
		const routes: Notes = {};
		yield* searchLines(empty, random.below(2 ** 30), routes);
		for (const plan of routes.plan ? withMoreTrains(model, routes.plan, random) : []) {
			const key = planKey(plan);
			if (hopeless.has(key)) continue;
			const timing = timeLines(model, plan, context);
			const ended = yield* advance(timing, firstBudget * (1 + round / 4));
			abandon(timing);
			if (ended && !ended.result) hopeless.add(key);
			if (!ended?.result) continue;
			// Journeys with a change, and the borders of the windows, are left to the annealer.
			const timetable = yield* within(
				annealingBudget,
				searchLines(model, random.below(2 ** 30), {plan: ended.result, timed: true}),
			);
			if (timetable) return timetable;
		}
		yield checkCost(model) + round;
	}
}
