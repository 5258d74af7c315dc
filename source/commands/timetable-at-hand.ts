import {checkTimetable} from '../check/checker.js';
import type {Violation} from '../check/rules/rule.js';
import {groupedBy} from '../common/collections.js';
import {counted} from '../common/words.js';
import type {LoadedFile} from '../files/load.js';
import type {LoadedSolution} from '../files/load-timetable.js';
import {findOutcome} from '../library/solve.js';
import type {Timetable} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {givenTimetable} from './input.js';
import {assumptionLines, firstFew, mostShown} from './notes.js';
import {type Report, tell} from './output.js';
import {plainRunner} from './search.js';
import {outcomeReport} from './solve.js';

/** The number of violations, and the first of each rule among those `listed`. */
export function violationLines(violations: readonly Violation[], listed = violations): string[] {
	const ofRules = [...groupedBy(listed, ({rule}) => rule)].flatMap(([rule, own]) => {
		const messages = own.map(({message}) => message);
		const shown = firstFew(messages, mostShown, more => `and ${more} more; "railsat check --json" lists them all`);
		return shown.map(text => `  ${rule}: ${text}`);
	});
	return [`invalid: ${counted(violations.length, 'violation')}`, ...ofRules];
}

/** Tells what was assumed in reading a timetable, and refuses one that breaks a rule. `file` is for one of several. */
export function refusalOf(solution: Omit<LoadedSolution, 'warnings'>, file?: string): Report | undefined {
	tell(...assumptionLines(solution.timetable.assumptions));
	const violations = checkTimetable(solution.scenario, solution.timetable);
	if (violations.length === 0) return undefined;
	return {
		status: 'invalid',
		json: () => ({status: 'invalid', reason: violations[0].message, file}),
		lines: () => [
			...(file ? [`${file} is not compared, because it breaks a rule.`] : []),
			...violationLines(violations),
		],
	};
}

/** The command's TIMETABLE, or the one saved in its FILE, or else one that is solved for now; or why there is no valid one. */
export async function timetableAtHand(invocation: Invocation, loaded: LoadedFile): Promise<Timetable | Report> {
	const {scenario} = loaded;
	const timetable = givenTimetable(invocation, loaded);
	if (timetable) return refusalOf({scenario, timetable}) ?? timetable;
	const outcome = await findOutcome(loaded, plainRunner(invocation.settings));
	return outcome.status === 'feasible' ? outcome.timetable : outcomeReport(scenario, outcome);
}
