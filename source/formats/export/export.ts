import {checkTimetable} from '../../check/checker.js';
import type {Solution} from '../../timetable/timetable.js';
import {InputError} from '../text/input-error.js';
import {jsonContent} from '../text/json-text.js';
import type {Content} from '../text/pieces.js';
import {timetableJson} from '../timetable/json.js';
import type {GtfsOptions} from './gtfs.js';

export const timetableFormats = [
	{format: 'json', extension: '.json', description: 'The timetable with its scenario; opens again without solving'},
	{format: 'csv', extension: '.csv', description: 'Stop times, for a spreadsheet'},
	{format: 'svg', extension: '.svg', description: 'A time–distance diagram, to print'},
	{format: 'gtfs', extension: '.zip', description: 'A GTFS feed; needs the coordinates of the stations'},
	{format: 'html', extension: '.html', description: "A page with each line's timetable and the diagram, to print"},
] as const;

export type TimetableFormat = (typeof timetableFormats)[number]['format'];

/** The content of the file; a very long text comes in pieces. A timetable that breaks a rule is refused. */
export async function exportTimetable(
	format: TimetableFormat,
	solution: Solution,
	options?: GtfsOptions,
): Promise<Content> {
	const broken = checkTimetable(solution.scenario, solution.timetable);
	if (broken.length > 0) throw new InputError(broken.map(({message}) => ({message: `not exported: ${message}`})));
	switch (format) {
		case 'json':
			return jsonContent(timetableJson(solution));
		case 'csv':
			return (await import('./csv.js')).stopTimesCsv(solution);
		case 'svg':
			return (await import('./svg.js')).diagramSvg(solution);
		case 'html':
			return (await import('./html.js')).timetablePage(solution);
		case 'gtfs':
			return (await import('./gtfs.js')).gtfsZip(solution, options);
	}
}
