import {checkTimetable} from '../../model/checker.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution} from '../../model/timetable.js';
import {questionOf} from '../state/answers.js';
import {editedAndReleased} from '../state/document.js';
import type {Session} from '../state/session.js';
import {givenOutcome, refusal} from '../state/solver.js';

import {edit, isAccepted, withValues} from './editing.js';

/** Like `edit`, with the timetable to show in place of any that the scenario has. False when either is refused. */
export function editAndShow(session: Session, given: Solution, source: string, label: string): boolean {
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
	const showing = {scenario, outcome: givenOutcome(timetable), solution: {scenario, timetable}, source};
	const before = session.solver.answers.exchange(showing);
	session.set({document: editedAndReleased(document, scenario, label, before.solution && before), journey: undefined});
	return true;
}

/** Like `edit`, but an opened timetable gives way to whatever the solver has or finds. */
export function editAndSolve(session: Session, scenario: Scenario, label: string): void {
	const {document} = session.state;
	if (!document?.opened?.held) edit(session, scenario, label);
	else if (isAccepted(session, scenario))
		session.set({document: editedAndReleased(document, scenario, label), journey: undefined});
}

/** For a change that rules no timetable out, so that the one on screen stays. */
export function editRanking(session: Session, scenario: Scenario, label: string): void {
	const {solution, source = 'as before'} = session.answer;
	const staysAnyway = session.state.document?.opened?.held || questionOf(scenario) === questionOf(session.scenario);
	if (!solution || staysAnyway) edit(session, scenario, label);
	else editAndShow(session, {...solution, scenario}, source, label);
}
