import {counted} from '../common/words.js';
import {paragraph} from '../formats/text/wrap.js';
import {fourDecimals} from '../library/json.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {publishedRun, routeName} from '../timetable/identity.js';
import {lineInWords, lineName, skippedIn} from '../timetable/line-words.js';
import {callAt, type Direction, type Line, linesOf, type Span} from '../timetable/lines.js';
import {type Column, terminiOf} from '../timetable/patterns.js';
import {countInUse, type Solution} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import type {Report} from './output.js';
import {timetableAtHand} from './timetable-at-hand.js';
import {lineEntry} from './timetable-text.js';

function lineJson({scenario, timetable}: Solution, line: Line): object {
	const model = modelOf(scenario);
	const {railway, clock} = model;
	const nameOf = (station: number): string => railway.stations[station].name;
	const spanJson = (span?: Span): object | null =>
		span ? {least: toMinutes(clock, span.least), most: toMinutes(clock, span.most)} : null;
	const tripJson = ({way}: Direction, column: Column): object => ({
		train: timetable.blocks[column.train].name,
		id: publishedRun(column.trip)?.id,
		name: publishedRun(column.trip)?.name,
		headsign: column.trip.headsign,
		departure: callAt(column, 0)?.departure ?? null,
		arrival: callAt(column, way.length - 1)?.arrival ?? null,
	});
	const directionJson = (direction: Direction): object => {
		const [from, to] = terminiOf(direction).map(nameOf);
		return {
			from,
			to,
			calls: direction.way.filter(({calls}) => calls).map(({station}) => nameOf(station)),
			runsThrough: skippedIn(model, direction).map(nameOf),
			interval: spanJson(direction.interval),
			runningTime: spanJson(direction.runningTime),
			turn: spanJson(direction.turn),
			trips: direction.columns.map(column => tripJson(direction, column)),
		};
	};
	return {
		number: line.number,
		name: lineName(model, line),
		route: line.route && {id: line.route.id, name: routeName(line.route), colour: line.route.colour},
		type: line.type,
		interval: spanJson(line.interval),
		trains: fourDecimals(line.trains),
		roundTrip: line.roundTrip === undefined ? null : fourDecimals(toMinutes(clock, line.roundTrip)),
		sharesWith: line.sharesWith,
		directions: line.directions.map(directionJson),
	};
}

export async function lines(invocation: Invocation): Promise<Report> {
	const loaded = openFile(invocation);
	const timetable = await timetableAtHand(invocation, loaded);
	if ('status' in timetable) return timetable;
	const model = modelOf(loaded.scenario);
	const solution = {scenario: loaded.scenario, timetable};
	const [found, inUse] = [linesOf(solution), countInUse(timetable)];
	const details = (line: Line): string[] => [
		...lineEntry(line, lineName(model, line)),
		...paragraph(lineInWords(model, line).join(' '), '     '),
	];
	return {
		status: 'done',
		json: () => ({status: 'done', trainsInUse: inUse, lines: found.map(line => lineJson(solution, line))}),
		lines: () => [
			`${counted(found.length, 'line')}, with ${inUse} of ${counted(timetable.blocks.length, 'train')} in use.`,
			...found.flatMap(line => ['', ...details(line)]),
		],
	};
}
