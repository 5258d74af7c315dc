import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {Sample, Variable, VariableKind} from '../../../answers/formula-samples.js';
import {type Figure, figureText, type Style, styles} from '../../../answers/formula-size.js';
import {rulesInOrder, ruleWords} from '../../../answers/formula-words.js';
import type {Rule} from '../../../check/rules/rule.js';
import {listed} from '../../../common/words.js';
import {each, filling, Heading, Pane, Picture, Prose, Rows, Stack} from '../../parts/layout.js';
import {wrap} from '../../text/rows.js';
import {gap, type Size, type Spans, span, spansWidth, widthOf} from '../../text/spans.js';
import {accent, bold, faint, warn} from '../../text/styles.js';
import {clauseInEnglish, clauseInLogic} from './clause-words.js';
import {differenceText, hasClauses, rowName, type Sheet, sizeOfRow} from './sheet.js';
import {glossOf, type Names} from './wording.js';

/** From this width on, the two encodings are shown side by side. */
const wide = 130;

const wholeMeaning = 'All the rules together. Any way to satisfy every clause is a timetable.';

const wholeWords: Readonly<Record<Style, string>> = {
	literal: 'The literal encoding says each rule as the report does, by listing every case.',
	exact:
		'The exact encoding uses helper variables to list fewer cases. On a large scenario, its search adds the service clauses only as timetables miss them.',
};

const meaningOf = ({chosen}: Sheet): ReactNode => (
	<Prose style={bold}>{chosen === 'whole' ? wholeMeaning : ruleWords[chosen].meaning}</Prose>
);

/** "546 variables (+12) and 1,716 clauses (+40)." */
function sizeRows(sheet: Sheet, style: Style, width: number): Spans[] {
	if (!sheet.sizes) return [];
	const size = sizeOfRow(sheet.sizes[style], sheet.chosen);
	const part = (figure: Figure): string => {
		const difference = differenceText(sheet, sheet.chosen, style, figure);
		const noun = size[figure] === 1 ? figure.slice(0, -1) : figure;
		return `${figureText(size, figure)} ${noun}${difference && ` (${difference})`}`;
	};
	return wrap(`${part('variables')} and ${part('clauses')}${size.estimated ? ', estimated' : ''}.`, width);
}

function notesOnWhole({sizes, chosen}: Sheet): ReactNode {
	const idle = sizes ? rulesInOrder.filter(rule => !hasClauses(sizes, rule)) : [];
	const notes = [
		'It is what x exports as DIMACS, with one variable and one clause for "true".',
		idle.length > 0 && `These rules need no clauses here: ${listed(idle)}.`,
	];
	return chosen === 'whole' && <Prose style={faint}>{notes}</Prose>;
}

function whyNoSamples({sizes, samples, ended, failure}: Sheet, rule: Rule, style: Style, width: number): Spans[] {
	if (sizes?.[style][rule].clauses === 0) {
		const isIdle = !hasClauses(sizes, rule);
		return wrap(isIdle ? 'It needs no clauses in this scenario.' : ruleWords[rule][style], width, faint);
	}
	if (failure) return [];
	if (!ended && !samples) return wrap('Fetching some of its clauses…', width, faint);
	return wrap('This formula is too large to fetch clauses from.', width, warn);
}

/** All that there is to say of one encoding; or, to fit so many `rows`, whole clauses first and then the rest. */
function encodingRows(sheet: Sheet, style: Style, width: number, rows = Number.POSITIVE_INFINITY): Spans[] {
	const {chosen: rule, names} = sheet;
	const size = sizeRows(sheet, style, width);
	if (rule === 'whole') return [...size, ...wrap(wholeWords[style], width, faint)];
	const samples = sheet.samples?.[style][rule] ?? [];
	if (samples.length === 0) return [...size, ...whyNoSamples(sheet, rule, style, width)];

	const most = rows < 12 ? 2 : rows < 40 ? 3 : 6;
	const demand = samples[0].demand ? wrap(`For the journey ${names.demand(samples[0].demand)}:`, width, faint) : [];
	const clauses = (count: number): Spans[] => [
		...demand,
		...samples.slice(0, count).flatMap(sample => sampleRows(sample, names, width, most)),
	];
	const glosses = (count: number): Spans[] => glossRows(samples.slice(0, count), width);
	const about = [...size, ...wrap(ruleWords[rule][style], width, faint)];
	const counts = samples.map((_, k) => samples.length - k);
	const options = [
		...counts
			.filter(count => count > 1 || samples.length === 1)
			.map(count => [...about, [], ...clauses(count), [], ...glosses(count)]),
		...counts.map(count => [...clauses(count), ...glosses(count)]),
	];
	const briefest = sampleRows(samples[0], names, width, 1);
	const fitting = [...options, clauses(1), briefest].find(lines => lines.length <= rows);
	// Half a clause would pass for a shorter one.
	return fitting ?? [...wrap('Enter shows its clauses, which are too long for this space.', width, faint), ...about];
}

/** The chosen row's meaning and clauses, under the table. Which clauses are shown goes by the rows that they get. */
export function detailOf(sheet: Sheet, {columns}: Size): ReactNode {
	const isWide = columns >= wide;
	const clauses = (style: Style): ReactNode => (
		<Picture draw={size => encodingRows(sheet, style, size.columns, size.rows)} />
	);
	const [literal, exact] = styles.map(style => (
		<>
			<Prose style={bold}>{`${style} encoding`}</Prose>
			{clauses(style)}
		</>
	));
	return (
		<>
			<Heading title={rowName(sheet.chosen)} note={isWide ? '' : `${sheet.style} encoding`} />
			{meaningOf(sheet)}
			{isWide && notesOnWhole(sheet)}
			{isWide ? (
				<Box {...filling} marginTop={1}>
					<Stack width={Math.floor(columns / 2)}>{literal}</Stack>
					<Pane {...filling}>{exact}</Pane>
				</Box>
			) : (
				clauses(sheet.style)
			)}
			{!isWide && notesOnWhole(sheet)}
		</>
	);
}

/** The same in full, with the chosen encoding first. */
export const pageOf = (sheet: Sheet, {columns}: Size): ReactNode => (
	<>
		{meaningOf(sheet)}
		{notesOnWhole(sheet)}
		{each([sheet.style, ...styles.filter(style => style !== sheet.style)], style => (
			<Stack marginTop={1}>
				<Heading title={`${style} encoding`} />
				<Rows>{encodingRows(sheet, style, columns)}</Rows>
			</Stack>
		))}
	</>
);

const indent = 3;
const logic = {colour: accent.colour};

/** Breaks between terms, and within one only if it is longer than a row. */
function logicRows(pieces: readonly string[], width: number): Spans[] {
	const rows: string[] = [];
	for (const piece of pieces) {
		const joined = `${rows.at(-1)} ${piece}`;
		if (rows.length > 0 && widthOf(joined) <= width - indent - 1) rows[rows.length - 1] = joined;
		else rows.push(piece);
	}
	return rows.flatMap(row => wrap(row, width - indent + 1, logic)).map(line => [gap(indent - 1), ...line]);
}

/** A clause in English, above the same in logic. No more than about `most` of its terms are spelt out. */
const sampleRows = (sample: Sample, names: Names, width: number, most: number): Spans[] => [
	...wrap(`• ${clauseInEnglish(sample, names, most)}`, width),
	...logicRows(clauseInLogic(sample, names, most), width),
];

const kindsOf = (variable: Variable): VariableKind[] =>
	variable.kind === 'atLeast' ? [variable.kind, variable.last.kind] : [variable.kind];

/** What each kind of variable in these clauses means. */
function glossRows(samples: readonly Sample[], width: number): Spans[] {
	const kinds = new Set(samples.flatMap(({terms}) => terms.flatMap(({variable}) => kindsOf(variable))));
	return [...kinds].map(glossOf).flatMap(({name, meaning}) => {
		const line = [gap(1), span(name, logic), span(`  ${meaning}`, faint)];
		if (spansWidth(line) < width) return [line];
		return [line.slice(0, 2), ...wrap(meaning, width - indent + 1, faint).map(row => [gap(indent - 1), ...row])];
	});
}
