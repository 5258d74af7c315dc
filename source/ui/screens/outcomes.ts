import {fleetKnownInWords} from '../../answers/outcome.js';
import {capitalised, counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {nothingAsked} from '../../model/demands.js';
import {solveKey} from '../keys/audit-keys.js';
import {accent, bad, bold, faint, fit, gap, type Line, type Span, span, warn, wrap} from '../text/line.js';
import {promiseText} from '../text/promise-words.js';
import {methodMeanings, summaryText} from '../text/words.js';
import {busyLine, proseWidth, type Setting} from '../views/setting.js';

function message({size}: Setting, title: Span, ...paragraphs: string[]): Line[] {
	const text = paragraphs.flatMap(paragraph => [[], ...wrap(paragraph, proseWidth(size))]);
	return [[], ...wrap(title.text, size.columns, title.style), ...text];
}

export function solvingLines(setting: Setting): Line[] {
	const {session, size, now} = setting;
	const {began = now, methods = []} = session.solver.work ?? {};
	const atWork = methods.map(method => [gap(3), span(fit(method, 12), accent), span(methodMeanings[method])]);
	const limit = `It gives up after ${counted(session.solver.timeoutFor(session.scenario), 'second')}.`;
	return [
		[],
		[...busyLine(setting, began, span('Solving', bold))],
		[],
		...wrap(summaryText(session.scenario), proseWidth(size), faint),
		...wrap(`${promiseText(session.scenario)} ${limit}`, proseWidth(size), faint),
		[],
		...(atWork.length > 0 ? atWork : [[gap(3), span('starting the solver', faint)]]),
	];
}

export function undecidedLines(setting: Setting): Line[] {
	const {outcome} = setting.session.answer;
	const {reason = '', fleet} = outcome?.status === 'unknown' ? outcome : {};
	return message(
		setting,
		span(`Undecided: ${reason.replace(/\.$/, '')}.`, warn),
		...fleetKnownInWords(fleet),
		'The search gave up. That proves nothing either way: a timetable may still exist.',
		'You can open the near miss (the best timetable found, which misses some demands), search for longer, or loosen a rule.',
	);
}

export function stoppedLines(setting: Setting): Line[] {
	const {ended, failure = 'It ended without an answer.'} = setting.session.answer;
	const next = 'Nothing is known about this scenario yet. Solve it again, or change it.';
	if (ended === 'cancelled') return message(setting, span('Cancelled.', warn), next);
	return message(setting, span('The solver failed.', bad), capitalised(failure), next);
}

export function seekingLines(setting: Setting): Line[] {
	const {began} = setting.session.nearMiss;
	const what = 'A near miss is a timetable that obeys every operating rule but misses some demands.';
	if (began !== undefined) {
		return [
			[],
			busyLine(setting, began, span('Looking for a near miss', bold)),
			[],
			...wrap(what, proseWidth(setting.size), faint),
		];
	}
	const why =
		setting.session.answer.nearMissFailure ??
		'The search found no way to place these trains under the operating rules alone.';
	return message(setting, span('No near miss was found.', warn), what, why);
}

const mostCauses = 3;

export function misshapenLines(setting: Setting): Line[] {
	const {faulty, state} = setting.session;
	const causes = faulty?.status === 'misshapen' ? faulty.causes : [];
	const more = causes.length > mostCauses ? [`And ${causes.length - mostCauses} more.`] : [];
	const undo = state.document?.past.length ? 'u undoes the last change, and ' : '';
	return message(
		setting,
		span('The opened timetable does not fit this scenario, so it cannot be drawn or judged.', bad),
		[...causes.slice(0, mostCauses), ...more].join(' '),
		`${undo}${solveKey} solves the scenario for a new timetable.`,
	);
}

export const nothingAskedLines = (setting: Setting): Line[] =>
	message(setting, span('There is no service to show.', warn), nothingAsked(modelOf(setting.session.scenario)) ?? '');
