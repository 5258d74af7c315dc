import type {Optimum} from '../answers/outcome.js';
import {counted} from '../common/words.js';
import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {type Comparison, compareTimetables} from '../passengers/comparison.js';
import {journeyTime} from '../passengers/journey-time.js';
import {minutesInWords} from '../passengers/journey-time-words.js';
import type {Solution} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {comparisonLines, tradesJson} from './diff.js';
import {openFile, runJob, verify} from './job.js';
import {journeyTimeQuestion, openStart, ownStart} from './journey-time-question.js';
import {boundInWords, fourDecimals, roundedDown} from './journey-time-report.js';
import {optimumJson, statusOf} from './optimum-report.js';
import {proofNoteLines, timetableLines, trustLines} from './outcome-report.js';
import {answer, exitCodes, tell} from './output.js';
import {withReports} from './progress.js';

type Judged = NonNullable<Optimum['best']>;

const judged = (solution: Solution): Judged => ({
	...solution,
	value: journeyTime(modelOf(solution.scenario), solution.timetable)?.minutes ?? Number.POSITIVE_INFINITY,
});

/** The search's answer so far, or the timetable that it started from while that is no worse. */
function withStart(found: Optimum | undefined, start: Judged | undefined): Optimum {
	const optimum = found ?? {objective: 'journeyTime', lowerBound: 0};
	if (!start || (optimum.best && optimum.best.value <= start.value)) return optimum;
	// The bound is for new trains on the usual times, which the start may beat.
	return {...optimum, best: start, lowerBound: Math.min(optimum.lowerBound, start.value)};
}

const bestInWords = ({value, scenario}: Judged): string =>
	`${minutesInWords(value)} with ${counted(fleetSize(scenario.trains), 'train')}`;

const progressOf = ({best, lowerBound}: Optimum): string =>
	`journeyTime: best ${best ? bestInWords(best) : 'none yet'}, lower bound ${boundInWords(lowerBound)}`;

function verdictLines({best, lowerBound, impossible}: Optimum, why: string, seconds: number): string[] {
	const time = `${seconds.toFixed(2)} s`;
	if (!best && impossible) return ['infeasible: no timetable repeats with this period', ...paragraph(impossible)];
	if (best?.value === lowerBound) return [`optimal: a journey time of ${bestInWords(best)}, proved in ${time}`];
	const found = best
		? `best found: a journey time of ${bestInWords(best)}; ${why}`
		: `undecided: ${why}, with no timetable found`;
	const bound = `lower bound: ${boundInWords(lowerBound)}; no timetable with this period and fleet has less`;
	return [`${found} (after ${time})`, ...(lowerBound > 0 ? [bound] : [])];
}

function changeLines(start: Judged | undefined, best: Judged | undefined): string[] {
	if (!start || !best) return [];
	const change = `before → after: ${bestInWords(start)} → ${bestInWords(best)}`;
	return best.value < start.value ? [change] : [change, 'Nothing quicker than the given timetable was found.'];
}

/** Undefined unless the search has beaten its start. */
const gainOf = (start: Judged | undefined, best: Judged | undefined): Comparison | undefined =>
	start && best && best.value < start.value ? compareTimetables(start, best) : undefined;

/** Comes last, so that it is what stays on the screen. */
export const gainLines = (file: string, gain: Comparison | undefined): string[] =>
	gain ? ['', `A is ${file}`, 'B is the best found', '', ...comparisonLines(gain, [])] : [];

export async function run(invocation: Invocation): Promise<number> {
	const {settings, flags} = invocation;
	const loaded = openFile(invocation);
	const {scenario, periodNote} = journeyTimeQuestion(loaded);
	const previous = flags.from === undefined ? ownStart(loaded, scenario) : openStart(invocation, flags.from, scenario);
	const start = previous && judged(previous);
	const {result, cutShort, seconds} = await withReports(report =>
		runJob({kind: 'optimize', objective: 'journeyTime', scenario, settings, previous}, soFar =>
			report(progressOf(withStart(soFar, start))),
		),
	);
	const optimum = withStart(result, start);
	const {best, lowerBound} = optimum;
	if (best) verify(best);
	const gain = gainOf(start, best);
	if (periodNote && flags.json) tell(periodNote);
	await answer(
		flags.json,
		() => ({
			...optimumJson(scenario, optimum, cutShort, seconds),
			best: best ? fourDecimals(best.value) : null,
			lowerBound: roundedDown(lowerBound, 4),
			before: start && fourDecimals(start.value),
			comparison: gain && tradesJson(gain),
		}),
		() => [
			...verdictLines(optimum, cutShort, seconds),
			...changeLines(start, best),
			...paragraph(periodNote ?? ''),
			...trustLines(optimum),
			...proofNoteLines(scenario),
			...(best ? timetableLines(best) : []),
			...gainLines(flags.from ?? loaded.path, gain),
		],
	);
	return exitCodes[statusOf(optimum)];
}
