import {quoted} from '../text/input-error.js';
import {isAmbiguousNumber, readNumber} from '../text/values.js';

type Mark = '.' | ',';

const otherMark = {'.': ',', ',': '.'} as const;

/** Without the spaces and apostrophes that group thousands. */
const compact = (cell: string): string => cell.normalize('NFKC').replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');

/** What spreadsheets show for no trips. */
export const isBlank = (cell: string): boolean => /^[-–—]?$/.test(cell);

/** What people and programs write in a cell that can have no figure, such as x, n/a, NaN or #DIV/0!. */
export const isPlaceholder = (cell: string): boolean =>
	/^(x+|×|n[./]?a\.?|<na>|nan|null|none|nil|inf|#.+|[^\p{L}\p{N}]+)$/iu.test(cell);

function countWith(decimalMark: Mark, cell: string): number | undefined {
	const [whole, ...decimals] = compact(cell).split(decimalMark);
	const [first, ...groups] = whole.split(otherMark[decimalMark]);
	const isGrouped = /^[+-]?[1-9]\d{0,2}$/.test(first) && groups.every(group => /^\d{3}$/.test(group));
	if (groups.length > 0 && !isGrouped) return undefined;
	return readNumber([first + groups.join(''), ...decimals].join('.'));
}

export const isCount = (cell: string): boolean => (countWith('.', cell) ?? countWith(',', cell)) !== undefined;

/** The decimal mark of a number that can be read in only one way. */
function markShownBy(cell: string): Mark | undefined {
	if (!/[.,]/.test(cell)) return undefined;
	const possible = (['.', ','] as const).filter(mark => countWith(mark, cell) !== undefined);
	return possible.length === 1 ? possible[0] : undefined;
}

/** `read` gives a cell's number, or why it has none. `guess` says what was assumed, if anything. */
export type CountReader = {readonly read: (cell: string) => number | {cause: string}; readonly guess?: string};

/** 1,200 and 1.200 are a thousand or about one, so the sheet's other numbers must say which. */
export function countReader(cells: readonly string[]): CountReader {
	const shown = new Set(cells.flatMap(cell => markShownBy(cell) ?? []));
	const doubtful = cells.filter(isAmbiguousNumber);
	const doubtfulMarks = new Set(doubtful.map((cell): Mark => (cell.includes('.') ? '.' : ',')));
	// With no decimals anywhere and no thousands written without a mark, these are whole numbers of passengers.
	const seemsGrouped = shown.size === 0 && doubtfulMarks.size === 1 && !cells.some(cell => /^\d{4,}$/.test(cell));
	const [decimalMark] = seemsGrouped ? [...doubtfulMarks].map(mark => otherMark[mark]) : shown;
	const isSettled = seemsGrouped || shown.size === 1;
	const read: CountReader['read'] = cell => {
		if (isBlank(cell)) return 0;
		if (isAmbiguousNumber(cell) && !isSettled)
			return {
				cause: `${quoted(cell)} is ambiguous: save the trips without thousands separators, or with fewer decimals`,
			};
		const count = countWith(markShownBy(cell) ?? decimalMark ?? '.', cell);
		return count ?? {cause: `trips must be a number, not ${quoted(cell)}`};
	};
	return {
		read,
		guess: seemsGrouped
			? `${quoted(doubtful[0])} is read as ${read(doubtful[0])}, and others like it as thousands too`
			: undefined,
	};
}
