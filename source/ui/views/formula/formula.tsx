import type {ReactNode} from 'react';
import {estimateInWords, styles, wholeSize} from '../../../answers/formula-size.js';
import {engineInWords} from '../../../answers/settings.js';
import {counted} from '../../../common/words.js';
import {Heading, Label, Prose, Rows, Stack} from '../../parts/layout.js';
import {type Cell, figures, List, Table} from '../../parts/tables.js';
import type {Trial, TrialEnding, Trials} from '../../state/formula-work.js';
import {
	accent,
	bad,
	bold,
	choice,
	clickable,
	clip,
	faint,
	gap,
	type Span,
	type Spans,
	span,
	warn,
	widest,
} from '../../text/spans.js';
import {secondsText} from '../../text/time.js';
import {spinner, verdictWords} from '../../text/words.js';
import {elapsed, proseWidth, type Setting} from '../scene.js';
import {detailOf} from './detail.js';
import {rowName, type Sheet, sheetOf} from './sheet.js';
import {tableOf} from './table.js';

/** The rows that the chosen rule's meaning and first clause keep, however many rules there are. */
const leastDetail = 7;

/** What the table's marks mean, while it has any. */
function notesOn({sizes, failure, conflict, blamed, rows}: Sheet): ReactNode {
	const isEstimated = sizes && styles.some(style => wholeSize(sizes[style]).estimated);
	const rules = rows
		.filter(row => blamed.has(row))
		.map(rowName)
		.join(', ');
	const title = conflict?.minimal ? 'In the conflict' : 'In the conflict (not proved minimal)';
	return (
		<>
			<Prose style={bad}>{conflict && `✗ ${title}: ${rules}.`}</Prose>
			<Prose style={warn}>{[isEstimated && estimateInWords]}</Prose>
			<Prose style={bad}>
				{failure && `${sizes ? 'No clauses could be fetched' : 'The formula could not be counted'}. ${failure}`}
			</Prose>
		</>
	);
}

/** Each rule's size in both encodings, above the chosen rule's clauses or the times of the methods. */
export function FormulaView(setting: Setting): ReactNode {
	const {session, size, now, ascii} = setting;
	const sheet = sheetOf(session);
	const {trials} = session.formula;
	const counting = sheet.sizes || sheet.ended ? [] : [gap(2), spinner(0, now, ascii), span(' counting', faint)];
	const table = tableOf(sheet, size.columns - 3);
	// The whole formula keeps its row under the rules that scroll.
	const [rules, chosen] = [sheet.rows.length - 1, sheet.rows.indexOf(sheet.chosen)];
	const choose = (k: number): void => session.set({formula: {...session.state.formula, row: sheet.rows[k]}});
	return (
		<>
			<Label>{[...solverInUse(setting), ...counting]}</Label>
			<Rows marginLeft={2}>{table.headings}</Rows>
			<List name="formula" count={rules} chosen={chosen} row={k => table.rows[k]} onClick={choose} minHeight={1} />
			<Label>{clickable(choice(table.rows[rules], chosen === rules, size.columns - 1), () => choose(rules))}</Label>
			{notesOn(sheet)}
			{trials ? (
				trialsOf(setting, trials)
			) : (
				<Stack flexGrow={1} flexBasis={leastDetail}>
					{detailOf(sheet, size)}
				</Stack>
			)}
		</>
	);
}

/** The view names them beside the method and the engine. */
export const chooseSolverKey = 'v';
export const timeSolversKey = 'b';

const verdicts: Readonly<Record<TrialEnding['verdict'], Span>> = {
	...verdictWords,
	undecided: verdictWords.unknown,
	'too large': span('? too large', warn),
	refused: span('? refused', warn),
	failed: span('? failed', bad),
	stopped: span('  stopped', faint),
};

/** What the app solves with. */
function solverInUse({session}: Setting): Spans {
	const {method, engine} = session.solver.settings;
	return [
		...[gap(1), span(chooseSolverKey, accent), span(' method ', faint), span(method, bold)],
		...[span(', engine ', faint), span(clip(engineInWords(engine), 24), bold)],
		...[gap(2), span(timeSolversKey, accent), span(' time them all', faint)],
	];
}

function resultOf({now, ascii}: Setting, {began, ending}: Trial, isAtWork: boolean): Cell[] {
	if (ending) return [verdicts[ending.verdict], secondsText(ending.seconds), span(ending.note, faint)];
	if (began === undefined) return [span(isAtWork ? '  waiting' : '  not run', faint), '', ''];
	return [[spinner(began, now, ascii), span(' solving', accent)], span(elapsed(began, now), faint), ''];
}

function trialsOf(setting: Setting, {rows, secondsEach, isAtWork}: Trials): ReactNode {
	const engines = rows.map(({engine}) => clip(engineInWords(engine), 20));
	const note = {title: '', width: Math.max(1, proseWidth(setting.size) - widest(engines) - 42)};
	const columns = [{title: 'method'}, {title: 'engine'}, {title: '  verdict', width: 12}, figures('time', 7), note];
	return (
		<>
			<Heading title="Methods and engines" note={`in turn, up to ${counted(secondsEach, 'second')} each`} />
			<Table
				columns={columns}
				rows={rows.map((trial, k) => [trial.method, engines[k], ...resultOf(setting, trial, isAtWork)])}
			/>
		</>
	);
}
