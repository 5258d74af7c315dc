import {checkCost} from '../../check/checker.js';
import {Random} from '../../common/random.js';
import {abandon, advance, type Task, within} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Context} from '../../sat/engines/session.js';
import type {Timetable} from '../../timetable/timetable.js';
import {adapted, fitted} from '../lines/fitting.js';
import {type KnownPlans, searchLines} from '../lines/line-search.js';
import {type Circuit, type Plan, trainsOn} from '../plan/circuit.js';
import {RouteBuilder} from '../plan/route-builder.js';
import {timeLines} from './timing.js';

/** Estimated milliseconds in the first round: for SAT on one plan, and for annealing what it leaves unserved. Another plan is the better bet after that. */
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
	const builder = new RouteBuilder(model, period, random);
	const circuits = adapted(builder, plan);
	const extra = circuits.map(() => 0);
	const spares = fleetSize(model.fleet) - trainsOn({period, circuits});
	for (let added = 0; added <= Math.min(spares, mostExtraTrains * circuits.length); added++) {
		yield {period, circuits: circuits.flatMap((circuit, k) => fitted(builder, circuit, extra[k]) ?? [])};
		const neediest = [...extra.keys()].filter(k => extra[k] === Math.min(...extra));
		extra[random.pick(neediest)]++;
	}
}

/** The same for plans that differ only in their times, and in where their circuits start. */
function planKey({period, circuits}: Plan): string {
	const keyOf = ({duration, steps}: Circuit): string =>
		`${duration}:${steps.map(({track, leastWait}) => `${track}+${leastWait}`).sort()}`;
	return [period, ...circuits.map(keyOf).sort()].join(' ');
}

/**
 * Routes first, times second: lines that would keep the promise on an empty railway, timed by SAT for the real one.
 * Tight single-track timetables are isolated points, which annealing is unlikely to hit. It proves nothing.
 */
export function* searchTimedLines(model: Model, context: Context): Task<Timetable> {
	const random = new Random(context.seed);
	const empty = unobstructed(model);
	const hopeless = new Set<string>();
	for (let round = 0; ; round++) {
		const routes: KnownPlans = {};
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
