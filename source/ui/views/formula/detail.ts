import {type Figure, figureText, type Style, styles} from '../../../answers/formula-size.js';
import {rulesInOrder, ruleWords} from '../../../answers/formula-words.js';
import type {Rule} from '../../../check/rules/rule.js';
import {listed} from '../../../common/words.js';
import {beside, bold, divider, faint, type Line, type Size, warn, wrap} from '../../text/line.js';
import {glossLines, sampleLines} from './clauses.js';
import {differenceText, hasClauses, rowName, type Sheet, sizeOfRow} from './sheet.js';

/** From this width on, the two encodings are shown side by side. */
const wide = 130;

const wholeMeaning = 'All the rules together. Any way to satisfy every clause is a timetable.';

const wholeWords: Readonly<Record<Style, string>> = {
	literal: 'The literal encoding says each rule as the report does, by listing every case.',
	exact:
		'The exact encoding uses helper variables to list fewer cases. On a large scenario, its search adds the service clauses only as timetables miss them.',
};

const meaningLines = ({chosen}: Sheet, width: number): Line[] =>
	wrap(chosen === 'whole' ? wholeMeaning : ruleWords[chosen].meaning, width, bold);

/** "546 variables (+12) and 1,716 clauses (+40)." */
function sizeLines(sheet: Sheet, style: Style, width: number): Line[] {
	if (!sheet.sizes) return [];
	const size = sizeOfRow(sheet.sizes[style], sheet.chosen);
	const part = (figure: Figure): string => {
		const difference = differenceText(sheet, sheet.chosen, style, figure);
		const noun = size[figure] === 1 ? figure.slice(0, -1) : figure;
		return `${figureText(size, figure)} ${noun}${difference && ` (${difference})`}`;
	};
	return wrap(`${part('variables')} and ${part('clauses')}${size.estimated ? ', estimated' : ''}.`, width);
}

function wholeLines({sizes}: Sheet, width: number): Line[] {
	const idle = sizes ? rulesInOrder.filter(rule => !hasClauses(sizes, rule)) : [];
	return [
		...wrap('It is what x exports as DIMACS, with one variable and one clause for "true".', width, faint),
		...(idle.length > 0 ? wrap(`These rules need no clauses here: ${listed(idle)}.`, width, faint) : []),
	];
}

function whyNoSamples({sizes, samples, ended, failure}: Sheet, rule: Rule, style: Style, width: number): Line[] {
	if (sizes?.[style][rule].clauses === 0) {
		const isIdle = !hasClauses(sizes, rule);
		return wrap(isIdle ? 'It needs no clauses in this scenario.' : ruleWords[rule][style], width, faint);
	}
	if (failure) return [];
	if (!ended && !samples) return wrap('Fetching some of its clauses…', width, faint);
	return wrap('This formula is too large to fetch clauses from.', width, warn);
}

/** All that there is to say of one encoding; or, to fit so many `rows`, whole clauses first and then the rest. */
function encodingLines(sheet: Sheet, style: Style, width: number, rows = Number.POSITIVE_INFINITY): Line[] {
	const {chosen: rule, names} = sheet;
	const size = sizeLines(sheet, style, width);
	if (rule === 'whole') return [...size, ...wrap(wholeWords[style], width, faint)];
	const samples = sheet.samples?.[style][rule] ?? [];
	if (samples.length === 0) return [...size, ...whyNoSamples(sheet, rule, style, width)];

	const most = rows < 12 ? 2 : rows < 40 ? 3 : 6;
	const demand = samples[0].demand ? wrap(`For the journey ${names.demand(samples[0].demand)}:`, width, faint) : [];
	const clauses = (count: number): Line[] => [
		...demand,
		...samples.slice(0, count).flatMap(sample => sampleLines(sample, names, width, most)),
	];
	const glosses = (count: number): Line[] => glossLines(samples.slice(0, count), width);
	const about = [...size, ...wrap(ruleWords[rule][style], width, faint)];
	const counts = samples.map((_, k) => samples.length - k);
	const options = [
		...counts
			.filter(count => count > 1 || samples.length === 1)
			.map(count => [...about, [], ...clauses(count), [], ...glosses(count)]),
		...counts.map(count => [...clauses(count), ...glosses(count)]),
	];
	const briefest = sampleLines(samples[0], names, width, 1);
	const fitting = [...options, clauses(1), briefest].find(lines => lines.length <= rows);
	// Half a clause would pass for a shorter one.
	return fitting ?? [...wrap('Enter shows its clauses, which are too long for this space.', width, faint), ...about];
}

/** The chosen row's meaning and clauses, under the table. */
export function detailLines(sheet: Sheet, {columns, rows}: Size): Line[] {
	const {chosen, style} = sheet;
	const isWide = columns >= wide;
	const top = [
		divider(rowName(chosen), columns, isWide ? '' : `${style} encoding`),
		...meaningLines(sheet, columns),
		...(chosen === 'whole' && isWide ? wholeLines(sheet, columns) : []),
	];
	const left = rows - top.length;
	if (!isWide)
		return [
			...top,
			...encodingLines(sheet, style, columns, left),
			...(chosen === 'whole' ? wholeLines(sheet, columns) : []),
		];
	const half = Math.floor((columns - 1) / 2);
	const [literal, exact] = styles.map(one => [
		...wrap(`${one} encoding`, half, bold),
		...encodingLines(sheet, one, half, left - 2),
	]);
	return [...top, [], ...beside(literal, half, exact, Math.max(literal.length, exact.length))];
}

/** The same in full, with the chosen encoding first. */
export function pageOf(sheet: Sheet, width: number): Line[] {
	const inOrder = [sheet.style, ...styles.filter(style => style !== sheet.style)];
	return [
		...meaningLines(sheet, width),
		...(sheet.chosen === 'whole' ? wholeLines(sheet, width) : []),
		...inOrder.flatMap(style => [[], divider(`${style} encoding`, width), ...encodingLines(sheet, style, width)]),
	];
}
