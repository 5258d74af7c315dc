import {paragraph} from '../formats/text/wrap.js';
import {trainsJson} from '../formats/timetable-file.js';
import type {Objective, Optimum} from '../model/outcome.js';
import {nothingAsked} from '../model/windows.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, runJob, verify} from './job.js';
import {noteLines, rounded, timetableLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';
import {withProgress} from './progress.js';

const valueInWords = (objective: Objective, value: number): string =>
	objective === 'trains' ? counted(value, 'train') : `a ${objective} of ${counted(value, 'minute')}`;

const status = ({objective, best, lowerBound}: Optimum): string =>
	`${objective}: best ${best?.value ?? 'none yet'}, lower bound ${lowerBound}; Ctrl-C keeps the best`;

function optimumLines({objective, best, lowerBound, impossible}: Optimum, why: string, seconds: number): string[] {
	const time = `${seconds.toFixed(2)} s`;
	const bound = `lower bound: ${valueInWords(objective, lowerBound)}; anything less is proved not to work`;
	if (!best) {
		if (impossible) return [`infeasible: no value of ${objective} works`, ...paragraph(impossible)];
		return [`undecided: ${why}, with no timetable found (after ${time})`, bound];
	}
	const {slow, fast} = best.scenario.trains;
	const found = valueInWords(objective, best.value) + (objective === 'trains' ? ` (${slow} slow, ${fast} fast)` : '');
	const verdict =
		best.value === lowerBound
			? [`optimal: ${found}, proved in ${time}`]
			: [`best found: ${found}; ${why} (after ${time})`, bound];
	return [...verdict, ...noteLines(best.scenario), ...timetableLines(best)];
}

export async function run(invocation: Invocation): Promise<number> {
	const {scenario} = openFile(invocation);
	const {settings, flags} = invocation;
	const objective = flags.minimize ?? 'trains';
	const {result, cutShort, seconds} = await withProgress(show =>
		runJob({kind: 'optimize', objective, scenario, settings}, soFar => show(status(soFar))),
	);
	const optimum = result ?? {objective, lowerBound: 0};
	const {best, lowerBound, impossible} = optimum;
	if (best) verify(best);
	const verdict = best ? 'feasible' : impossible ? 'infeasible' : 'unknown';
	const json = (): object => ({
		status: verdict,
		minimize: objective,
		best: best?.value ?? null,
		lowerBound,
		optimal: best?.value === lowerBound,
		seconds: rounded(seconds),
		note: nothingAsked(best?.scenario ?? scenario),
		...(best
			? {scenario: best.scenario, timetable: {trains: trainsJson(best)}}
			: {reason: impossible ?? `undecided: ${cutShort}`}),
	});
	await answer(flags.json, json, () => optimumLines(optimum, cutShort, seconds));
	return exitCodes[verdict];
}
