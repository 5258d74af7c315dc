import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../model/timetable.js';
import {isWorkbook} from './catalogue.js';
import {InputError} from './input-error.js';
import {type FileText, readText} from './text/read-file.js';
import {readStopTimesCsv} from './timetable/csv.js';
import {readTimetableJson, startsAsJson, timetableFrom} from './timetable-file.js';

/** Stop times do not say everything, so a timetable that was read from them comes with what was assumed. */
export type LoadedTimetable = Timetable & {readonly assumptions?: readonly string[]};

export const isJson = (file: string, content: FileText): boolean =>
	!/\.[ct]sv$/i.test(file) && (/\.json$/i.test(file) || startsAsJson(content));

/** Reads JSON or CSV for a scenario that is already loaded. It is not yet checked against the rules. */
export function loadTimetable(file: string, scenario: Scenario): LoadedTimetable {
	if (isWorkbook(file)) throw new InputError({file, message: 'save the sheet as CSV, and give that'});
	return readText(file, content => {
		if (isJson(file, content)) return timetableFrom(readTimetableJson(content, file), scenario, file);
		return readStopTimesCsv(content, scenario, file);
	});
}
