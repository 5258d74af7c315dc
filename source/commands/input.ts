import {type LoadedFile, loadFile} from '../files/load.js';
import {type LoadedTimetable, loadTimetable} from '../files/load-timetable.js';
import type {Scenario} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {reading} from './limits.js';
import {warn} from './output.js';

/** The command's FILE with its flags applied. Warnings go to standard error. */
export function openFile(invocation: Invocation, file = invocation.operands[0]): LoadedFile {
	const loaded = reading(invocation, file, () => loadFile(file, invocation.overrides));
	warn(loaded.warnings);
	return loaded;
}

/** A timetable for a scenario that is already open. It is not yet checked against the rules. */
export const openTimetable = (invocation: Invocation, file: string, scenario: Scenario): LoadedTimetable =>
	reading(invocation, file, () => loadTimetable(file, scenario));

/** The command's TIMETABLE, or else the one that was saved in its FILE. */
export function givenTimetable(invocation: Invocation, {scenario, saved}: LoadedFile): LoadedTimetable | undefined {
	const file = invocation.operands.at(1);
	return file === undefined ? saved : openTimetable(invocation, file, scenario);
}
