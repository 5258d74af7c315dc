import {type Figure, figureText, type Style, styles} from '../../../answers/formula-size.js';
import {accent, bad, bold, faint, fit, gap, plain, type Span, type Spans, span, widest} from '../../text/spans.js';
import {differenceText, rowName, type Sheet, sizeOfRow} from './sheet.js';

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
