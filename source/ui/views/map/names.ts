import {accent, bad, clip, faint, plain, type Span, span, widthOf} from '../../text/line.js';
import {endsOf} from '../../timetable/tracks.js';
import {stationKind} from '../places.js';
import type {Point} from './layout/points.js';
import {mapSigns} from './legend.js';
import {cursorStyle, type Drawing, stationsInSight} from './network.js';
import type {MapTarget, Mark, Sheet} from './sheet.js';

/** Columns. A name with no room is cut to the next of these. */
const nameLengths = [32, 14, 8];

/** Where a name may start. A pointer leads from one end of it to its station, where it could be taken for another's. */
type Seat = Point & {readonly pointer?: {readonly at: Point; readonly text: string}};

const range = (first: number, last: number): number[] => Array.from({length: last - first + 1}, (_, k) => first + k);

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
function seatsOverAndUnder({layout, sheet}: Drawing, station: number, width: number): Seat[] {
	const {x, y} = layout.cells[station];
	const isOwn = (seat: Seat): boolean =>
		range(seat.x - 1, seat.x + width).every(column =>
			[-1, 0, 1].every(down => !isOtherStation(sheet, {x: column, y: seat.y + down}, station)),
		);
	return [x - Math.floor((width - 1) / 2), x, x - width + 1, x + 2, x - width - 1]
		.flatMap(column => [y - 1, y + 1].map(row => ({x: column, y: row})))
		.filter(seat => sheet.isFree(seat, width) && isOwn(seat));
}

function seatsWithPointer({layout, ascii}: Drawing, station: number, width: number): Seat[] {
	const {x, y} = layout.cells[station];
	const pointers = ascii ? ",,`'" : '╭╮╰╯';
	return [y - 1, y + 1].flatMap((row, k) =>
		[x + 1, x - width].map((column, side) => ({
			x: column,
			y: row,
			pointer: {at: {x, y: row}, text: pointers[2 * k + side]},
		})),
	);
}

function nameOf({scenario, cursor, blamed}: Drawing, station: number, length: number): Span {
	const usual = stationKind(scenario, station) === 'loop' ? faint : plain;
	const isNearCursor = endsOf(scenario, cursor).includes(station);
	const style = station === cursor ? cursorStyle : blamed.has(station) ? bad : isNearCursor ? accent : usual;
	const sign = blamed.has(station) ? `${mapSigns.blamed} ` : '';
	return span(clip(sign + scenario.stations[station].name, length), style);
}

function nameStation(drawing: Drawing, station: number, length: number): boolean {
	const {layout, sheet} = drawing;
	const name = nameOf(drawing, station, length);
	const width = widthOf(name.text);
	const hasRoom = ({x, y, pointer}: Seat): boolean =>
		pointer ? sheet.isFree({x: Math.min(x, pointer.at.x), y}, width + 1) : sheet.isFree({x, y}, width);
	const ways = layout.isGeographic
		? [seatsBeside, seatsWithPointer]
		: [seatsOverAndUnder, seatsBeside, seatsWithPointer];
	let seat: Seat | undefined;
	for (const seats of ways) seat ??= seats(drawing, station, width).find(hasRoom);
	if (!seat) return false;
	sheet.write(seat, name, {place: station});
	if (seat.pointer) sheet.write(seat.pointer.at, span(seat.pointer.text, faint), {place: station});
	return true;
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
	for (const length of nameLengths) unnamed = unnamed.filter(station => !nameStation(drawing, station, length));
	// With no name to carry the mark, the station itself does.
	for (const place of unnamed.filter(station => drawing.blamed.has(station)))
		sheet.put(layout.cells[place], {kind: 'station', text: mapSigns.blamed, style: bad, target: {place}});
}

/** For a name that must show: close to its cell, in empty cells if there are any, and else over track. */
export function writeNear(sheet: Sheet, {x, y}: Point, name: Span, target: MapTarget): boolean {
	const width = widthOf(name.text);
	const columns = [x - Math.floor((width - 1) / 2), x + 1, x - width, x + 2, x - width - 1];
	const startsIn = (rows: number[]): Point[] => rows.flatMap(row => columns.map(column => ({x: column, y: row})));
	const holdsOnly =
		(kind?: Mark['kind']) =>
		(start: Point): boolean =>
			range(start.x, start.x + width - 1).every(column => {
				const cell = {x: column, y: start.y};
				return sheet.shows(cell) && (sheet.at(cell)?.kind ?? kind) === kind;
			}) && [start.x - 1, start.x + width].every(column => sheet.at({x: column, y: start.y})?.kind !== 'name');
	const near = startsIn([y - 1, y + 1, y]);
	const start = near.find(holdsOnly()) ?? [...near, ...startsIn([y - 2, y + 2])].find(holdsOnly('track'));
	if (start) sheet.write(start, name, target);
	return start !== undefined;
}
