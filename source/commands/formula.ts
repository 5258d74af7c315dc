import type {FormulaSurvey} from '../answers/formula-samples.js';
import {
	byStyle,
	estimateInWords,
	figureText,
	type Size,
	type Style,
	styles,
	wholeSize,
} from '../answers/formula-size.js';
import {rulesInOrder, ruleWords} from '../answers/formula-words.js';
import {outOfMemory} from '../library/run-job.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import {limitInWords} from './limits.js';
import {type Report, reportLimit} from './output.js';
import {plainRunner} from './search.js';
import {tableLines} from './table.js';

type Sizes = FormulaSurvey['sizes'];

const sizeJson = ({variables, clauses, estimated = false}: Size): Required<Size> => ({variables, clauses, estimated});

const formulaJson = (sizes: Sizes): object => ({
	status: 'done',
	rules: rulesInOrder.map(rule => ({
		rule,
		meaning: ruleWords[rule].meaning,
		...byStyle(style => sizeJson(sizes[style][rule])),
	})),
	total: byStyle(style => sizeJson(wholeSize(sizes[style]))),
});

function formulaLines(sizes: Sizes): string[] {
	const row = (name: string, sizeIn: (style: Style) => Size): string[] => [
		name,
		...styles.flatMap(style => [figureText(sizeIn(style), 'variables'), figureText(sizeIn(style), 'clauses')]),
	];
	const rows = [
		['', ...styles.flatMap(style => [style, style])],
		['rule', ...styles.flatMap(() => ['variables', 'clauses'])],
		...rulesInOrder.map(rule => row(rule, style => sizes[style][rule])),
		row('whole formula', style => wholeSize(sizes[style])),
	];
	const widthOf = (column: number): number => Math.max(...rows.map(cells => cells[column].length));
	return [
		...tableLines(rows.map(cells => cells.map((cell, column) => (column > 0 ? cell.padStart(widthOf(column)) : cell)))),
		'',
		'The whole has one variable and one clause more, for the constant "true".',
		...(styles.some(style => wholeSize(sizes[style]).estimated) ? [estimateInWords] : []),
	];
}

export async function formula(invocation: Invocation): Promise<Report | number> {
	const {settings, flags} = invocation;
	const {scenario} = openFile(invocation);
	// Counting is not searching, so only a timeout that was given applies.
	const run = plainRunner({...settings, timeout: flags.timeout ?? Number.POSITIVE_INFINITY});
	const {result, cutShort} = await run({kind: 'formula', samples: false, scenario});
	if (!result)
		return reportLimit(limitInWords(invocation, cutShort === outOfMemory ? 'memory' : 'timeout'), flags.json);
	return {status: 'done', json: () => formulaJson(result.sizes), lines: () => formulaLines(result.sizes)};
}
