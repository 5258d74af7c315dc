import type {Overrides} from '../formats/scenario/overrides.js';
import {InputError} from '../formats/text/input-error.js';
import {type FileText, readText, refuseWorkbook} from '../formats/text/read-file.js';
import {readStopTimesCsv} from '../formats/timetable/csv.js';
import {readTimetableJson, startsAsJson, timetableFrom} from '../formats/timetable/json.js';
import type {Scenario} from '../model/scenario.js';
import {type Solution, type Timetable, withFleetOf} from '../timetable/timetable.js';
import {readSavedTimetable} from './read-content.js';

/** Stop times do not say everything, so a timetable that was read from them comes with what was assumed. */
export type LoadedTimetable = Timetable & {readonly assumptions?: readonly string[]};

const isJson = (file: string, content: FileText): boolean =>
	!/\.[ct]sv$/i.test(file) && (/\.json$/i.test(file) || startsAsJson(content));

/** Reads JSON or CSV for a scenario that is already loaded. It is not yet checked against the rules. */
export function loadTimetable(file: string, scenario: Scenario): LoadedTimetable {
	refuseWorkbook(file);
	return readText(file, content => {
		if (isJson(file, content)) return timetableFrom(readTimetableJson(content, file), scenario, file);
		return readStopTimesCsv(content, scenario, file);
	});
}

export type LoadedSolution = Solution & {readonly timetable: LoadedTimetable; readonly warnings: readonly string[]};

/**
 * A saved timetable with its own scenario, or a bare one, in JSON or CSV, on the `railway` given and with whatever fleet it
 * has. It is not yet checked against the rules.
 */
export function loadSolution(file: string, railway: Scenario | undefined, overrides: Overrides = {}): LoadedSolution {
	refuseWorkbook(file);
	return readText(file, content => {
		const json = isJson(file, content) ? readTimetableJson(content, file) : undefined;
		if (json && 'scenario' in json) {
			const {scenario, saved, warnings} = readSavedTimetable(json, file, overrides);
			return {scenario, timetable: saved, warnings};
		}
		if (/\.ya?ml$/i.test(file) || (json && 'stations' in json))
			throw new InputError({file, message: 'this is a scenario, not a timetable; "railsat export" saves one for it'});
		if (!railway) throw new InputError({file, message: 'this timetable lacks its scenario; give that with --scenario'});
		const timetable = json ? timetableFrom(json, railway, file) : readStopTimesCsv(content, railway, file);
		return {scenario: withFleetOf(railway, timetable), timetable, warnings: []};
	});
}
