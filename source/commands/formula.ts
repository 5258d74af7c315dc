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
import type {Invocation} from './arguments/invocation.js';
import {openFile, outOfMemory, runJob} from './job.js';
import {limitInWords} from './limits.js';
import {answer, exitCodes, reportLimit} from './output.js';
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

export async function run(invocation: Invocation): Promise<number> {
	const {scenario} = openFile(invocation);
	// Counting is not searching, so only a timeout that was given applies.
	const settings = {...invocation.settings, timeout: invocation.flags.timeout ?? Number.POSITIVE_INFINITY};
	const {result, cutShort} = await runJob({kind: 'formula', samples: false, scenario, settings});
	if (!result)
		return reportLimit(
			limitInWords(invocation, cutShort === outOfMemory ? 'memory' : 'timeout'),
			invocation.flags.json,
		);
	await answer(
		invocation.flags.json,
		() => formulaJson(result.sizes),
		() => formulaLines(result.sizes),
	);
	return exitCodes.done;
}
