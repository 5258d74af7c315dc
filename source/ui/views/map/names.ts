import {accent, bad, clip, faint, graphemes, plain, type Span, span, widthOf} from '../../text/line.js';
import {endsOf} from '../../timetable/tracks.js';
import {stationKind} from '../places.js';
import type {Point} from './layout/points.js';
import {cursorStyle, type Drawing, stationsInSight} from './network.js';
import type {MapTarget, Mark, Sheet} from './sheet.js';

const longestName = 24;

/** A name with no room is cut to this, if that gives it room. */
const shortName = 10;

const cellsFrom = ({x, y}: Point, count: number): Point[] => Array.from({length: count}, (_, k) => ({x: x + k, y}));

/** Whether the cells are on the sheet and empty, with a space between them and anything but track. */
function isFree(sheet: Sheet, {x, y}: Point, width: number): boolean {
	if (!sheet.shows({x: x - 1, y}) || !sheet.shows({x: x + width - 1, y})) return false;
	for (let k = 0; k < width; k++) if (sheet.at({x: x + k, y})) return false;
	const isName = (k: number): boolean => sheet.at({x: x + k, y})?.kind === 'name';
	return !(sheet.at({x: x - 1, y}) || sheet.at({x: x + width, y}) || isName(-2) || isName(width + 1));
}

function write(sheet: Sheet, start: Point, {text, style}: Span, target: MapTarget): void {
	const whole = /^[ -~]*$/.test(text);
	// A wide character takes a second cell, which stays empty.
	const parts = whole ? [...text] : graphemes(text).flatMap(part => [part, ''].slice(0, widthOf(part)));
	for (const [k, cell] of cellsFrom(start, parts.length).entries())
		sheet.put(cell, {kind: 'name', text: parts[k], style, target});
}

/** Where a name may start: beside its cell, or over or under it, centred or starting or ending there. */
function startsAround(sheet: Sheet, {x, y}: Point, width: number, isGeographic: boolean): Point[] {
	// A name beside a bend or a count of platforms steps over it, but not over another station.
	const own = sheet.at({x, y})?.target?.place;
	const isPassed = (mark: Mark | undefined): boolean => mark?.kind === 'track' || mark?.target?.place === own;
	const clear = (way: number): number => {
		let cells = 1;
		while (cells <= 3 && isPassed(sheet.at({x: x + way * cells, y}))) cells++;
		return cells + 1;
	};
	const beside = [
		{x: x + clear(1), y},
		{x: x - clear(-1) - width + 1, y},
	];
	const columns = [x - Math.floor((width - 1) / 2), x, x - width + 1, x - 2, x - width + 3];
	const overOrUnder = columns.flatMap(column => [y - 1, y + 1].map(row => ({x: column, y: row})));
	const aslant = [x + 2, x - width - 1].flatMap(column => [y - 1, y + 1].map(row => ({x: column, y: row})));
	return isGeographic ? [...beside, ...overOrUnder] : [...overOrUnder, ...beside, ...aslant];
}

/** Whether it would be plain which station a name is for: no other stands beside it in its row. */
function isUnmistakable(sheet: Sheet, start: Point, width: number, station: number): boolean {
	const isOther = (x: number): boolean => {
		const mark = sheet.at({x, y: start.y});
		return mark?.kind === 'station' && mark.target?.place !== station;
	};
	return !isOther(start.x - 2) && !isOther(start.x + width + 1);
}

function nameStation(drawing: Drawing, station: number, longest: number): boolean {
	const {scenario, layout, sheet, cursor, blamed} = drawing;
	const usual = stationKind(scenario, station) === 'loop' ? faint : plain;
	const atCursor = endsOf(scenario, cursor).includes(station);
	const style = station === cursor ? cursorStyle : blamed.has(station) ? bad : atCursor ? accent : usual;
	const name = span(clip(scenario.stations[station].name, longest), style);
	const width = widthOf(name.text);
	const cell = layout.cells[station];
	const start = startsAround(sheet, cell, width, layout.isGeographic).find(
		one => isFree(sheet, one, width) && isUnmistakable(sheet, one, width, station),
	);
	if (start) write(sheet, start, name, {place: station});
	else if (station === cursor) return writeNear(sheet, cell, name, {place: station});
	return start !== undefined;
}

/** Names as many stations as there is room for, the cursor's and the termini first. */
export function nameStations(drawing: Drawing): void {
	const {layout, sheet} = drawing;
	const drawn = stationsInSight(drawing).filter(station => sheet.at(layout.cells[station])?.target?.place === station);
	const unnamed = drawn.filter(station => !nameStation(drawing, station, longestName));
	for (const station of unnamed) nameStation(drawing, station, shortName);
}

/** For a name that must show: close to its cell, in free cells if there are any, and else over plain track. */
export function writeNear(sheet: Sheet, {x, y}: Point, name: Span, target: MapTarget): boolean {
	const width = widthOf(name.text);
	const columns = [x - Math.floor((width - 1) / 2), x + 1, x - width];
	const starts = [-1, 1, 0, -2, 2].flatMap(down => columns.map(column => ({x: column, y: y + down})));
	const coversOnlyTrack = (start: Point): boolean =>
		cellsFrom(start, width).every(cell => sheet.shows(cell) && (sheet.at(cell)?.kind ?? 'track') === 'track') &&
		[start.x - 1, start.x + width].every(column => sheet.at({x: column, y: start.y})?.kind !== 'name');
	const near = starts.filter(start => Math.abs(start.y - y) < 2);
	const start = near.find(one => isFree(sheet, one, width)) ?? starts.find(coversOnlyTrack);
	if (start) write(sheet, start, name, target);
	return start !== undefined;
}
