import {stripVTControlCharacters} from 'node:util';
import {Box, Text} from 'ink';
import inkTable from 'ink-table';
import {createContext, type ReactNode, useContext} from 'react';
import {choice, highlighted, pointer, scrolled} from '../text/rows.js';
import {
	clickable,
	fit,
	fitSpans,
	gap,
	type Size,
	type Span,
	type Spans,
	span,
	spansWidth,
	widthOf,
} from '../text/spans.js';
import {bold, faint} from '../text/styles.js';
import {paint} from '../text/theme.js';
import {type Boxed, Picture, Rows, useRegion, useSurface} from './layout.js';

// It is CommonJS, so the class is the module's `default` property.
const InkTable = (inkTable as unknown as {default: typeof inkTable}).default;

/** One with no width is as wide as its widest cell. In a list it is one space `apart` from the last, unless it says more. */
export type Column = {
	readonly title: string;
	readonly width?: number;
	readonly align?: 'left' | 'right';
	readonly apart?: number;
};

export const figures = (title: string, width?: number): Column => ({title, width, align: 'right'});

export type Cell = string | Span | Spans;

const spansOf = (cell: Cell): Spans => (typeof cell === 'string' ? [span(cell)] : [cell].flat());

function fitCell(cell: Cell, {width, align}: Column): Spans {
	const spans = spansOf(cell);
	if (width === undefined) return spans;
	return fitSpans(align === 'right' ? [gap(width - spansWidth(spans)), ...spans] : spans, width);
}

/** Cells side by side. */
export const inColumns = (columns: readonly Column[], cells: readonly Cell[]): Spans =>
	columns.flatMap((column, k) => [gap(k > 0 ? (column.apart ?? 1) : 0), ...fitCell(cells[k] ?? '', column)]);

export const titlesOf = (columns: readonly Column[]): Spans =>
	inColumns(
		columns,
		columns.map(({title}) => span(title, bold)),
	);

type ListProps = {
	/** It keeps its place under this name. */
	name: string;
	count: number;
	chosen: number;
	/** Without them, the cells of a row are only joined. */
	columns?: readonly Column[];
	row: (index: number, width: number) => readonly Cell[];
	onClick?: (index: number) => void | Promise<void>;
	/** Whether the chosen row has only its arrow, and keeps its colours. */
	quiet?: boolean;
};

/** A list that scrolls to keep its chosen row in sight. Only the rows in sight are made. */
export function List({name, count, chosen, columns, row, onClick, quiet, ...box}: Boxed<ListProps>): ReactNode {
	const {scroll} = useSurface();
	const draw = (size: Size): Spans[] =>
		scrolled(count, scroll(name, chosen, size.rows, count), size, k => {
			const cells = row(k, size.columns - 3);
			const spans = columns ? inColumns(columns, cells) : cells.flatMap(spansOf);
			const marked = quiet ? [pointer(k === chosen), ...spans] : choice(spans, k === chosen, size.columns - 1);
			return clickable(marked, () => onClick?.(k));
		});
	return (
		<>
			{columns && <Rows>{[[gap(2), ...titlesOf(columns)]]}</Rows>}
			<Picture draw={draw} height={count} flexShrink={1} {...box} />
		</>
	);
}

const Widths = createContext<readonly number[]>([]);

type PartProps = {readonly children?: ReactNode; readonly column?: number};

/** ink-table pads by `length`, which wide characters and colours mislead, so each cell is padded again. */
function TableCell({children, column = 0}: PartProps): ReactNode {
	const text = String(children).trimEnd();
	const padding = gap(useContext(Widths)[column] + 2 - widthOf(stripVTControlCharacters(text)));
	return <Text wrap="truncate">{text + padding.text}</Text>;
}

function Title({children, column = 0}: PartProps): ReactNode {
	const title = span(fit(String(children).trimEnd(), useContext(Widths)[column] + 2), {bold: true, underline: true});
	return <TableCell column={column}>{paint([title], useSurface().theme)}</TableCell>;
}

/** Only the uprights: a rule under every row would not leave room for twelve rows on a small screen. */
function Skeleton({children}: PartProps): ReactNode {
	const {theme} = useSurface();
	return children === '│' && <Text>{paint([span('│', faint)], theme)}</Text>;
}

type TableProps = Pick<ListProps, 'onClick'> & {
	columns: readonly Column[];
	rows: readonly (readonly Cell[])[];
	chosen?: number;
};

/** A table that is short enough to be shown whole. */
export function Table({columns, rows, chosen, onClick, ...box}: Boxed<TableProps>): ReactNode {
	const {theme} = useSurface();
	const widths = columns.map(
		({title, width}, k) => width ?? Math.max(widthOf(title), ...rows.map(row => spansWidth(spansOf(row[k])))),
	);
	const data = rows.map((row, index) => {
		const cells = columns.map((column, k) => fitCell(row[k], {...column, width: widths[k]}));
		const painted = cells.map(cell => paint(index === chosen ? highlighted(cell) : cell, theme));
		return Object.fromEntries(columns.map(({title}, k) => [title, painted[k]]));
	});
	const region = useRegion(size => [[], ...rows.map((_, k) => clickable([gap(size.columns)], () => onClick?.(k)))]);
	return (
		<Box ref={region} flexShrink={0} alignSelf="flex-start" {...box}>
			<Widths value={widths}>
				<InkTable data={data} header={Title} cell={TableCell} skeleton={Skeleton} />
			</Widths>
		</Box>
	);
}
