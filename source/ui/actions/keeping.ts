import {InputError} from '../../formats/input-error.js';
import {type Keeping, keepTimetable, keptTimetable} from '../../formats/kept-timetable.js';
import type {Scenario} from '../../model/scenario.js';
import type {Solution, Timetable} from '../../model/timetable.js';
import {questionOf} from '../state/answers.js';
import type {Session} from '../state/session.js';
import {problemsOf, shortened} from './disk.js';

const keepingOf = ({host}: Session, scenarioFile: string, scenario: Scenario): Keeping => ({
	cacheFolder: host.cacheFolder(),
	scenarioFile,
	question: questionOf(scenario),
});

/** Gives the cause of a failure, which is no failure of the save. */
async function tryToKeep(session: Session, file: string, solution: Solution): Promise<string | undefined> {
	try {
		await keepTimetable(keepingOf(session, file, solution.scenario), solution);
		return undefined;
	} catch (error) {
		return problemsOf(session, error)[0];
	}
}

/** For a save made during the search. It lapses once the file holds another scenario, or another is open. */
function keepOnceSolved(session: Session, file: string, scenario: Scenario): void {
	const stop = session.subscribe(async () => {
		const {document} = session.state;
		if (document?.path !== file || document.saved !== scenario) return stop();
		const {solution} = session.solver.answers.to(scenario);
		if (!solution) return;
		stop();
		const problem = await tryToKeep(session, file, solution);
		if (problem) session.tell(`The timetable was not kept: ${problem}`, 'warn');
	});
}

/** Keeps the timetable of a scenario that was just saved, and tells how the save went. */
export async function keepWithSave(session: Session, file: string, scenario: Scenario): Promise<void> {
	const saved = `Saved ${shortened(session, file)}`;
	const {solution} = session.solver.answers.to(scenario);
	if (!solution) {
		session.tell(saved, 'good');
		return keepOnceSolved(session, file, scenario);
	}
	const problem = await tryToKeep(session, file, solution);
	if (problem) session.tell(`${saved}, but its timetable was not kept: ${problem}`, 'warn');
	else session.tell(`${saved}, and kept its timetable`, 'good');
}

/** The timetable that was on screen when this file was saved. Nothing that is wrong with it stops the file opening. */
export function timetableKeptFor(session: Session, file: string, scenario: Scenario): Timetable | undefined {
	try {
		return keptTimetable(keepingOf(session, file, scenario), scenario);
	} catch (error) {
		// Without the kept file's name, which is long and means nothing to the user.
		const cause = error instanceof InputError ? error.problems[0].message : problemsOf(session, error)[0];
		session.tell(`No kept timetable could be used: ${cause}`, 'warn');
		return undefined;
	}
}
