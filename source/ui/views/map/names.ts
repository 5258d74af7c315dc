import {accent, bad, clip, faint, plain, type Span, span, widthOf} from '../../text/line.js';
import {endsOf} from '../../timetable/tracks.js';
import {stationKind} from '../places.js';
import type {Point} from './layout/points.js';
import {mapSigns} from './legend.js';
import {cursorStyle, type Drawing, stationsInSight} from './network.js';
import {seatNear, seatsFor} from './seats.js';
import type {MapTarget, Sheet} from './sheet.js';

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
