import path from 'node:path';
import {setTimeout as pause} from 'node:timers/promises';
import {checkTimetable} from '../../check/checker.js';
import {InputError} from '../../formats/text/input-error.js';
import type {Scenario} from '../../model/scenario.js';
import {isQuickToCompare} from '../../passengers/ratings.js';
import type {Shown} from '../state/answers.js';
import type {MenuItem} from '../state/dialog.js';
import {betterOf} from '../state/improver.js';
import {type Opened, standingOf} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {refusal} from '../state/solver.js';
import {summaryText} from '../text/words.js';
import {type Compared, openComparison} from '../views/comparison.js';
import {faultsText} from '../views/faults.js';
import {askForExistingFile, shortened, tellProblems} from './disk.js';

/** On its own scenario if it has one, and else on the open one. Throws unless it keeps every rule. */
async function readCompared(session: Session, file: string): Promise<Compared> {
	const {loadSolution} = await import('../../files/load-timetable.js');
	const solution = loadSolution(file, session.scenario);
	const [broken] = checkTimetable(solution.scenario, solution.timetable);
	if (broken) throw new InputError({file, message: `the timetable breaks a rule: ${broken.message}`});
	const notes = [...solution.warnings, ...(solution.timetable.assumptions ?? [])];
	return {solution, label: path.basename(file), notes: notes.map(note => shortened(session, note))};
}

/** One that is not valid is compared too, but never without saying so. */
const compared = (solution: Shown, label: string): Compared =>
	solution.broken
		? {solution, label: `${label}, not valid`, notes: [`${label}: ${faultsText(solution)}.`]}
		: {solution, label};

/** Under the scenario as it is now if it fits that, and else under its own. */
function comparedOpened(opened: Opened, scenario: Scenario): Compared | undefined {
	const label = opened.source === 'as published' ? 'Published' : 'Opened';
	for (const judge of [scenario, opened.scenario]) {
		const standing = standingOf(opened, judge);
		if (standing.status !== 'misshapen') return compared(standing.shown, label);
	}
	return undefined;
}

const frameMilliseconds = 40;

async function showComparison(session: Session, a: Compared, b: Compared): Promise<void> {
	if (!isQuickToCompare(a.solution)) {
		session.tell('Comparing…');
		await pause(frameMilliseconds);
	}
	openComparison(session, a, b);
	session.set({notice: undefined});
}

export function askForComparison(session: Session): void {
	const {scenario, answer, solver, shown, state} = session;
	if (!shown) return;
	const onScreen = compared(shown, 'On screen');
	const items: MenuItem[] = [];

	const {opened} = state.document ?? {};
	const original = opened && opened.timetable !== shown.timetable ? comparedOpened(opened, scenario) : undefined;
	if (original) {
		const label = `The timetable ${opened?.source}`;
		items.push({
			label,
			note: summaryText(original.solution.scenario),
			run: () => showComparison(session, original, onScreen),
		});
	}
	const {earlier} = solver;
	if (earlier && ![shown, original?.solution].some(other => other?.timetable === earlier.timetable)) {
		const run = (): Promise<void> => showComparison(session, {solution: earlier, label: 'Shown before'}, onScreen);
		items.push({label: 'The one shown before', note: summaryText(earlier.scenario), run});
	}
	if (betterOf(answer)) {
		const run = (): void | Promise<void> => {
			// The search may have gone on while the menu was open.
			const {timetable} = betterOf(session.answer) ?? onScreen.solution;
			const [broken] = checkTimetable(scenario, timetable);
			if (broken) return session.tell(refusal(broken.message), 'bad');
			return showComparison(session, onScreen, {solution: {scenario, timetable}, label: 'Found, and not taken yet'});
		};
		items.push({label: 'The better one found', run});
	}
	const help = 'The path of a saved timetable, or of stop times in CSV for this scenario.';
	const compareWith = (file: string): Promise<void> =>
		readCompared(session, file).then(
			saved => showComparison(session, saved, onScreen),
			error => tellProblems(session, 'Not compared', error),
		);
	const run = (): void => askForExistingFile(session, {title: 'Compare with', help}, compareWith);
	session.menu('Compare the timetable on screen with', [...items, {label: 'A saved timetable…', run}]);
}
