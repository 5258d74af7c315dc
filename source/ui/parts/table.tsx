import inkTable from 'ink-table';
import {createContext, type ReactNode, useContext} from 'react';
import {clickable} from '../text/clicks.js';
import {faint, fitLine, gap, type Line, restyle, span} from '../text/line.js';
import {Rows} from './rows.js';

// It is CommonJS, so the class is the module's `default` property.
const InkTable = (inkTable as unknown as {default: typeof inkTable}).default;

export type Column = {readonly title: string; readonly width: number};

type Props = {
	readonly columns: readonly Column[];
	/** A line for each column. */
	readonly rows: readonly (readonly Line[])[];
	readonly chosen?: number;
	readonly onClick?: (row: number) => void | Promise<void>;
};

type PartProps = {readonly children?: ReactNode};

const TableContext = createContext<Props>({columns: [], rows: []});

/** A cell draws the bar on its left, and the last of a row the one on its right too. */
function Piece({line, width, last}: {readonly line: Line; readonly width: number; readonly last: boolean}): ReactNode {
	const bar = span('│', faint);
	return <Rows lines={[[bar, ...line, ...(last ? [bar] : [])]]} size={{columns: width + 1 + Number(last), rows: 1}} />;
}

function Header({children}: PartProps): ReactNode {
	const {columns} = useContext(TableContext);
	const title = String(children);
	const last = title.trim() === columns[columns.length - 1].title;
	return <Piece line={[span(title, {bold: true, underline: true})]} width={title.length} last={last} />;
}

function Cell({children, column}: PartProps & {readonly column: number}): ReactNode {
	const {columns, rows, chosen, onClick} = useContext(TableContext);
	const [row, width] = [Number(children), String(children).length];
	const line = [gap(1), ...fitLine(rows[row][column], width - 2), gap(1)];
	const styled = row === chosen ? restyle(line, {inverse: true, colour: undefined}) : line;
	return <Piece line={clickable(styled, () => onClick?.(row))} width={width} last={column === columns.length - 1} />;
}

/** A rule under every row would not leave room for twelve rows on a small screen. */
const Skeleton = (): ReactNode => null;

/** ink-table measures by `length`, so it is given each cell's row number, padded to the column's true width. */
export function Table(props: Props): ReactNode {
	const data = props.rows.map((_, row) =>
		Object.fromEntries(props.columns.map(({title, width}) => [title, String(row).padEnd(width)])),
	);
	return (
		<TableContext value={props}>
			<InkTable data={data} header={Header} cell={Cell} skeleton={Skeleton} />
		</TableContext>
	);
}
