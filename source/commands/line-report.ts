import {counted} from '../common/words.js';
import {paragraph} from '../formats/text/wrap.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import type {Model} from '../model/model.js';
import type {Solution} from '../model/positions.js';
import {type Direction, type Line, type Span, type Trip, visitAt} from '../timetable/line.js';
import {
	intervalInWords,
	lineInWords,
	lineName,
	patternInWords,
	skippedIn,
	terminiOf,
	trainsInWords,
} from '../timetable/line-words.js';
import {linesOf} from '../timetable/lines.js';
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

export function lineJson(model: Model, line: Line): object {
	const {railway, clock} = model;
	const nameOf = (station: number): string => railway.stations[station].name;
	const spanJson = (span?: Span): object | null =>
		span ? {least: toMinutes(clock, span.least), most: toMinutes(clock, span.most)} : null;
	const tripJson = ({way}: Direction, trip: Trip): object => ({
		train: trip.train.name,
		departure: visitAt(trip, 0)?.last ?? null,
		arrival: visitAt(trip, way.length - 1)?.first ?? null,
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
			trips: direction.trips.map(trip => tripJson(direction, trip)),
		};
	};
	return {
		number: line.number,
		name: lineName(model, line),
		type: line.type,
		interval: spanJson(line.interval),
		trains: fourDecimals(line.trains),
		roundTrip: line.roundTrip === undefined ? null : fourDecimals(toMinutes(clock, line.roundTrip)),
		sharesWith: line.sharesWith,
		directions: line.directions.map(directionJson),
	};
}
