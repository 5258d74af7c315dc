import {checkTimetable} from '../check/checker.js';
import {counted} from '../common/words.js';
import type {LoadedFile} from '../files/load.js';
import {loadTimetable} from '../files/load-timetable.js';
import {validateScenario} from '../formats/scenario/validate.js';
import {InputError} from '../formats/text/input-error.js';
import {inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {repeatingForm, type Scenario} from '../model/scenario.js';
import {overLongerPeriod} from '../timetable/rounds.js';
import {type Solution, type Timetable, withFleetOf} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {assumptionLines} from './check.js';
import {warn} from './job.js';
import {reading} from './limits.js';
import {tell} from './output.js';

/** `periodNote` is set where the scenario had no period of its own. */
export type JourneyTimeQuestion = {readonly scenario: Scenario; readonly periodNote?: string};

/** The scenario as a search for journey time needs it: repeating, and with somebody to carry. */
export function journeyTimeQuestion({scenario: given, path: file}: LoadedFile): JourneyTimeQuestion {
	const {ridership} = modelOf(given);
	if (given.stations.every((_, to) => ridership.flowsTo(to).length === 0)) {
		const cause = given.ridership ? 'its ridership has no trips' : 'it promises no pair and has no ridership';
		throw new InputError({file, message: `there is no journey time to lower, because ${cause}`});
	}
	if (given.extensions.period !== undefined) return {scenario: given};
	const scenario = repeatingForm(given);
	const faults = validateScenario(scenario);
	if (faults.length > 0)
		throw new InputError(faults.map(fault => ({file, message: `with timeWindow as its period, ${fault}`})));
	const periodNote = `The scenario has no period, so its timeWindow of ${counted(given.timeWindow, 'minute')} is taken as one.`;
	return {scenario, periodNote};
}

/** More of a timetable's faults are for "railsat check" to list. */
const mostFaults = 5;

/** The timetable as a start, or why it is none. It may have fewer trains than are offered, and a period that divides theirs. */
function asStart(given: Timetable, offered: Scenario): Solution | {causes: string[]} {
	const scenario = withFleetOf(offered, given);
	for (const type of ['slow', 'fast'] as const) {
		const [has, most] = [scenario.trains[type], offered.trains[type]];
		if (has > most) return {causes: [`it has ${counted(has, `${type} train`)}, and the scenario offers ${most}`]};
	}
	const {clock} = modelOf(scenario);
	const timetable = overLongerPeriod(given, clock.slots) ?? given;
	const violations = checkTimetable(scenario, timetable);
	const misshapen = violations.find(({rule}) => rule === 'horizon' || rule === 'period');
	if (misshapen)
		return {causes: [`it is not one period of ${inMinutes(clock, clock.slots)} that repeats. ${misshapen.message}`]};
	const causes = violations.slice(0, mostFaults).map(({rule, message}) => `it breaks the ${rule} rule. ${message}`);
	return causes.length > 0 ? {causes} : {scenario, timetable};
}

/** The timetable after --from, which must keep every rule. */
export function openStart(invocation: Invocation, file: string, offered: Scenario): Solution {
	const timetable = reading(invocation, file, () => loadTimetable(file, offered));
	tell(...assumptionLines(timetable.assumptions));
	const start = asStart(timetable, offered);
	if (!('causes' in start)) return start;
	throw new InputError(start.causes.map(cause => ({file, message: `cannot start from it: ${cause}`})));
}

/** The timetable that the file itself holds, if it answers the question. */
export function ownStart({saved}: LoadedFile, offered: Scenario): Solution | undefined {
	const start = saved && asStart(saved, offered);
	if (!start || !('causes' in start)) return start;
	warn([`the search does not start from the saved timetable: ${start.causes[0]}`]);
	return undefined;
}
