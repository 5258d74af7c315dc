import {sameExtensions, variantInWords} from '../../answers/variants.js';
import type {Solution} from '../../timetable/timetable.js';
import {moveTo} from '../state/cursor.js';
import {menu} from '../state/dialog.js';
import {keptIn} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
import {timesOf} from '../text/time.js';
import {worksBetween} from '../timetable/works.js';
import {chosenRepair} from '../views/conflict/explanation.js';
import {missedNear, missedWhen, pairName} from '../views/missed.js';
import {showWorks} from './passing.js';
import {take, toggleAndSolve} from './replacing.js';

export function cancelSolving(session: Session): void {
	session.solver.answers.update(session.scenario, {ended: 'cancelled'});
	session.set({});
}

/** A search that ran out of time gets twice as long, or it would only repeat itself. */
export function solveAgain(session: Session): void {
	const {outcome, ended, patience = 1} = session.answer;
	const ranOut = outcome?.status === 'unknown' || ended === 'done';
	session.solver.answers.update(session.scenario, {
		outcome: outcome?.status === 'unknown' ? undefined : outcome,
		ended: undefined,
		failure: undefined,
		patience: ranOut ? 2 * patience : patience,
	});
	session.set({});
}

export function stepRepair(session: Session, step: number): void {
	const {answer, state} = session;
	const index = clamp(chosenRepair(answer, state.lever) + step, 0, answer.repairs.length - 1);
	session.set({lever: answer.repairs[index]?.lever});
}

/** Changes the scenario to one that comes with a timetable. If the user has one for it already, that stays. */
export function apply(session: Session, solution: Solution, source: string, label: string): void {
	const {scenario} = solution;
	const {chosen = [], stored} = session.state.document ?? {};
	const own = keptIn([...chosen, ...(stored?.timetables ?? [])], scenario);
	const {timetable} = own ?? session.solver.answers.to(scenario).solution ?? solution;
	const works = worksBetween(session.scenario, scenario);
	if (!take(session, {scenario, timetable}, own?.source ?? source, label)) return;
	session.set({view: 'Grid', notice: {text: `Applied: ${label}`, tone: 'good'}});
	showWorks(session, works);
}

export function applyRepair(session: Session): void {
	const {answer, state} = session;
	const repair = answer.repairs[chosenRepair(answer, state.lever)];
	apply(session, repair, 'from a repair', repair.summary);
}

/** A longer menu would lag behind the keys that filter it. */
export const mostListed = 10_000;

export function listMissed(session: Session): void {
	const {scenario, state, shown} = session;
	const times = timesOf(scenario, state.clock);
	if (!shown?.missed) return;
	const items = missedNear(shown, state.cursor.place, mostListed).map(range => ({
		label: pairName(scenario, range.from, range.to),
		note: missedWhen(scenario, times, range),
		run: () => moveTo(session, {place: range.from, slot: range.first}, {view: 'Grid', destination: range.to}),
	}));
	const part =
		items.length < shown.missed.length
			? `: ${items.length} of ${shown.missed.length} rows, from the cursor's station on`
			: '';
	session.set({dialog: menu(`Missed demands${part}`, items)});
}

export function openVariant(session: Session): void {
	const {scenario} = session;
	const row = session.variants.comparison?.rows[session.variants.chosenRow(scenario)];
	if (!row) return;
	if (!sameExtensions(row.extensions, scenario.extensions) || session.faulty)
		toggleAndSolve(
			session,
			{...scenario, extensions: row.extensions},
			variantInWords(row.extensions, scenario.extensions),
		);
	session.set({view: 'Grid', nearMissOpen: false});
}

export function pauseVariants(session: Session): void {
	session.variants.paused = true;
	if (session.solver.work) cancelSolving(session);
	else session.set({});
}

/** What is decided stays known, so only the undecided are solved again. */
export function resumeVariants(session: Session): void {
	session.variants.reset();
	session.set({});
}
