import {paragraph} from '../formats/text/wrap.js';
import {trainsJson} from '../formats/timetable-file.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import type {Objective, Optimum} from '../model/outcome.js';
import {horizonInWords, type Scenario, windowInWords} from '../model/scenario.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, runJob, verify} from './job.js';
import {noteLines, rounded, timetableLines, trustLines} from './outcome-report.js';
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
	return [...verdict, ...changes, ...trust, ...noteLines(best.scenario), ...timetableLines(best)];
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
		works: objective === 'works' && best ? (optimum.works ?? []) : undefined,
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
