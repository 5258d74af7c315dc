import {engineInWords} from '../../../answers/settings.js';
import {counted} from '../../../common/words.js';
import type {Trial, TrialEnding, Trials} from '../../state/trials.js';
import {
	accent,
	bad,
	bold,
	clip,
	divider,
	faint,
	fit,
	gap,
	good,
	type Line,
	type Span,
	span,
	warn,
	widest,
} from '../../text/line.js';
import {secondsText} from '../../text/time.js';
import {spinner} from '../../text/words.js';
import {elapsed, type Setting} from '../setting.js';

/** The view names them beside the method and the engine. */
export const chooseSolverKey = 'v';
export const timeSolversKey = 'b';

const verdicts: Readonly<Record<TrialEnding['verdict'], Span>> = {
	feasible: span('✓ feasible', good),
	infeasible: span('✗ infeasible', bad),
	undecided: span('? undecided', warn),
	'too large': span('? too large', warn),
	refused: span('? refused', warn),
	failed: span('? failed', bad),
	stopped: span('  stopped', faint),
};

/** What the app solves with. */
export function solverLine({session}: Setting): Line {
	const {method, engine} = session.solver.settings;
	return [
		...[gap(1), span(chooseSolverKey, accent), span(' method ', faint), span(method, bold)],
		...[span(', engine ', faint), span(clip(engineInWords(engine), 24), bold)],
		...[gap(2), span(timeSolversKey, accent), span(' time them all', faint)],
	];
}

function resultOf({now, ascii}: Setting, {began, ending}: Trial, isAtWork: boolean): Line {
	if (ending) {
		const {text, style} = verdicts[ending.verdict];
		return [
			span(fit(text, 12), style),
			span(fit(secondsText(ending.seconds), 8, 'right')),
			span(`  ${ending.note}`, faint),
		];
	}
	if (began === undefined) return [span(isAtWork ? '  waiting' : '  not run', faint)];
	return [
		spinner(began, now, ascii),
		span(fit(' solving', 11), accent),
		span(fit(elapsed(began, now), 8, 'right'), faint),
	];
}

export function trialLines(setting: Setting, {rows, secondsEach, isAtWork}: Trials): Line[] {
	const engines = rows.map(({engine}) => clip(engineInWords(engine), 20));
	const width = widest(engines) + 2;
	return [
		divider('Methods and engines', setting.size.columns, `in turn, up to ${counted(secondsEach, 'second')} each`),
		[span(` ${fit('method', 9)}${fit('engine', width)}${fit('  verdict', 12)}${fit('time', 8, 'right')}`, faint)],
		...rows.map(
			(trial, k): Line => [
				span(` ${fit(trial.method, 9)}${fit(engines[k], width)}`),
				...resultOf(setting, trial, isAtWork),
			],
		),
	];
}
