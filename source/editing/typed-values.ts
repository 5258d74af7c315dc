import {fileLimits} from '../formats/text/file-limits.js';
import {printable, quoted} from '../formats/text/input-error.js';
import {nameKey} from '../formats/text/spelling.js';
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
