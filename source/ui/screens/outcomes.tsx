import type {ReactNode} from 'react';
import {fleetKnownInWords} from '../../answers/outcome.js';
import {capitalised, counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {nothingAsked} from '../../model/demands.js';
import {promiseText} from '../../model/railway-words.js';
import {solveKey} from '../keys/solving-keys.js';
import {each, Prose, Stack} from '../parts/layout.js';
import {fit, type Span, span} from '../text/spans.js';
import {accent, bad, bold, faint, warn} from '../text/styles.js';
import {methodMeanings, summaryText} from '../text/words.js';
import {busy, proseWidth, type Setting} from '../views/scene.js';

const message = ({size}: Setting, {text, style}: Span, ...paragraphs: string[]): ReactNode => (
	<Stack marginTop={1} gap={1}>
		<Prose style={style}>{text}</Prose>
		<Prose spaced width={proseWidth(size)}>
			{paragraphs}
		</Prose>
	</Stack>
);

const waiting = (setting: Setting, began: number, doing: string, ...paragraphs: string[]): ReactNode => (
	<Stack marginY={1} gap={1}>
		{busy(setting, began, span(doing, bold))}
		<Prose style={faint} width={proseWidth(setting.size)}>
			{paragraphs}
		</Prose>
	</Stack>
);

export function Solving(setting: Setting): ReactNode {
	const {session, now} = setting;
	const {began = now, methods = []} = session.solver.work ?? {};
	const limit = `It gives up after ${counted(session.solver.timeoutFor(session.scenario), 'second')}.`;
	return (
		<>
			{waiting(setting, began, 'Solving', summaryText(session.scenario), `${promiseText(session.scenario)} ${limit}`)}
			{each(methods, method => (
				<Prose marginLeft={2} lead={span(fit(method, 12), accent)}>
					{methodMeanings[method]}
				</Prose>
			))}
			{methods.length === 0 && (
				<Prose marginLeft={2} style={faint}>
					starting the solver
				</Prose>
			)}
		</>
	);
}

export function Undecided(setting: Setting): ReactNode {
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

export function Stopped(setting: Setting): ReactNode {
	const {ended, failure = 'It ended without an answer.'} = setting.session.answer;
	const next = 'Nothing is known about this scenario yet. Solve it again, or change it.';
	if (ended === 'cancelled') return message(setting, span('Cancelled.', warn), next);
	return message(setting, span('The solver failed.', bad), capitalised(failure), next);
}

export function SeekingNearMiss(setting: Setting): ReactNode {
	const {began} = setting.session.nearMiss;
	const what = 'A near miss is a timetable that obeys every operating rule but misses some demands.';
	if (began !== undefined) return waiting(setting, began, 'Looking for a near miss', what);
	const why =
		setting.session.answer.nearMissFailure ??
		'The search found no way to place these trains under the operating rules alone.';
	return message(setting, span('No near miss was found.', warn), what, why);
}

const mostCauses = 3;

export function Misshapen(setting: Setting): ReactNode {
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

export const NothingAsked = (setting: Setting): ReactNode =>
	message(setting, span('There is no service to show.', warn), nothingAsked(modelOf(setting.session.scenario)) ?? '');
