import type {Objective, Optimum, Outcome, Rated} from '../answers/outcome.js';
import {checkTimetable} from '../check/checker.js';
import {counted} from '../common/words.js';
import {validateScenario} from '../formats/scenario/validate.js';
import {InputError} from '../formats/text/input-error.js';
import {inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {repeatingForm, type Scenario} from '../model/scenario.js';
import {type Comparison, compareTimetables} from '../passengers/comparison.js';
import {journeyTime} from '../passengers/journey-time.js';
import {minutesInWords} from '../passengers/journey-time-words.js';
import {overLongerPeriod} from '../timetable/rounds.js';
import {type Solution, type Timetable, withFleetOf} from '../timetable/timetable.js';
import {fourDecimals, proofNote, rounded, roundedDown, solutionJson, tradesJson} from './json.js';
import {type Ending, type Runner, verify} from './run-job.js';
import {type Opened, quickerThanUsual} from './solve.js';
import type {OptimizeAnswer, Progress} from './types.js';

export type Goal = {
	readonly objective: Objective;
	/** For `journeyTime`: a timetable to start from, which must keep every rule. */
	readonly from?: {readonly file: string; readonly read: (scenario: Scenario) => Timetable};
	readonly onWarning?: (warning: string) => void;
};

export type Optimized = Optimum &
	Pick<Ending, 'cutShort' | 'seconds'> & {
		/** The one that was searched. */
		readonly scenario: Scenario;
		readonly start?: Rated;
		/** Where the search has beaten its start. */
		readonly gain?: Comparison;
	};

/** The scenario as a search for journey time needs it: repeating, and with somebody to carry. */
export function forJourneyTime({scenario: given, path: file}: Opened): Scenario {
	const {ridership} = modelOf(given);
	if (given.stations.every((_, to) => ridership.flowsTo(to).length === 0)) {
		const cause = given.ridership ? 'its ridership has no trips' : 'it promises no pair and has no ridership';
		throw new InputError({file, message: `there is no journey time to lower, because ${cause}`});
	}
	const scenario = repeatingForm(given);
	const faults = scenario === given ? [] : validateScenario(scenario);
	if (faults.length === 0) return scenario;
	throw new InputError(faults.map(fault => ({file, message: `with timeWindow as its period, ${fault}`})));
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

/** The timetable that was given, or else the file's own if that answers the question. */
export function startOf({saved}: Opened, offered: Scenario, {from, onWarning}: Goal): Solution | undefined {
	const timetable = from ? from.read(offered) : saved;
	const start = timetable && asStart(timetable, offered);
	if (!start || !('causes' in start)) return start;
	if (from)
		throw new InputError(start.causes.map(cause => ({file: from.file, message: `cannot start from it: ${cause}`})));
	onWarning?.(`the search does not start from the saved timetable: ${start.causes[0]}`);
	return undefined;
}

const withJourneyTime = (solution: Solution): Rated => ({
	...solution,
	value: journeyTime(modelOf(solution.scenario), solution.timetable)?.minutes ?? Number.POSITIVE_INFINITY,
});

/** The search's answer so far, or the timetable that it started from while that is no worse. */
function withStart(optimum: Optimum, start: Rated | undefined): Optimum {
	if (!start || (optimum.best && optimum.best.value <= start.value)) return optimum;
	// The bound is for new trains on the usual times, which the start may beat.
	return {...optimum, best: start, lowerBound: Math.min(optimum.lowerBound, start.value)};
}

export const boundInWords = (minutes: number): string => minutesInWords(roundedDown(minutes, 2));

export const journeyTimeInWords = ({value, scenario}: Rated): string =>
	`${minutesInWords(value)} with ${counted(fleetSize(scenario.trains), 'train')}`;

function optimumNews({objective, best, lowerBound}: Optimum): Partial<Progress> {
	const [found, bound] =
		objective === 'journeyTime'
			? [best && journeyTimeInWords(best), boundInWords(lowerBound)]
			: [best?.value, lowerBound];
	return {summary: `${objective}: best ${found ?? 'none yet'}, lower bound ${bound}`, best: best?.value, lowerBound};
}

export async function findOptimum(opened: Opened, goal: Goal, run: Runner): Promise<Optimized> {
	const {objective} = goal;
	const isJourneyTime = objective === 'journeyTime';
	const scenario = isJourneyTime ? forJourneyTime(opened) : opened.scenario;
	const previous = isJourneyTime ? startOf(opened, scenario, goal) : quickerThanUsual(opened);
	const start = isJourneyTime && previous ? withJourneyTime(previous) : undefined;
	const {result, cutShort, seconds} = await run({kind: 'optimize', objective, scenario, previous}, soFar =>
		optimumNews(withStart(soFar, start)),
	);
	const optimum = withStart(result ?? {objective, lowerBound: 0}, start);
	const {best} = optimum;
	if (best) verify(best);
	const gain = start && best && best.value < start.value ? compareTimetables(start, best) : undefined;
	return {...optimum, scenario, cutShort, seconds, start, gain};
}

export const statusOf = (best: object | undefined, impossible: string | undefined): Outcome['status'] =>
	best ? 'feasible' : impossible ? 'infeasible' : 'unknown';

export function optimumJson(optimized: Optimized): OptimizeAnswer {
	const {scenario, objective, best, lowerBound, impossible, start, gain} = optimized;
	return {
		status: statusOf(best, impossible),
		minimize: objective,
		best: best ? fourDecimals(best.value) : null,
		lowerBound: roundedDown(lowerBound, 4),
		optimal: best?.value === lowerBound,
		works: objective === 'works' && best ? (optimized.works ?? []) : undefined,
		trustedEngine: optimized.trustedEngine,
		seconds: rounded(optimized.seconds),
		note: proofNote(best?.scenario ?? scenario),
		...(best ? solutionJson(best) : {reason: impossible ?? `undecided: ${optimized.cutShort}`}),
		before: start && fourDecimals(start.value),
		comparison: gain && tradesJson(gain),
	} as OptimizeAnswer;
}
