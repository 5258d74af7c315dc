import {byType} from '../model/fleet.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution, Timetable} from '../model/timetable.js';
import {isWorkbook} from './catalogue.js';
import {InputError} from './input-error.js';
import {isJson, type LoadedTimetable} from './load-timetable.js';
import type {Overrides} from './scenario/overrides.js';
import {readSavedTimetable} from './scenario/read.js';
import {readText} from './text/read-file.js';
import {readStopTimesCsv} from './timetable/csv.js';
import {readTimetableJson, timetableFrom} from './timetable-file.js';

export type LoadedSolution = Solution & {readonly timetable: LoadedTimetable; readonly warnings: readonly string[]};

/** The scenario with just the trains that a timetable has. */
export const withFleetOf = (scenario: Scenario, {trains}: Timetable): Scenario => ({
	...scenario,
	trains: byType(type => trains.filter(train => train.type === type).length),
});

/**
 * A saved timetable with its own scenario, or a bare one, in JSON or CSV, on the `railway` given and with whatever fleet it
 * has. It is not yet checked against the rules.
 */
export function loadSolution(file: string, railway: Scenario | undefined, overrides: Overrides = {}): LoadedSolution {
	if (isWorkbook(file)) throw new InputError({file, message: 'save the sheet as CSV, and give that'});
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
