import type {Place} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {counted} from '../../../model/words.js';
import {
	bad,
	clip,
	faint,
	gap,
	type Line,
	lineWidth,
	plain,
	type Size,
	type Span,
	span,
	textOf,
	widthOf,
} from '../../text/line.js';
import {neighboursOf} from '../../timetable/line-order.js';
import type {Route} from '../../timetable/routes.js';
import {isDoubleTrack, tracksBetween, usesSingleTrack} from '../../timetable/tracks.js';
import {platformsAt, stationKind, stationSigns} from '../places.js';
import {placesAlong, positionsToDraw, routesAtFault, stretchEnds} from './stretches.js';

/** A route laid across the screen: the positions of the stations that are drawn, `step` columns apart. */
type Strip = {
	readonly scenario: Scenario;
	readonly route: Route;
	readonly faults: ReadonlySet<Place>;
	readonly drawn: readonly number[];
	readonly step: number;
};

const signs = {fault: '^', single: '─', double: '═', skipped: '┄', branch: '\\'} as const;

/** Columns from one station to the next: its sign, its platforms, and some track. */
const [leastStep, mostStep] = [3, 16];

/** On single track, trains can pass only where there are several. */
function platformSign(scenario: Scenario, station: number): string {
	const platforms = platformsAt(scenario, station);
	if (platforms < 2 || !usesSingleTrack(scenario)) return '';
	return platforms > 9 ? '+' : String(platforms);
}

/** The line itself, and the row of marks beneath it. */
function railLines({scenario, route, faults, drawn, step}: Strip): [Line, Line] {
	const [rails, marks]: Span[][] = [[gap(1)], [gap(1)]];
	const draw = (text: string, atFault: boolean, otherwise = gap(text.length)): void => {
		rails.push(span(text, atFault ? bad : plain));
		marks.push(atFault ? span(signs.fault.repeat(text.length), bad) : otherwise);
	};
	for (const [index, k] of drawn.entries()) {
		const [station, next] = [route[k], drawn.at(index + 1)];
		const sign = stationSigns[stationKind(scenario, station)] + platformSign(scenario, station);
		const branches = neighboursOf(scenario)[station].some(other => !route.includes(other));
		draw(sign, faults.has(station), span((branches ? signs.branch : '').padEnd(sign.length), faint));
		if (next === undefined) break;
		const between = placesAlong(scenario, route, k, next).filter(place => place !== station && place !== route[next]);
		const [track] = tracksBetween(scenario, station, route[k + 1]);
		const rail = next > k + 1 ? signs.skipped : isDoubleTrack(scenario, track) ? signs.double : signs.single;
		draw(
			rail.repeat(step - sign.length),
			between.some(place => faults.has(place)),
		);
	}
	return [rails, marks];
}

type Label = {readonly column: number; readonly name: Span};

const longestName = 24;

function labelRow(labels: readonly Label[]): Line {
	const line: Span[] = [];
	for (const {column, name} of labels.toSorted((a, b) => a.column - b.column))
		line.push(gap(column - lineWidth(line)), name);
	return line;
}

/** Names above the line and below it. Each starts at its station or else ends there; those at fault choose first. */
function nameLines({scenario, route, faults, drawn, step}: Strip, columns: number): [Line, Line] {
	const [above, below]: Label[][] = [[], []];
	const write = (k: number, atFault: boolean): boolean => {
		const name = span(clip(scenario.stations[route[k]].name, longestName), atFault ? bad : faint);
		const [at, width] = [1 + drawn.indexOf(k) * step, widthOf(name.text)];
		const fits = (row: Label[], column: number): boolean =>
			column >= 1 &&
			column + width <= columns &&
			row.every(other => column + width + 2 <= other.column || other.column + widthOf(other.name.text) + 2 <= column);
		const starts = at + width <= columns && !atFault ? [at] : [at, at - width + 1];
		const rows = atFault ? [above, below] : [above];
		const spot = starts.flatMap(column => rows.map(row => ({row, column}))).find(({row, column}) => fits(row, column));
		spot?.row.push({column: spot.column, name});
		return spot !== undefined;
	};
	const ends = stretchEnds(scenario, route, faults);
	const blamed = new Set([...ends, ...drawn.filter(k => faults.has(route[k]))].filter(k => drawn.includes(k)));
	// A name that ran over other stations would leave it unclear whose it is, so few get one where they are close.
	const roomy = drawn.filter(k => widthOf(scenario.stations[route[k]].name) + 2 <= step);
	for (const k of new Set([...blamed, 0, route.length - 1, ...roomy])) write(k, blamed.has(k));
	return [labelRow(above), labelRow(below)];
}

function stripLines(
	scenario: Scenario,
	route: Route,
	faults: ReadonlySet<Place>,
	columns: number,
): Record<'lines' | 'rails', Line[]> {
	// A margin on the left, and on the right the last station with its platforms.
	const width = columns - 3;
	const drawn = positionsToDraw(route, stretchEnds(scenario, route, faults), Math.floor(width / leastStep) + 1);
	const step = Math.max(leastStep, Math.min(mostStep, Math.floor(width / Math.max(1, drawn.length - 1))));
	const strip = {scenario, route, faults, drawn, step};
	const [rails, [above, below]] = [railLines(strip), nameLines(strip, columns)];
	return {lines: [above, ...rails, ...(below.length > 0 ? [below] : [])], rails};
}

/** Explains only the signs that were drawn. */
function legend(rails: readonly Line[], undrawn: number): Line {
	const drawing = rails.map(textOf).join('');
	const entries = [
		[signs.single, 'single'],
		[signs.double, 'double track'],
		[stationSigns.loop, 'loop'],
		[/\d/.exec(drawing)?.[0], 'platforms'],
		[signs.branch, 'branch'],
		[signs.skipped, 'left out'],
	].filter(([sign]) => sign !== undefined && drawing.includes(sign));
	const more = undrawn > 0 ? `, also on ${counted(undrawn, 'other route')}` : '';
	return [
		span(` ${signs.fault} at fault${more}`, {colour: 'bad'}),
		...entries.map(entry => span(`  ${entry.join(' ')}`, faint)),
	];
}

/** The line with the places at fault marked: as many routes as fit in the rows, and at least one. */
export function conflictDrawing(scenario: Scenario, places: readonly Place[], {columns, rows}: Size): Line[] {
	const faults = new Set(places);
	const routes = routesAtFault(scenario, faults);
	const strips: ReturnType<typeof stripLines>[] = [];
	for (const route of routes) {
		const strip = stripLines(scenario, route, faults, columns);
		if (strips.length > 0 && [...strips, strip].flatMap(({lines}) => lines).length >= rows) break;
		strips.push(strip);
	}
	if (strips.length === 0) return [];
	const key = legend(
		strips.flatMap(({rails}) => rails),
		routes.length - strips.length,
	);
	return [...strips.flatMap(({lines}) => lines), key];
}
