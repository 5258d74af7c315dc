import type {NearMiss} from '../answers/outcome.js';
import {operatingViolations} from '../check/checker.js';
import {missedDemands} from '../check/rules/journeys.js';
import {abandon, advance, type Task, within} from '../common/task.js';
import {countDemands, demandCount} from '../model/demands.js';
import type {Model} from '../model/model.js';
import type {Positions} from '../model/positions.js';
import type {Terms} from '../model/promises.js';
import {hasSingleTrack} from '../model/railway.js';
import {crowdingBound} from '../proofs/counting/simple.js';
import type {Context} from '../sat/engines/session.js';
import {tripsFrom} from '../timetable/from-positions.js';
import type {Solution} from '../timetable/timetable.js';
import {placesOf, placesOn} from '../timetable/to-positions.js';
import {attempt} from './attempt.js';
import {type Notes, searchLines} from './lines/lines.js';
import {recoverPlan, reusable} from './lines/recover.js';
import {unroll} from './lines/unroll.js';
import {canMend, winDemands} from './mending.js';
import {decide} from './strategy.js';
import {tidy} from './tidy/tidy.js';
import {searchTimedLines} from './timing/timed-search.js';

/** Milliseconds: between reports while lines are searched, for the lines in all, and for SAT after them. */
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
	const best: {timetable?: Positions; count: number} = {count: Number.POSITIVE_INFINITY};
	const offer = (candidate: Positions, fromLines: boolean): void => {
		if (operatingViolations(model, candidate).length > 0) return;
		if (countDemands(model, missedDemands(model, candidate)) >= best.count) return;
		const tidied = tidy(model, candidate, fromLines);
		const timetable = operatingViolations(model, tidied).length === 0 ? tidied : candidate;
		const missed = missedDemands(model, timetable);
		Object.assign(best, {timetable, count: countDemands(model, missed)});
		report({timetable: tripsFrom(model, timetable), missed});
	};

	const earlier = reusable(model, previous);
	if (earlier) offer(placesOf(earlier), true);
	if (demandCount(model) > 0 && hasSingleTrack(model.railway)) {
		const timetable = yield* within(
			linesBudget,
			attempt('lines', context, searchTimedLines(unhurried(model), context)),
		);
		if (timetable) offer(timetable, true);
	}
	if (demandCount(model) > 0) {
		const notes: Notes = {plan: earlier && recoverPlan(earlier)};
		const lines = attempt('lines', context, searchLines(model, context.seed, notes));
		for (let spent = 0, shown: Notes['nearest']; spent < linesBudget && best.count > 0; spent += reportEvery) {
			const ended = yield* advance(lines, reportEvery);
			if (ended?.result) offer(ended.result, true);
			else if (notes.nearest && notes.nearest !== shown) offer(unroll(model, notes.nearest.plan), true);
			shown = notes.nearest;
		}
		abandon(lines);
	}

	if (!best.timetable) {
		const finding = yield* decide(withoutPromises(model), context);
		if (finding?.status === 'feasible') offer(placesOn(model.railway, finding.timetable), false);
	}
	if (best.timetable && best.count <= mostToWin && canMend(model)) {
		yield* within(
			satBudget,
			attempt(
				'repair',
				context,
				winDemands(model, best.timetable, context, better => offer(better, false)),
			),
		);
	}
}
