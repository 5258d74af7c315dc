import {toMinutes} from '../../model/clock.js';
import {modelOf, slotLabel} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import {directionName, tripName} from '../../timetable/line-words.js';
import {callAt, columnsShown, type Direction} from '../../timetable/lines.js';
import type {Column} from '../../timetable/patterns.js';
import type {Call} from '../../timetable/timetable.js';
import {escaped} from './svg-shapes.js';

/** As many as fit beside the stations' names on A4 landscape, and on Letter. */
const tripsAcross = {minutes: 18, seconds: 12};

/** Minutes. A station where a train stands this long gets a row for arrivals too. */
const longStop = 3;

type Row = {readonly waypoint: number; readonly shows: 'arr' | 'dep'; readonly isLabelled: boolean};

/** The time on the clock, or without a start time the minutes from the start. */
const timeOf = (scenario: Scenario, slot: number): string =>
	scenario.startTime ? slotLabel(scenario, slot) : String(toMinutes(modelOf(scenario).clock, slot));

function rowsOf(scenario: Scenario, {way}: Direction, columns: readonly Column[]): Row[] {
	const {railway, clock} = modelOf(scenario);
	const listed = [...way.keys()].filter(waypoint => railway.passengers[way[waypoint].station]);
	const isLong = (call?: Call): boolean =>
		call !== undefined && toMinutes(clock, call.departure - call.arrival) >= longStop;
	return listed.flatMap((waypoint, k): Row[] => {
		const [arrival, departure] = (['arr', 'dep'] as const).map(shows => ({waypoint, shows, isLabelled: true}));
		if (k === listed.length - 1) return [arrival];
		if (k === 0) return [departure];
		return columns.some(column => isLong(callAt(column, waypoint)))
			? [arrival, departure]
			: [{...departure, isLabelled: false}];
	});
}

function cellOf(scenario: Scenario, column: Column, {waypoint, shows, isLabelled}: Row): string {
	const {clock} = modelOf(scenario);
	const call = callAt(column, waypoint);
	if (!call) return '';
	if (call.passes) return '|';
	// A train that stands at an edge of the horizon is not seen to come, or to leave.
	const [isSeenToCome, isSeenToLeave] = [call.arrival > 0, call.departure < clock.slots - 1].map(
		seen => seen || clock.repeats,
	);
	if (shows === 'arr') return isSeenToCome ? timeOf(scenario, call.arrival) : '';
	if (isSeenToLeave) return timeOf(scenario, call.departure);
	return isLabelled ? '' : timeOf(scenario, call.arrival);
}

/** The trips that take somebody somewhere. */
function passengerColumns(scenario: Scenario, direction: Direction): Column[] {
	const callCount = (column: Column): number =>
		direction.way.filter(({calls}, waypoint) => calls && callAt(column, waypoint)).length;
	return columnsShown(modelOf(scenario).clock, direction).filter(column => callCount(column) >= 2);
}

/** The operator's names for the trips, and the signs that they carry. A sign that all share is given once. */
function* identityRows(columns: readonly Column[]): Generator<string> {
	const row = (title: string, cells: string): string =>
		`<tr><th scope="row">${title}</th><td class="shows"></td>${cells}</tr>\n`;
	const cellsOf = (texts: readonly string[]): string =>
		texts.map(text => `<td class="sign">${escaped(text)}</td>`).join('');
	const [names, signs] = [columns.map(({trip}) => tripName(trip) ?? ''), columns.map(({trip}) => trip.headsign ?? '')];
	if (names.some(Boolean)) yield row('Trip', cellsOf(names));
	if (new Set(signs).size > 1) yield row('Sign', cellsOf(signs));
	else if (signs[0]) yield row('Sign', `<td class="sign" colspan="${signs.length}">${escaped(signs[0])}</td>`);
}

/** One direction's timetable, stations down and trips across, in as many tables as it takes for each to fit a page. */
export function* directionTables(scenario: Scenario, direction: Direction, lineNumber: number): Generator<string> {
	const model = modelOf(scenario);
	const trips = passengerColumns(scenario, direction);
	const rows = rowsOf(scenario, direction, trips);
	const tables = Math.ceil(trips.length / tripsAcross[model.clock.slotSeconds === 60 ? 'minutes' : 'seconds']);
	const across = Math.ceil(trips.length / tables);
	for (let table = 0; table < tables; table++) {
		const columns = trips.slice(table * across, (table + 1) * across);
		const part = tables > 1 ? ` <small>(${table + 1} of ${tables})</small>` : '';
		yield `<div class="sheet"><table class="times">\n<caption>Line ${lineNumber}: ${escaped(directionName(model, direction))}${part}</caption>\n`;
		yield* identityRows(columns);
		for (const row of rows) {
			const {name, size} = scenario.stations[direction.way[row.waypoint].station];
			const cells = columns.map(column => `<td>${cellOf(scenario, column, row)}</td>`).join('');
			yield `<tr class="${size}"><th scope="row">${escaped(name)}</th><td class="shows">${row.isLabelled ? row.shows : ''}</td>${cells}</tr>\n`;
		}
		yield '</table></div>\n';
	}
}
