import {withCommas} from '../common/words.js';
import {entriesOf, type Stations} from '../formats/ridership/entries.js';
import {columnOf} from '../formats/ridership/headings.js';
import {layoutOf} from '../formats/ridership/layout.js';
import {decodeText} from '../formats/text/decode.js';
import {fileLimits} from '../formats/text/file-limits.js';
import {InputError, mostShown, type Problem, problemText} from '../formats/text/input-error.js';
import {readBytes, refuseWorkbook} from '../formats/text/read-file.js';
import {delimiterOf, type SheetLine, sheetLines} from '../formats/text/sheet.js';
import {stationMatcher} from '../formats/timetable/station-names.js';
import {limits} from '../model/limits.js';
import type {RidershipEntry} from '../model/scenario.js';

/** `warnings` say what was left out or assumed, a line each, with the file and its line. */
export type LoadedRidership = {readonly ridership: RidershipEntry[]; readonly warnings: string[]};

function readSheet(text: string, file: string, scenario: Stations): {ridership: RidershipEntry[]; notes: Problem[]} {
	const match = stationMatcher(scenario.stations);
	const isStation = (cell: string): boolean => match(cell) !== undefined;
	// A row of three cells counts for a little, so that a sheet whose names are all wrong is still cut into cells.
	const likeness = (rows: readonly SheetLine[]): number =>
		rows.reduce(
			(sum, {cells}) =>
				sum + 10 * cells.filter(cell => isStation(cell) || columnOf(cell)).length + Math.min(3, cells.length),
			0,
		);
	const rows = [...sheetLines([text], delimiterOf(text, likeness), file)];
	const refusal = (problems: readonly Problem[]): InputError =>
		new InputError(problems.map(problem => ({...problem, file})));
	if (rows.length === 0) throw refusal([{line: 1, message: 'the file is empty'}]);
	const layout = layoutOf(rows, isStation, file);
	const {entries, notes, problems} = entriesOf(layout.flows, scenario);
	const faults = [...layout.problems, ...problems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
	if (faults.length > 0) throw refusal(faults);
	if (entries.length === 0)
		throw refusal([{message: 'no trips between two stations of the scenario are in this file'}, ...notes]);
	if (entries.length > limits.ridership)
		throw refusal([{message: `too many pairs: the limit is ${withCommas(limits.ridership)}`}]);
	return {ridership: entries, notes: [...layout.notes.slice(0, mostShown), ...notes]};
}

/** Reads a spreadsheet of trips between a scenario's stations: rows of from, to and trips, or a matrix. */
export function loadRidership(file: string, scenario: Stations): LoadedRidership {
	refuseWorkbook(file);
	const {text, warnings} = decodeText(
		readBytes(file, () => ({bytes: fileLimits.scenarioBytes, of: 'a spreadsheet'})),
		file,
	);
	const {ridership, notes} = readSheet(text, file, scenario);
	return {ridership, warnings: [...warnings, ...notes].map(note => problemText({...note, file}))};
}
