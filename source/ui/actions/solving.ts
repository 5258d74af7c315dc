import {sameExtensions, variantInWords} from '../../answers/variants.js';
import {counted} from '../../common/words.js';
import {worksBetween} from '../../model/places.js';
import {missedNear} from '../../passengers/faults.js';
import {gainInWords, journeyTimeOf} from '../../passengers/ratings.js';
import type {Solution} from '../../timetable/timetable.js';
import {chosenRepair, moveTo} from '../state/cursor.js';
import {betterOf} from '../state/improver.js';
import {keptIn} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {timesOf} from '../text/time.js';
import {minutesText} from '../text/words.js';
import {missedWhen, pairName} from '../views/faults.js';
import {noJourneyTime} from '../views/matrix.js';
import {take, toggleAndSolve} from './editing.js';
import {showWorks} from './moving.js';

export function cancelSolving(session: Session): void {
	session.solver.answers.update(session.scenario, {ended: 'cancelled'});
	session.refresh();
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
	session.refresh();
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
	session.menu(`Missed demands${part}`, items);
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
	else session.refresh();
}

/** What is decided stays known, so only the undecided are solved again. */
export function resumeVariants(session: Session): void {
	session.variants.reset();
	session.refresh();
}

/** Takes the better timetable that is on offer, or else has one looked for. */
export function improve(session: Session): void {
	const {scenario, answer, improver, solver} = session;
	const own = answer.solution && journeyTimeOf(answer.solution);
	const better = betterOf(answer);
	if (session.faulty) {
		const solving = 'S solves for one that keeps them with this fleet; B then improves that, and = compares the two.';
		session.tell(`Only a valid timetable can be improved, and this one breaks rules. ${solving}`, 'warn');
	} else if (!own) {
		session.tell(noJourneyTime, 'warn');
	} else if (better) {
		const label = `journey time ${own.minutes.toFixed(2)} → ${better.journeyTime.toFixed(2)} min`;
		const taken = {scenario, timetable: better.timetable};
		if (take(session, taken, 'improved', label)) {
			const trades = gainInWords(answer.solution, taken);
			session.tell([`Taken: ${label}. u goes back; = compares the two.`, ...trades].join(' '), 'good');
		} else {
			solver.answers.update(scenario, {better: undefined});
			improver.stop(scenario);
			session.refresh();
		}
	} else if (improver.isAtWork) {
		session.tell(`Nothing better than ${minutesText(own.minutes)} has been found yet.`);
	} else {
		improver.ask(scenario);
		const when = session.variants.isAtWork ? ', once the variants are solved' : '';
		session.tell(`Looking for a better timetable for up to ${counted(solver.settings.timeout, 'second')}${when}.`);
	}
}

export function stopImproving(session: Session): void {
	session.improver.stop(session.scenario);
	session.tell('Stopped looking for a better timetable.');
}
