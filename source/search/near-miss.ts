import {operatingViolations} from '../model/checker.js';
import {missedDemands} from '../model/journeys.js';
import type {NearMiss} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution, Timetable} from '../model/timetable.js';
import {countDemands, demandCount} from '../model/windows.js';
import {attempt} from './attempt.js';
import {crowdingBound} from './bounds/simple.js';
import type {Context} from './context.js';
import {type Notes, searchLines} from './lines/lines.js';
import {recoverPlan, reusable} from './lines/recover.js';
import {unroll} from './lines/unroll.js';
import {canMend, winDemands} from './mending.js';
import {decide} from './strategy.js';
import {abandon, advance, type Task, within} from './task.js';
import {tidy} from './tidy/tidy.js';

/** Milliseconds: between reports while lines are searched, for the lines in all, and for SAT after them. */
const reportEvery = 150;
const linesBudget = 1500;
const satBudget = 2500;
/** Winning demands one at a time is hopeless beyond this many. */
const mostToWin = 2000;

/** Tells of ever better timetables that obey every operating rule, whatever demands they miss. */
export function* searchNearMiss(
	scenario: Scenario,
	context: Context,
	previous: Solution | undefined,
	report: (nearMiss: NearMiss) => void,
): Task<void> {
	if (crowdingBound(scenario)) return;
	const best: {timetable?: Timetable; count: number} = {count: Number.POSITIVE_INFINITY};
	const offer = (candidate: Timetable, repeats: boolean): void => {
		if (operatingViolations(scenario, candidate).length > 0) return;
		if (countDemands(scenario, missedDemands(scenario, candidate)) >= best.count) return;
		const tidied = tidy(scenario, candidate, repeats);
		const timetable = operatingViolations(scenario, tidied).length === 0 ? tidied : candidate;
		const missed = missedDemands(scenario, timetable);
		Object.assign(best, {timetable, count: countDemands(scenario, missed)});
		report({timetable, missed});
	};

	const earlier = reusable(scenario, previous);
	if (earlier) offer(earlier.timetable, true);
	if (demandCount(scenario) > 0) {
		const notes: Notes = {plan: earlier && recoverPlan(earlier)};
		const lines = attempt('lines', context, searchLines(scenario, context.seed, notes));
		for (let spent = 0, shown: Notes['nearest']; spent < linesBudget && best.count > 0; spent += reportEvery) {
			const ended = yield* advance(lines, reportEvery);
			if (ended?.result) offer(ended.result, true);
			else if (notes.nearest && notes.nearest !== shown) offer(unroll(scenario, notes.nearest.plan), true);
			shown = notes.nearest;
		}
		abandon(lines);
	}

	if (!best.timetable) {
		// A window as long as the horizon asks for nothing, which leaves the operating rules alone.
		const finding = yield* decide({...scenario, timeWindow: scenario.timeSlots}, context);
		if (finding?.status === 'feasible') offer(finding.timetable, false);
	}
	if (best.timetable && best.count <= mostToWin && canMend(scenario)) {
		yield* within(
			satBudget,
			attempt(
				'repair',
				context,
				winDemands(scenario, best.timetable, context, better => offer(better, false)),
			),
		);
	}
}
