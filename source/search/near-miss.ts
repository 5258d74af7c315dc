import type {NearMiss} from '../answers/outcome.js';
import {operatingViolations} from '../check/checker.js';
import {missedDemands} from '../check/rules/journeys.js';
import {abandon, advance, type Task, within} from '../common/task.js';
import {countDemands, demandCount} from '../model/demands.js';
import type {Model} from '../model/model.js';
import type {Positions} from '../model/positions.js';
import type {Terms} from '../model/promises.js';
import {hasSingleTrack} from '../model/railway.js';
import {crowdingBound} from '../proofs/bounds.js';
import type {Context} from '../sat/engines/session.js';
import {tripsFrom} from '../timetable/from-positions.js';
import type {Solution, Timetable} from '../timetable/timetable.js';
import {placesOn} from '../timetable/to-positions.js';
import {type KnownPlans, searchLines} from './lines/line-search.js';
import {canMend, winDemands} from './mending.js';
import {recoverPlan, reusable} from './plan/from-timetable.js';
import {unroll} from './plan/to-timetable.js';
import {attempt, decide} from './strategy.js';
import {tidy} from './tidy/tidy.js';
import {searchTimedLines} from './timing/timed-search.js';

/** Milliseconds: between reports while lines are searched, for the lines in all, and for SAT after them. A user waits for these. */
const reportEvery = 150;
const linesBudget = 1500;
const satBudget = 2500;
/** Winning demands one at a time is hopeless beyond this many. */
const mostToWin = 2000;

const withoutPromises = (model: Model): Model => ({
	...model,
	promises: {...model.promises, everyPair: false, listed: []},
});

/** The model with a window's length more for every journey, in which trains can wait for each other at the loops. */
function unhurried(model: Model): Model {
	const {of, usual} = model.promises;
	const eased = (terms: Terms): Terms => ({...terms, limit: terms.limit + terms.windows.length});
	return {...model, promises: {...model.promises, usual: eased(usual), of: promised => eased(of(promised))}};
}

/** Tells of ever better timetables that obey every operating rule, whatever demands they miss. */
export function* searchNearMiss(
	model: Model,
	context: Context,
	previous: Solution | undefined,
	report: (nearMiss: NearMiss) => void,
): Task<void> {
	if (crowdingBound(model)) return;
	const best: {positions?: Positions; count: number} = {count: Number.POSITIVE_INFINITY};
	const offer = (timetable: Timetable, fromLines: boolean): void => {
		const given = placesOn(model.railway, timetable);
		if (operatingViolations(model, given).length > 0) return;
		if (countDemands(model, missedDemands(model, given)) >= best.count) return;
		const tidied = tidy(model, given, fromLines);
		const positions = operatingViolations(model, tidied).length === 0 ? tidied : given;
		const missed = missedDemands(model, positions);
		Object.assign(best, {positions, count: countDemands(model, missed)});
		report({timetable: tripsFrom(model, positions), missed});
	};

	const earlier = reusable(model, previous);
	if (earlier) offer(earlier.timetable, true);
	if (demandCount(model) > 0 && hasSingleTrack(model.railway)) {
		const timetable = yield* within(
			linesBudget,
			attempt('lines', context, searchTimedLines(unhurried(model), context)),
		);
		if (timetable) offer(timetable, true);
	}
	if (demandCount(model) > 0) {
		const known: KnownPlans = {plan: earlier && recoverPlan(earlier)};
		const lines = attempt('lines', context, searchLines(model, context.seed, known));
		for (let spent = 0, shown: KnownPlans['nearest']; spent < linesBudget && best.count > 0; spent += reportEvery) {
			const ended = yield* advance(lines, reportEvery);
			if (ended?.result) offer(ended.result, true);
			else if (known.nearest && known.nearest !== shown) offer(unroll(model, known.nearest.plan), true);
			shown = known.nearest;
		}
		abandon(lines);
	}

	if (!best.positions) {
		const finding = yield* decide(withoutPromises(model), context);
		if (finding?.status === 'feasible') offer(finding.timetable, false);
	}
	if (best.positions && best.count <= mostToWin && canMend(model)) {
		const winning = winDemands(model, best.positions, context, better => offer(tripsFrom(model, better), false));
		yield* within(satBudget, attempt('repair', context, winning));
	}
}
