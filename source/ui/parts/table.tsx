import inkTable from 'ink-table';
import {createContext, type ReactNode, useContext} from 'react';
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
};

type PartProps = {readonly children?: ReactNode};

const TableContext = createContext<Props>({columns: [], rows: []});

const Piece = ({line, width}: {readonly line: Line; readonly width: number}): ReactNode => (
	<Rows lines={[line]} size={{columns: width, rows: 1}} />
);

function Header({children}: PartProps): ReactNode {
	const title = String(children);
	return <Piece line={[span(title, {bold: true, underline: true})]} width={title.length} />;
}

function Cell({children, column}: PartProps & {readonly column: number}): ReactNode {
	const {rows, chosen} = useContext(TableContext);
	const [row, width] = [Number(children), String(children).length];
	const line = [gap(1), ...fitLine(rows[row][column], width - 2), gap(1)];
	return <Piece line={row === chosen ? restyle(line, {inverse: true, colour: undefined}) : line} width={width} />;
}

/** Only the bars between columns: a rule under every row would not leave room for twelve rows on a small screen. */
const Skeleton = ({children}: PartProps): ReactNode =>
	children === '│' ? <Piece line={[span('│', faint)]} width={1} /> : null;

export const tableWidth = (columns: readonly Column[]): number =>
	columns.reduce((sum, {title, width}) => sum + Math.max(width, title.length) + 3, 1);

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
