import type {ReactNode} from 'react';
import {
	estimateInWords,
	type Figure,
	figureText,
	type Style,
	styles,
	wholeSize,
} from '../../../answers/formula-size.js';
import {engineInWords} from '../../../answers/settings.js';
import {counted} from '../../../common/words.js';
import {Heading, Label, Prose, Rows, Stack} from '../../parts/layout.js';
import {type Cell, figures, List, Table} from '../../parts/tables.js';
import type {Trial, TrialEnding, Trials} from '../../state/formula-work.js';
import {choice} from '../../text/rows.js';
import {clickable, clip, fit, gap, type Span, type Spans, span, widest} from '../../text/spans.js';
import {accent, bad, bold, faint, plain, warn} from '../../text/styles.js';
import {secondsText} from '../../text/time.js';
import {spinner, verdictWords} from '../../text/words.js';
import {elapsed, proseWidth, type Setting} from '../scene.js';
import {detailOf} from './detail.js';
import {differenceText, rowName, type Sheet, sheetOf, sizeOfRow} from './sheet.js';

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

/** Which figures have their difference beside them, and from what count on they are rounded. */
type Layout = {readonly compared: readonly Figure[]; readonly roundedFrom?: number};

/** The first that fits is taken. */
const layouts: readonly Layout[] = [
	{compared: ['variables', 'clauses']},
	{compared: ['clauses']},
	{compared: ['clauses'], roundedFrom: 1e9},
	{compared: ['clauses'], roundedFrom: 1e6},
	{compared: [], roundedFrom: 1e6},
];

type Figures = {readonly title: string; readonly cells: readonly Span[]; readonly width: number};

const nameWidth = 15;

function columnsOf(sheet: Sheet, style: Style, {compared, roundedFrom}: Layout): Figures[] {
	const {sizes, rows} = sheet;
	const column = (title: string, cells: Span[]): Figures => ({
		title,
		cells,
		width: widest([title, ...cells.map(({text}) => text)]),
	});
	return (['variables', 'clauses'] as const).flatMap(figure => {
		const counts = rows.map(row => {
			const text = sizes ? figureText(sizeOfRow(sizes[style], row), figure, roundedFrom) : '…';
			return span(text, text === '0' || !sizes ? faint : row === 'whole' ? bold : plain);
		});
		const differences = rows.map(row => span(differenceText(sheet, row, style, figure, roundedFrom), accent));
		const isCompared = compared.includes(figure) && differences.some(({text}) => text !== '');
		return [column(figure, counts), ...(isCompared ? [column('change', differences)] : [])];
	});
}

const widthOfGroup = (columns: readonly Figures[]): number => columns.reduce((sum, {width}) => sum + width + 2, 0);

/** Two rows of headings, and a row for each of the sheet's. */
export function tableOf(sheet: Sheet, width: number): {headings: Spans[]; rows: Spans[]} {
	const fits = (option: readonly Figures[][]): boolean => nameWidth + widthOfGroup(option.flat()) <= width;
	const optionsFor = (some: readonly Style[]): Figures[][][] =>
		layouts.map(layout => some.map(style => columnsOf(sheet, style, layout)));
	// Beside the editor there may be room for one encoding only.
	const shown = optionsFor(styles).some(fits) ? styles : [sheet.style];
	const options = optionsFor(shown);
	const groups = options.find(fits) ?? options[options.length - 1];
	const apart = gap(Math.min(3, Math.floor((width - nameWidth - widthOfGroup(groups.flat())) / 2)));
	const across = (cell: (column: Figures) => Span): Spans =>
		groups.flatMap(columns => [
			apart,
			...columns.map(one => span(fit(cell(one).text, one.width + 2, 'right'), cell(one).style)),
		]);
	const encodings = shown.flatMap((style, k): Spans => {
		const title = style === sheet.style ? span(`[${style}]`, accent) : span(` ${style} `, bold);
		const rest = Math.max(0, widthOfGroup(groups[k]) - 3 - title.text.length);
		return [apart, span('  ─', faint), title, span('─'.repeat(rest), faint)];
	});
	const rows = sheet.rows.map((row, k): Spans => {
		const name = sheet.blamed.has(row)
			? span(fit(`✗ ${rowName(row)}`, nameWidth), bad)
			: span(fit(`  ${rowName(row)}`, nameWidth), row === 'whole' ? bold : plain);
		return [name, ...across(({cells}) => cells[k])];
	});
	const headings = [
		[gap(nameWidth), ...encodings],
		[span(fit('  rule', nameWidth), bold), ...across(({title}) => span(title, faint))],
	];
	return {headings, rows};
}
