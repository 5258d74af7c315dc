import {withCommas} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {quoted} from '../text/input-error.js';
import {isAmbiguousNumber, readQuantity} from '../text/values.js';

const withHours = /^(\d+):([0-5]\d):([0-5]\d)$/;
const withColon = /^(\d+):([0-5]\d)(?: ?min\w*)?$/i;
const withUnits = /^(\d+) ?(?:min\w*|m|['′’]) ?([0-5]?\d) ?(?:s\w*|["″”]|'')?$/i;

/** For 2.5, 2,5 min, 2:30, 0:02:30, 2m30s or 150 s. */
export function minutesIn(cell: string): number | undefined {
	const parts = withHours.exec(cell) ?? withColon.exec(cell) ?? withUnits.exec(cell);
	if (parts) return parts.slice(1).reduce((sum, part) => 60 * sum + Number(part), 0) / 60;
	const seconds = readQuantity(cell, 'seconds');
	return readQuantity(cell, 'minutes') ?? (seconds === undefined ? undefined : seconds / 60);
}

/** `read` gives a cell's minutes, or why it has none. `notes` say how times with a colon were understood. */
export type TimeReader = {readonly read: (cell: string) => number | {cause: string}; readonly notes: string[]};

/** 2:30 is minutes and seconds. But where most such times start with 0, they may as well be hours and minutes. */
export function timeReader(cells: readonly string[]): TimeReader {
	const short = cells.filter(cell => withColon.test(cell));
	const mayBeHours = 2 * short.filter(cell => /^0+:/.test(cell)).length > short.length;
	const read: TimeReader['read'] = cell => {
		if (cell === '') return {cause: 'minutes is missing'};
		if (isAmbiguousNumber(cell))
			return {cause: `${quoted(cell)} is ambiguous: write it with no thousands separator, or with fewer decimals`};
		if (mayBeHours && withColon.test(cell))
			return {
				cause: `${quoted(cell)} may be hours and minutes, or minutes and seconds: write it as h:mm:ss, or in minutes`,
			};
		const minutes = minutesIn(cell);
		if (minutes === undefined) return {cause: `minutes must be a time such as 3, 2.5 or 2:30, not ${quoted(cell)}`};
		return minutes > 0 && minutes <= limits.timeSlots
			? minutes
			: {cause: `minutes must be above 0 and at most ${withCommas(limits.timeSlots)}, not ${quoted(cell)}`};
	};
	const note = (example: string | undefined, parts: string): string[] =>
		example ? [`Times such as ${quoted(example)} are read as ${parts}.`] : [];
	const long = cells.find(cell => withHours.test(cell));
	return {read, notes: [...note(short.at(0), 'minutes and seconds'), ...note(long, 'hours, minutes and seconds')]};
}
