import {fileLimits} from '../formats/text/file-limits.js';
import {printable, quoted, unprintable} from '../formats/text/input-error.js';
import {nameKey, tidyName} from '../formats/text/spelling.js';
import {readQuantity} from '../formats/text/values.js';
import type {Scenario} from '../model/scenario.js';

// What is wrong with a name or a running time that was typed, in words that say how to mend it.

export function nameProblem(name: string): string | undefined {
	if (name === '') return 'The name is empty.';
	if (name.length > fileLimits.nameLength)
		return `The name has ${name.length} characters, and the limit is ${fileLimits.nameLength}.`;
	return printable(name) === name ? undefined : 'The name holds a control character.';
}

/** Names that differ only in case or spacing count as the same, as they do for whoever reads the timetable. */
export function stationNameProblem(name: string, taken: readonly string[]): string | undefined {
	const namesake = taken.find(other => nameKey(other) === nameKey(name));
	return nameProblem(name) ?? (namesake && `There is a station ${quoted(namesake)} already.`);
}

export const slotInMinutes = ({slotSeconds = 60}: Pick<Scenario, 'slotSeconds'>): number => slotSeconds / 60;

/** Not a number where the text is none. */
export const minutesIn = (text: string): number => readQuantity(text, 'minutes') ?? Number.NaN;

/** For a time that goes in steps of `step` minutes. */
export function minutesProblem(text: string, step: number, most: number): string | undefined {
	const minutes = minutesIn(text);
	if (minutes >= step && minutes <= most && minutes % step === 0) return undefined;
	if (step === 1) return `Type a whole number of minutes from 1 to ${most}.`;
	return `Type minutes from ${step} to ${most}, in steps of ${step}.`;
}

/** A station of a new line and the minutes to the next one, both as typed. */
export type StationRow = {readonly name: string; readonly minutes: string};

/** `notes` say how the text was read, where it could have been read otherwise. */
type PastedStations = {readonly rows: readonly StationRow[]; readonly notes: readonly string[]};

const isMinutes = (cell: string): boolean => !Number.isNaN(minutesIn(cell));

/** Without the quotes that a spreadsheet puts around some cells. */
const tidyCell = (cell: string): string =>
	tidyName(cell.replace(unprintable, '')).replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));

/** In a column, a comma is part of the name unless only minutes, or nothing, come after it. */
function rowOf(line: string): StationRow {
	const [, before = line, after = ''] =
		/^([^\t]*)\t([^\t]*)/.exec(line) ?? /^(.*?)[,;]([^;,]*|[ \d,]*)$/.exec(line) ?? [];
	const isTwoCells = line.includes('\t') || after.trim() === '' || isMinutes(after);
	return isTwoCells ? {name: tidyCell(before), minutes: tidyCell(after)} : {name: tidyCell(line), minutes: ''};
}

const heading = /^(stations?|stops?|names?|(station|stop)[ _]?names?)([,;] *(min|time).*)?$/i;

function isHeading([first, ...others]: readonly StationRow[]): boolean {
	const hasWordAboveNumbers = /^\D+$/.test(first.minutes) && others.some(({minutes}) => isMinutes(minutes));
	return heading.test(first.name) || (hasWordAboveNumbers && /\p{L}/u.test(first.minutes));
}

/** A column of minutes may count to the next station, from the one before, or from the start of the line. */
function withMinutesToNext(rows: readonly StationRow[]): PastedStations {
	const times = rows.map(({minutes}) => minutesIn(minutes));
	if (times.every(Number.isNaN)) return {rows, notes: []};
	const read = (how: string, minutesOf: (next: number) => string): PastedStations => ({
		rows: rows.map(({name}, k) => ({name, minutes: k + 1 < rows.length ? minutesOf(k + 1) : ''})),
		notes: [`The second column is read as the minutes ${how}.`],
	});
	if (times[0] === 0 && times.every((time, k) => k === 0 || time > times[k - 1]))
		return read('from the first station', next => String(times[next] - times[next - 1]));
	if (!times[0] && times.at(-1)) return read('from the station before', next => rows[next].minutes);
	return {rows, notes: ['The second column is read as the minutes to the next station.']};
}

/** Names on one line, between commas or tabs; or a name on each line, perhaps with minutes beside it. */
export function pastedStations(text: string): PastedStations {
	const lines = text.split(/[\r\n]+/).filter(line => line.trim() !== '');
	if (lines.length < 2) {
		const names = (lines[0] ?? '').split(text.includes('\t') ? '\t' : /[,;]/).map(tidyCell);
		return {rows: names.filter(Boolean).map(name => ({name, minutes: ''})), notes: []};
	}
	const all = lines.map(rowOf);
	if (!isHeading(all)) return withMinutesToNext(all);
	const {rows, notes} = withMinutesToNext(all.slice(1));
	return {rows, notes: [`${quoted(all[0].name)} is taken as a heading.`, ...notes]};
}
