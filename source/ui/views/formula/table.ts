import {type Figure, figureText, type Style, styles} from '../../../answers/formula-size.js';
import {accent, bad, bold, faint, fit, gap, type Line, plain, type Span, span, widest} from '../../text/line.js';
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

type Column = {readonly title: string; readonly cells: readonly Span[]; readonly width: number};

const nameWidth = 15;

function columnsOf(sheet: Sheet, style: Style, {compared, roundedFrom}: Layout): Column[] {
	const {sizes, rows} = sheet;
	const column = (title: string, cells: Span[]): Column => ({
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

const widthOfGroup = (columns: readonly Column[]): number => columns.reduce((sum, {width}) => sum + width + 2, 0);

/** Two rows of headings, and a row for each of the sheet's. */
export function tableOf(sheet: Sheet, width: number): {headings: Line[]; rows: Line[]} {
	const fits = (option: readonly Column[][]): boolean => nameWidth + widthOfGroup(option.flat()) <= width;
	const optionsFor = (some: readonly Style[]): Column[][][] =>
		layouts.map(layout => some.map(style => columnsOf(sheet, style, layout)));
	// Beside the editor there may be room for one encoding only.
	const shown = optionsFor(styles).some(fits) ? styles : [sheet.style];
	const options = optionsFor(shown);
	const groups = options.find(fits) ?? options[options.length - 1];
	const apart = gap(Math.min(3, Math.floor((width - nameWidth - widthOfGroup(groups.flat())) / 2)));
	const across = (cell: (column: Column) => Span): Line =>
		groups.flatMap(columns => [
			apart,
			...columns.map(one => span(fit(cell(one).text, one.width + 2, 'right'), cell(one).style)),
		]);
	const encodings = shown.flatMap((style, k): Line => {
		const title = style === sheet.style ? span(`[${style}]`, accent) : span(` ${style} `, bold);
		const rest = Math.max(0, widthOfGroup(groups[k]) - 3 - title.text.length);
		return [apart, span('  ─', faint), title, span('─'.repeat(rest), faint)];
	});
	const rows = sheet.rows.map((row, k): Line => {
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
