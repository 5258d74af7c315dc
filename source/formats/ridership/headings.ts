import {type Problem, quoted} from '../text/input-error.js';
import type {SheetLine} from '../text/sheet.js';
import {folded} from '../text/spelling.js';

const headings = {
	from: 'from origin orig o source start entry boarding departure de von van',
	to: 'to destination dest d target end exit alighting arrival vers nach naar',
	trips: 'trips trip passengers pax riders ridership journeys count number flow demand volume weight total',
};

export type Heading = keyof typeof headings;

export const columns = Object.keys(headings) as Heading[];

/** "Origin station" and "Trips (weekday)" say no more than "origin" and "trips". */
export function columnOf(cell: string): Heading | undefined {
	const word = folded(cell.replace(/[([].*|:$/s, '')).replace(/stations?|stops?|name/g, '');
	return columns.find(column => headings[column].split(' ').includes(word));
}

/** The label of a row or a column of sums. */
export const isTotal = (cell: string): boolean =>
	/^((grand|sub)?totals?|sum|all|entries|exits|totaal|summe|gesamt):?$/.test(folded(cell));

/** The trips of one pair, as they were typed. */
export type TypedFlow = Record<Heading, string> & {
	/** The line of each of the three. */
	readonly lines: Record<Heading, number>;
	/** Which cell holds the trips, where their line has several. */
	readonly cell?: string;
};

/** `notes` say how the sheet was read, where that is not plain. */
export type Layout = {readonly flows: TypedFlow[]; readonly notes: Problem[]; readonly problems: Problem[]};

export type IsStation = (cell: string) => boolean;

export const tooWide = (line: number, extra: string): Problem => ({
	line,
	message: `${quoted(extra)} is beyond the last column; a name or a number with a comma in it needs quotes`,
});

export const passedOver = ({cells, line}: SheetLine): Problem => ({
	line,
	message: `not read: ${quoted(cells.join(' ').trim())}`,
});
