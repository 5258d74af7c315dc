import {counted} from '../common/words.js';
import {paragraph} from '../formats/text/wrap.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import type {Model} from '../model/model.js';
import {publishedRun, routeName} from '../timetable/identity.js';
import {
	intervalInWords,
	lineInWords,
	lineName,
	patternInWords,
	skippedIn,
	trainsInWords,
} from '../timetable/line-words.js';
import {callAt, type Direction, type Line, linesOf, type Span} from '../timetable/lines.js';
import {type Column, terminiOf} from '../timetable/patterns.js';
import type {Solution, Trip} from '../timetable/timetable.js';
import {fourDecimals} from './journey-time-report.js';

/** Above a timetable; "railsat lines" has them all. */
const mostListed = 12;

const entry = ({number}: Line, text: string): string[] => paragraph(text, `${String(number).padStart(3)}. `);

/** A sentence a line. */
export function lineSummaries(solution: Solution): string[] {
	const model = modelOf(solution.scenario);
	const lines = linesOf(solution);
	if (lines.length === 0) return [];
	const summary = (line: Line): string =>
		`${lineName(model, line)}: ${[intervalInWords, trainsInWords, patternInWords].map(words => words(model, line)).join(', ')}`;
	return [
		`${counted(lines.length, 'line')}:`,
		...lines.slice(0, mostListed).flatMap(line => entry(line, summary(line))),
		...(lines.length > mostListed
			? [`     and ${lines.length - mostListed} more; "railsat lines" lists them all`]
			: []),
	];
}

export const lineDetails = (model: Model, line: Line): string[] => [
	...entry(line, lineName(model, line)),
	...paragraph(lineInWords(model, line).join(' '), '     '),
];

const publishedRunJson = (trip: Trip): object => ({
	id: publishedRun(trip)?.id,
	name: publishedRun(trip)?.name,
	headsign: trip.headsign,
});

export function lineJson({scenario, timetable}: Solution, line: Line): object {
	const model = modelOf(scenario);
	const {railway, clock} = model;
	const nameOf = (station: number): string => railway.stations[station].name;
	const spanJson = (span?: Span): object | null =>
		span ? {least: toMinutes(clock, span.least), most: toMinutes(clock, span.most)} : null;
	const tripJson = ({way}: Direction, column: Column): object => ({
		train: timetable.blocks[column.train].name,
		...publishedRunJson(column.trip),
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
