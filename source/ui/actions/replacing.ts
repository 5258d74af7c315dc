import {checkTimetable} from '../../model/checker.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution} from '../../model/timetable.js';
import {questionOf} from '../state/answers.js';
import {edited} from '../state/document.js';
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
	session.set({document: edited(document, scenario, label, before.solution && before), journey: undefined});
	return true;
}

/** For a change that rules no timetable out, so that the one on screen stays. */
export function editRanking(session: Session, scenario: Scenario, label: string): void {
	const {solution, source = 'as before'} = session.answer;
	if (!solution || questionOf(scenario) === questionOf(session.scenario)) edit(session, scenario, label);
	else editAndShow(session, {...solution, scenario}, source, label);
}
