import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {stopTimeOf} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {type Direction, type Trip, tripsShown, visitAt} from '../../timetable/line.js';
import {directionName} from '../../timetable/line-words.js';
import {slotLabel, type Visit} from '../../timetable/stops.js';
import {escaped} from './svg-shapes.js';

/** As many as fit beside the stations' names on A4 landscape, and on Letter. */
const tripsAcross = {minutes: 18, seconds: 12};

/** Minutes. A station where a train stands this long gets a row for arrivals too. */
const longStop = 3;

type Row = {readonly waypoint: number; readonly shows: 'arr' | 'dep'; readonly isLabelled: boolean};

/** The time on the clock, or without a start time the minutes from the start. */
const timeOf = (scenario: Scenario, slot: number): string =>
	scenario.startTime ? slotLabel(scenario, slot) : String(toMinutes(modelOf(scenario).clock, slot));

function rowsOf(scenario: Scenario, {way}: Direction, trips: readonly Trip[]): Row[] {
	const {railway, clock} = modelOf(scenario);
	const listed = [...way.keys()].filter(waypoint => railway.passengers[way[waypoint].station]);
	const isLong = (visit?: Visit): boolean => visit !== undefined && toMinutes(clock, stopTimeOf(visit)) >= longStop;
	return listed.flatMap((waypoint, k): Row[] => {
		const [arrival, departure] = (['arr', 'dep'] as const).map(shows => ({waypoint, shows, isLabelled: true}));
		if (k === listed.length - 1) return [arrival];
		if (k === 0) return [departure];
		return trips.some(trip => isLong(visitAt(trip, waypoint)))
			? [arrival, departure]
			: [{...departure, isLabelled: false}];
	});
}

function cellOf(scenario: Scenario, trip: Trip, {waypoint, shows, isLabelled}: Row): string {
	const {clock} = modelOf(scenario);
	const visit = visitAt(trip, waypoint);
	if (!visit) return '';
	if (visit.passes) return '|';
	// A train that stands at an edge of the horizon is not seen to come, or to leave.
	const [isSeenToCome, isSeenToLeave] = [visit.first > 0, visit.last < clock.slots - 1].map(
		seen => seen || clock.repeats,
	);
	if (shows === 'arr') return isSeenToCome ? timeOf(scenario, visit.first) : '';
	if (isSeenToLeave) return timeOf(scenario, visit.last);
	return isLabelled ? '' : timeOf(scenario, visit.first);
}

/** The trips that take somebody somewhere. */
function passengerTrips(scenario: Scenario, direction: Direction): Trip[] {
	const callCount = (trip: Trip): number =>
		direction.way.filter(({calls}, waypoint) => calls && visitAt(trip, waypoint)).length;
	return tripsShown(modelOf(scenario).clock, direction).filter(trip => callCount(trip) >= 2);
}

/** One direction's timetable, stations down and trips across, in as many tables as it takes for each to fit a page. */
export function* directionTables(scenario: Scenario, direction: Direction, lineNumber: number): Generator<string> {
	const model = modelOf(scenario);
	const trips = passengerTrips(scenario, direction);
	const rows = rowsOf(scenario, direction, trips);
	const tables = Math.ceil(trips.length / tripsAcross[model.clock.slotSeconds === 60 ? 'minutes' : 'seconds']);
	const across = Math.ceil(trips.length / tables);
	for (let table = 0; table < tables; table++) {
		const columns = trips.slice(table * across, (table + 1) * across);
		const part = tables > 1 ? ` <small>(${table + 1} of ${tables})</small>` : '';
		yield `<div class="sheet"><table class="times">\n<caption>Line ${lineNumber}: ${escaped(directionName(model, direction))}${part}</caption>\n`;
		for (const row of rows) {
			const {name, size} = scenario.stations[direction.way[row.waypoint].station];
			const cells = columns.map(trip => `<td>${cellOf(scenario, trip, row)}</td>`).join('');
			yield `<tr class="${size}"><th scope="row">${escaped(name)}</th><td class="shows">${row.isLabelled ? row.shows : ''}</td>${cells}</tr>\n`;
		}
		yield '</table></div>\n';
	}
}
