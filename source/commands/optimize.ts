import {paragraph} from '../formats/text/wrap.js';
import {trainsJson} from '../formats/timetable-file.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import type {Objective, Optimum} from '../model/outcome.js';
import {horizonInWords, type Scenario} from '../model/scenario.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, runJob, verify} from './job.js';
import {noteLines, rounded, timetableLines, trustLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';
import {withProgress} from './progress.js';

const valueInWords = (objective: Objective, value: number): string =>
	objective === 'trains' ? counted(value, 'train') : `a ${objective} of ${counted(value, 'minute')}`;

const status = ({objective, best, lowerBound}: Optimum): string =>
	`${objective}: best ${best?.value ?? 'none yet'}, lower bound ${lowerBound}; Ctrl-C keeps the best`;

function optimumLines(scenario: Scenario, optimum: Optimum, why: string, seconds: number): string[] {
	const {objective, best, lowerBound, impossible} = optimum;
	const trust = trustLines(optimum);
	const time = `${seconds.toFixed(2)} s`;
	const bound = `lower bound: ${valueInWords(objective, lowerBound)}; anything less is proved not to work`;
	if (!best) {
		if (impossible) return [`infeasible: no value of ${objective} works`, ...paragraph(impossible), ...trust];
		return [`undecided: ${why}, with no timetable found (after ${time})`, bound, ...trust];
	}
	const {slow, fast} = best.scenario.trains;
	const found = valueInWords(objective, best.value) + (objective === 'trains' ? ` (${slow} slow, ${fast} fast)` : '');
	const verdict =
		best.value === lowerBound
			? [`optimal: ${found}, proved in ${time}`]
			: [`best found: ${found}; ${why} (after ${time})`, bound];
	const horizon = horizonInWords(scenario, best.scenario).flatMap(text => paragraph(text));
	return [...verdict, ...horizon, ...trust, ...noteLines(best.scenario), ...timetableLines(best)];
}

export async function run(invocation: Invocation): Promise<number> {
	const {scenario} = openFile(invocation);
	const {settings, flags} = invocation;
	const objective = flags.minimize ?? 'trains';
	const {result, cutShort, seconds} = await withProgress(show =>
		runJob({kind: 'optimize', objective, scenario, settings}, soFar => show(status(soFar))),
	);
	const optimum: Optimum = result ?? {objective, lowerBound: 0};
	const {best, lowerBound, impossible} = optimum;
	if (best) verify(best);
	const verdict = best ? 'feasible' : impossible ? 'infeasible' : 'unknown';
	const json = (): object => ({
		status: verdict,
		minimize: objective,
		best: best?.value ?? null,
		lowerBound,
		optimal: best?.value === lowerBound,
		trustedEngine: optimum.trustedEngine,
		seconds: rounded(seconds),
		note: nothingAsked(modelOf(best?.scenario ?? scenario)),
		...(best
			? {scenario: best.scenario, timetable: {trains: trainsJson(best)}}
			: {reason: impossible ?? `undecided: ${cutShort}`}),
	});
	await answer(flags.json, json, () => optimumLines(scenario, optimum, cutShort, seconds));
	return exitCodes[verdict];
}
