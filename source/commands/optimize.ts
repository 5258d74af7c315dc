import type {Objective, Optimum} from '../answers/outcome.js';
import {counted} from '../common/words.js';
import {InputError} from '../formats/text/input-error.js';
import {paragraph} from '../formats/text/wrap.js';
import {horizonInWords, type Scenario, windowInWords} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, quickerThanUsual, runJob, verify} from './job.js';
import {run as optimizeJourneyTime} from './optimize-journey-time.js';
import {optimumJson, statusOf} from './optimum-report.js';
import {proofNoteLines, solutionLines, trustLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';
import {withProgress} from './progress.js';

function valueInWords(objective: Objective, value: number): string {
	if (objective === 'trains') return counted(value, 'train');
	return objective === 'works' ? counted(value, 'work') : `a ${objective} of ${counted(value, 'minute')}`;
}

/** What else differs in the best scenario, or what it builds. */
function changeLines(before: Scenario, after: Scenario, {objective, works = []}: Optimum): string[] {
	const window = objective === 'period' ? windowInWords(before, after) : [];
	return [
		...works.flatMap(work => paragraph(work, '  • ')),
		...[...window, ...horizonInWords(before, after)].flatMap(text => paragraph(text)),
	];
}

const status = ({objective, best, lowerBound}: Optimum): string =>
	`${objective}: best ${best?.value ?? 'none yet'}, lower bound ${lowerBound}; Ctrl-C keeps the best`;

function optimumLines(scenario: Scenario, optimum: Optimum, why: string, seconds: number): string[] {
	const {objective, best, lowerBound, impossible} = optimum;
	const trust = trustLines(optimum);
	const time = `${seconds.toFixed(2)} s`;
	const bound = `lower bound: ${valueInWords(objective, lowerBound)}; anything less is proved not to work`;
	if (!best) {
		const nothing = objective === 'works' ? 'no works are enough' : `no value of ${objective} works`;
		if (impossible) return [`infeasible: ${nothing}`, ...paragraph(impossible), ...trust];
		return [`undecided: ${why}, with no timetable found (after ${time})`, bound, ...trust];
	}
	const {slow, fast} = best.scenario.trains;
	const found = valueInWords(objective, best.value) + (objective === 'trains' ? ` (${slow} slow, ${fast} fast)` : '');
	const verdict =
		best.value === lowerBound
			? [`optimal: ${found}, proved in ${time}`]
			: [`best found: ${found}; ${why} (after ${time})`, bound];
	const changes = changeLines(scenario, best.scenario, optimum);
	return [...verdict, ...changes, ...trust, ...proofNoteLines(best.scenario), ...solutionLines(best)];
}

export async function run(invocation: Invocation): Promise<number> {
	const {settings, flags} = invocation;
	const objective = flags.minimize ?? 'trains';
	if (objective === 'journeyTime') return optimizeJourneyTime(invocation);
	if (flags.from !== undefined) throw new InputError(`--from is for --minimize journeyTime, not ${objective}`);
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	const {result, cutShort, seconds} = await withProgress(show =>
		runJob({kind: 'optimize', objective, scenario, settings, previous: quickerThanUsual(loaded)}, soFar =>
			show(status(soFar)),
		),
	);
	const optimum: Optimum = result ?? {objective, lowerBound: 0};
	if (optimum.best) verify(optimum.best);
	await answer(
		flags.json,
		() => optimumJson(scenario, optimum, cutShort, seconds),
		() => optimumLines(scenario, optimum, cutShort, seconds),
	);
	return exitCodes[statusOf(optimum)];
}
