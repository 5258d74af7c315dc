import {checkTimetable} from '../../check/checker.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {questionOf} from '../state/answers.js';
import {edited, released, toggled, withChosen, withShown} from '../state/document.js';
import {sameRules} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {refusal} from '../state/solver.js';
import {edit, isAccepted, withValues} from './editing.js';

/** Makes a timetable and its scenario the user's choice, open to undo. False when either is refused. */
export function take(session: Session, given: Solution, source: string, label: string): boolean {
	const {document} = session.state;
	if (!document) return false;
	const {name, description} = document.scenario;
	const [scenario, {timetable}] = [withValues(given.scenario, {name, description}), given];
	if (!isAccepted(session, scenario)) return false;
	const [broken] = checkTimetable(scenario, timetable);
	if (broken) {
		session.tell(refusal(broken.message), 'bad');
		return false;
	}
	const before = sameRules(scenario, document.scenario) ? withShown(document, session.answer) : document;
	const after = withChosen(released(edited(before, scenario, label)), {scenario, timetable, role: 'taken', source});
	session.solver.prefer({scenario, timetable}, source);
	session.set({document: after, journey: undefined});
	return true;
}

/** Like a toggle, but an opened timetable gives way to whatever the solver has or finds. */
export function toggleAndSolve(session: Session, scenario: Scenario, label: string): void {
	const {document} = session.state;
	if (!document?.opened?.held) edit(session, scenario, label, toggled);
	else if (isAccepted(session, scenario))
		session.set({document: released(toggled(document, scenario, label)), journey: undefined});
}

/** For a change that rules no timetable out, so that the one on screen stays. */
export function editRanking(session: Session, scenario: Scenario, label: string): void {
	const {document} = session.state;
	if (!document || questionOf(scenario) === questionOf(document.scenario) || !isAccepted(session, scenario)) return;
	const {solution, source = 'as before'} = session.answer;
	if (solution) session.solver.prefer({scenario, timetable: solution.timetable}, source);
	session.set({document: edited(document, scenario, label)});
}
