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
