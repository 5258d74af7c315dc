import {type Problem, quoted} from '../text/input-error.js';
import type {SheetLine} from '../text/sheet.js';
import type {Heading} from './headings.js';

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
