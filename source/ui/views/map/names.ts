import {numbersFrom} from '../../../common/collections.js';
import {endsOf, stationKind} from '../../../model/places.js';
import {clip, type Span, span, widthOf} from '../../text/spans.js';
import {accent, bad, faint, plain} from '../../text/styles.js';
import {mapSigns} from '../legends.js';
import type {Point} from '../points.js';
import {cursorStyle, type Drawing, type MapTarget, type Mark, type Sheet, stationsInSight} from './network.js';

/** Columns. A name with no room is cut to the next of these. */
const nameLengths = [32, 16, 11];

function nameOf({scenario, cursor, blamed}: Drawing, station: number, length: number): Span {
	const usual = stationKind(scenario, station) === 'loop' ? faint : plain;
	const isNearCursor = endsOf(scenario, cursor).includes(station);
	const style = station === cursor ? cursorStyle : blamed.has(station) ? bad : isNearCursor ? accent : usual;
	const sign = blamed.has(station) ? `${mapSigns.blamed} ` : '';
	return span(clip(sign + scenario.stations[station].name, length), style);
}

function nameStation(drawing: Drawing, station: number, length: number): boolean {
	const {sheet} = drawing;
	const name = nameOf(drawing, station, length);
	const width = widthOf(name.text);
	for (const {x, y, pointer} of seatsFor(drawing, station, width)) {
		if (!sheet.isFree({x: Math.min(x, pointer?.at.x ?? x), y}, pointer ? width + 1 : width)) continue;
		sheet.write({x, y}, name, {place: station});
		if (pointer) sheet.write(pointer.at, span(pointer.text, faint), {place: station});
		return true;
	}
	return false;
}

/** Names as many stations as there is room for, the cursor's and the termini first. */
export function nameStations(drawing: Drawing): void {
	const {layout, sheet, cursor} = drawing;
	let unnamed = stationsInSight(drawing).filter(station => sheet.at(layout.cells[station])?.target?.place === station);
	if (unnamed.includes(cursor) && !nameStation(drawing, cursor, nameLengths[0]))
		nameLengths.some(length =>
			writeNear(sheet, layout.cells[cursor], nameOf(drawing, cursor, length), {place: cursor}),
		);
	unnamed = unnamed.filter(station => station !== cursor);
	const [whole, ...shorter] = nameLengths;
	unnamed = unnamed.filter(station => !nameStation(drawing, station, whole));
	const isLonger = (station: number, length: number): boolean =>
		widthOf(drawing.scenario.stations[station].name) > length;
	for (const length of shorter)
		unnamed = unnamed.filter(station => !(isLonger(station, length) && nameStation(drawing, station, length)));
	// With no name to carry the mark, the station itself does.
	for (const place of unnamed.filter(station => drawing.blamed.has(station)))
		sheet.put(layout.cells[place], {kind: 'station', text: mapSigns.blamed, style: bad, target: {place}});
}

/** For a name that must show, even if it covers some track. */
export function writeNear(sheet: Sheet, cell: Point, name: Span, target: MapTarget): boolean {
	const seat = seatNear(sheet, cell, widthOf(name.text));
	if (seat) sheet.write(seat, name, target);
	return seat !== undefined;
}

/** Where a name may start. A pointer leads from one end of it to its station, where it could be taken for another's. */
type Seat = Point & {readonly pointer?: {readonly at: Point; readonly text: string}};

function isOtherStation(sheet: Sheet, point: Point, station: number): boolean {
	const mark = sheet.at(point);
	return mark?.kind === 'station' && mark.target?.place !== station;
}

/** Left and right of the station, beyond a bend in its track or its count of platforms. */
function seatsBeside({layout, sheet}: Drawing, station: number, width: number): Seat[] {
	const {x, y} = layout.cells[station];
	const isPassed = (mark: Mark | undefined): boolean => mark?.kind === 'track' || mark?.target?.place === station;
	const clear = (way: number): number => {
		let cells = 1;
		while (cells <= 3 && isPassed(sheet.at({x: x + way * cells, y}))) cells++;
		return cells + 1;
	};
	return [x + clear(1), x - clear(-1) - width + 1]
		.filter(start => ![start - 2, start + width + 1].some(end => isOtherStation(sheet, {x: end, y}, station)))
		.map(start => ({x: start, y}));
}

/** Over or under the station, with no other station as near. */
function* seatsInRows(
	{layout, sheet}: Drawing,
	station: number,
	width: number,
	rows: readonly number[],
): Generator<Seat> {
	const {x} = layout.cells[station];
	const isOwn = (start: number, row: number): boolean => {
		for (let column = Math.min(x, start - 1); column <= Math.max(x, start + width); column++)
			for (let y = row - 1; y <= row + 1; y++) if (isOtherStation(sheet, {x: column, y}, station)) return false;
		return true;
	};
	for (const start of [x - Math.floor((width - 1) / 2), x, x - width + 1, x + 2, x - width - 1])
		for (const row of rows) if (sheet.isFree({x: start, y: row}, width) && isOwn(start, row)) yield {x: start, y: row};
}

function seatsWithPointer({layout, ascii}: Drawing, station: number, width: number, row: number): Seat[] {
	const {x, y} = layout.cells[station];
	const [over, under] = ascii ? [',,', "`'"] : ['╭╮', '╰╯'];
	const pointers = row < y ? over : under;
	return [x + 1, x - width].map((column, k) => ({x: column, y: row, pointer: {at: {x, y: row}, text: pointers[k]}}));
}

/** The better seats come first. A line diagram has its room over and under the track, and a map beside it. */
function* seatsFor(drawing: Drawing, station: number, width: number): Generator<Seat> {
	const {cells, isGeographic} = drawing.layout;
	const rows = [cells[station].y - 1, cells[station].y + 1];
	if (!isGeographic) yield* seatsInRows(drawing, station, width, rows);
	yield* seatsBeside(drawing, station, width);
	for (const row of rows) yield* seatsWithPointer(drawing, station, width, row);
}

/** Close to a cell, in empty cells if there are any, and else over track. */
function seatNear(sheet: Sheet, {x, y}: Point, width: number): Seat | undefined {
	const columns = [x - Math.floor((width - 1) / 2), x + 1, x - width, x + 2, x - width - 1];
	const startsIn = (rows: number[]): Point[] => rows.flatMap(row => columns.map(column => ({x: column, y: row})));
	const holdsOnly =
		(kind?: Mark['kind']) =>
		(start: Point): boolean =>
			numbersFrom(start.x, start.x + width - 1).every(column => {
				const cell = {x: column, y: start.y};
				return sheet.shows(cell) && (sheet.at(cell)?.kind ?? kind) === kind;
			}) && [start.x - 1, start.x + width].every(column => sheet.at({x: column, y: start.y})?.kind !== 'name');
	const near = startsIn([y - 1, y + 1, y]);
	return (
		near.find(one => sheet.isFree(one, width)) ??
		near.find(holdsOnly()) ??
		[...near, ...startsIn([y - 2, y + 2])].find(holdsOnly('track'))
	);
}
