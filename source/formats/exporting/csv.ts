import {stringify} from 'csv-stringify/sync';
import {slotLabel, visitsOf} from '../../model/stops.js';
import type {Solution} from '../../model/timetable.js';

/** A row for each stop: the train's first and last slot in the station, and the clock where the scenario has one. */
export function stopTimesCsv({scenario, timetable}: Solution): string {
	const clock = scenario.startTime ? ['arrival_time', 'departure_time'] : [];
	const rows = timetable.trains.flatMap(train =>
		visitsOf(scenario, train)
			.filter(({passes}) => !passes)
			.map(({station, first, last}) => {
				const times = scenario.startTime ? [slotLabel(scenario, first), slotLabel(scenario, last)] : [];
				return [train.name, train.type, scenario.stations[station].name, first, last, ...times];
			}),
	);
	const header = ['train', 'type', 'station', 'arrival', 'departure', ...clock];
	// A semicolon is quoted too, because in many countries a spreadsheet would start a new cell at it.
	const text = stringify([header, ...rows], {escape_formulas: true, quoted_match: /;/});
	// Without the mark Excel garbles accents; plain ASCII is left plain for scripts.
	return /[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text;
}
