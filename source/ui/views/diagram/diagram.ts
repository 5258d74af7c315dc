import {corridorName, corridorsOf} from '../../../model/corridors.js';
import {isStation, networkOf, type Place} from '../../../model/network.js';
import {endsOf, isDoubleTrack, stationKind, stationOf, tracksBetween} from '../../../model/places.js';
import {periodOf} from '../../../model/windows.js';
import {brokenByPlace, missedFrom} from '../../../passengers/faults.js';
import {linesAlong, liveryOf} from '../../../timetable/liveries.js';
import {movementsOf, slotsShown, type Visit, visitIndexAt} from '../../../timetable/movements.js';
import {passingsOf} from '../../../timetable/passings.js';
import {keepLast, moveTo} from '../../state/cursor.js';
import {fitRows} from '../../text/rows.js';
import {cellsOf, clickable, fit, type Span, type Spans, span} from '../../text/spans.js';
import {accent, bad, bold, faint, good, plain} from '../../text/styles.js';
import {Canvas, dotsAcross, dotsDown, type Pen} from '../canvas.js';
import {describeCursor, detailRows} from '../detail.js';
import {builtSign, passingSign, stationSigns, trackSigns} from '../legends.js';
import type {Point} from '../points.js';
import {bordersOn, columnOf, leastRuled, rulerRows, slotAt} from '../ruler.js';
import {liveryKey, type Scene, stationName, trainName, worksOf} from '../scene.js';
import {type DiagramLayout, diagramLayout, type Frame, heightsByPlace, pointAt, stationHeights} from './layout.js';

export function drawDiagram(scene: Scene): Spans[] {
	const {shown, state, size, scroll} = scene;
	const {scenario} = shown;
	const layout = diagramLayout(scenario, state, size.columns);
	const {corridor, showsRails, labelWidth, width, zoom} = layout;
	const total = Math.ceil(slotsShown(scenario) / zoom - 1e-6);
	const offset = scroll(`diagram ${zoom}`, Math.floor(state.cursor.slot / zoom), width, total);
	const axis = {scale: zoom, offset, width, inset: 0};
	const others = corridorsOf(scenario).length > 1;
	const key = liveryKey(scene, linesAlong(shown, corridor));
	const rows = Math.max(1, size.rows - 2 - key.length - detailRows - Number(others));
	const frame = {scenario, corridor, heights: stationHeights(scenario, corridor, rows), axis};
	const canvas = trainCanvas(scene, frame, rows, showsRails);

	const now = columnOf(axis, state.cursor.slot);
	const named = rowStations(scene, frame);
	const isRuled = (periodOf(scenario) ?? 0) / zoom >= leastRuled;
	const periods = isRuled ? bordersOn(scenario, axis).periods : undefined;
	const body = Array.from({length: rows}, (_, row): Spans => {
		const station = named[row];
		const guided =
			station === stationOf(scenario, state.cursor.place) || (station !== undefined && rows >= 2 * corridor.length);
		const cells = Array.from({length: width}, (__, x): Span => {
			const guide = periods?.has(x) ? '┊' : guided && (x + offset) % 2 === 0 ? '·' : ' ';
			return canvas.at(x, row) ?? (x === now ? {text: '│', style: accent} : {text: guide, style: faint});
		});
		// Between two stations, a click means the one above.
		const place = named.slice(0, row + 1).findLast(one => one !== undefined) ?? corridor[0];
		const onCell = (column: number): void => {
			const train = canvas.at(column, row)?.style.train;
			moveTo(scene.session, {place, slot: slotAt(axis, column), ...(train !== undefined && {train})});
		};
		return [
			...clickable(rowLabel(scene, layout, frame, row, station), () => moveTo(scene.session, {place})),
			...clickable(cells, onCell),
		];
	});
	const ruler = rulerRows(scene, axis, showsRails ? railsLegend(scene) : ['', ''], labelWidth);
	// A column may hold several slots, and the mark in it any of them.
	const detail = describeCursor(scene, state.cursor.slot, state.cursor.slot, Math.ceil(zoom) - 1);
	const title = others ? [[span(' Route ', faint), span(corridorName(scenario, corridor), bold)]] : [];
	return [...title, ...ruler, ...body, ...key, ...fitRows(detail, detailRows)];
}

const rowAt = (height: number): number => Math.floor(height / dotsDown);

/** The station that names each row, where several share it. */
function rowStations(scene: Scene, {corridor, heights}: Frame): (number | undefined)[] {
	const {shown, state} = scene;
	const {scenario} = shown;
	const passingPlaces = new Set(passingsOf(shown).map(({place}) => place));
	const besideWorks = worksOf(scene).flatMap(place => endsOf(scenario, place));
	const claims = [
		(station: number): boolean => station === stationOf(scenario, state.cursor.place),
		(station: number): boolean => besideWorks.includes(station),
		(station: number): boolean => station === corridor[0] || station === corridor.at(-1),
		(station: number): boolean => passingPlaces.has(station),
		(station: number): boolean => stationKind(scenario, station) === 'big',
		(station: number): boolean => stationKind(scenario, station) === 'small',
	];
	// Each claim outweighs all those after it.
	const weight = (station: number): number => claims.reduce((sum, holds) => 2 * sum + Number(holds(station)), 0);
	const named: (number | undefined)[] = [];
	for (const [k, station] of corridor.entries()) {
		const other = named[rowAt(heights[k])];
		if (other === undefined || weight(station) > weight(other)) named[rowAt(heights[k])] = station;
	}
	return named;
}

/** The stations in a row and the tracks that cross its middle. A track too short for that goes by its own middle. */
function placesInRow({shown: {scenario}}: Scene, {corridor, heights}: Frame, row: number): Place[] {
	const middle = (row + 0.5) * dotsDown;
	const tracks = corridor.slice(1).flatMap((next, k) => {
		const [top, bottom] = [heights[k], heights[k + 1]];
		const crosses = (top <= middle && middle <= bottom) || rowAt((top + bottom) / 2) === row;
		return crosses ? tracksBetween(scenario, corridor[k], next) : [];
	});
	return [...corridor.filter((_, k) => rowAt(heights[k]) === row), ...tracks];
}

/** Whether the row has double track, and whether anything was built there. */
function railsInRow(scene: Scene, frame: Frame, row: number): Spans {
	const places = placesInRow(scene, frame, row);
	const double = places.some(place => isDoubleTrack(scene.shown.scenario, place));
	const built = places.some(place => worksOf(scene).includes(place));
	return [span(double ? trackSigns.double : trackSigns.single), span(built ? builtSign : ' ', good)];
}

function rowLabel(scene: Scene, layout: DiagramLayout, frame: Frame, row: number, station?: number): Spans {
	const {scenario} = scene.shown;
	const here = station === stationOf(scenario, scene.state.cursor.place);
	const name = station === undefined ? '' : stationName(scene, station);
	const kind = station === undefined ? undefined : stationKind(scenario, station);
	const style = here ? accent : kind === 'big' ? bold : kind ? plain : faint;
	const start = `${here ? '▸' : ' '}${fit(name, layout.nameWidth, 'right')}`;
	if (!layout.showsRails) return [span(`${start} ${kind ? stationSigns[kind] : '│'} `, style)];
	return [span(`${start} ${kind ? stationSigns[kind] : ' '}`, style), ...railsInRow(scene, frame, row)];
}

/** For the corner beside the ruler. */
const railsLegend = (scene: Scene): [string, string] => [
	` ${trackSigns.single} single ${trackSigns.double} double`,
	` ${passingSign} pass ${stationSigns.loop} loop${worksOf(scene).length > 0 ? ` ${builtSign} new` : ''}`,
];

type Stroke = {readonly from: Point; readonly to: Point; readonly visit: Visit};

/** The strokes of those of a train's stays that are on the corridor and on screen. */
function strokesOf(visits: readonly Visit[], frame: Frame): Stroke[] {
	const {scenario, axis} = frame;
	const [network, heights, slots] = [networkOf(scenario), heightsByPlace(frame), slotsShown(scenario)];
	const strokes: Stroke[] = [];
	const [left, right] = [slotAt(axis, 0) - 1, slotAt(axis, axis.width) + 1].map(slot => visitIndexAt(visits, slot));
	for (const visit of visits.slice(left, right + 1)) {
		const {place, first, last} = visit;
		for (const [from, to] of heights[place]) {
			const {start, end} = isStation(network, place) ? {start: first, end: last === slots - 1 ? slots : last} : visit;
			strokes.push({from: pointAt(frame, start, from), to: pointAt(frame, end, to), visit});
		}
	}
	return strokes;
}

/** Colour alone must not tell the trains apart, so each line carries its name wherever it runs alone. */
function nameTrain(scene: Scene, canvas: Canvas, strokes: readonly Stroke[]): void {
	let next = 0;
	for (const {from, to, visit} of strokes) {
		const {text, style} = trainName(scene, visit.train, visit.first);
		const [characters, pen] = [cellsOf(text), {...style, train: visit.train}];
		const [left, right] = [Math.max(0, from.x), Math.min(to.x, canvas.columns * dotsAcross)];
		const tries = Math.ceil((right - left) / (4 * dotsAcross));
		for (let k = 0; k < tries; k++) {
			const x = left + ((k + 0.5) * (right - left)) / tries;
			const y = from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
			const column = Math.round(x / dotsAcross - characters.length / 2);
			if (column < next || !canvas.write(column, Math.floor(y / dotsDown), characters, pen)) continue;
			next = column + Math.max(30, canvas.columns / 3);
		}
	}
}

function drawTrains(scene: Scene, frame: Frame, canvas: Canvas, showsRails: boolean): void {
	const selected = scene.state.cursor.train;
	const {byTrain} = movementsOf(scene.shown);
	// Parked trains go underneath, and the selected one on top.
	const layer = ([{train}, moved]: readonly Visit[]): number => (train === selected ? 2 : Number(moved !== undefined));
	const trains = byTrain.toSorted((a, b) => layer(a) - layer(b)).map(visits => strokesOf(visits, frame));
	for (const strokes of trains) {
		let pen: Pen | undefined;
		for (const {from, to, visit} of strokes) {
			const colour = liveryOf(scene.shown, visit);
			if (!pen || pen.colour !== colour) pen = {colour, bold: visit.train === selected, train: visit.train};
			canvas.line(from, to, pen);
		}
	}
	if (showsRails) markPassings(scene, frame, canvas);
	for (const strokes of trains.reverse()) nameTrain(scene, canvas, strokes);
}

const lastDrawn = keepLast<Canvas>();

/** The trains' lines, with their names and marks. Most keys move only the cursor, so the last picture is kept. */
function trainCanvas(scene: Scene, frame: Frame, rows: number, showsRails: boolean): Canvas {
	const {shown, state, ascii} = scene;
	const {scale, offset, width} = frame.axis;
	return lastDrawn(shown, [scale, offset, width, rows, showsRails, ascii, state.cursor.train, frame.corridor], () => {
		const canvas = new Canvas(width, rows, ascii);
		drawTrains(scene, frame, canvas, showsRails);
		markFaults(scene, frame, canvas);
		return canvas;
	});
}

function markPassings(scene: Scene, frame: Frame, canvas: Canvas): void {
	for (const {place, first, along} of passingsOf(scene.shown)) {
		for (const [from, to] of heightsByPlace(frame)[place])
			canvas.mark(pointAt(frame, first, from + along * (to - from)), passingSign, bold);
	}
}

/** Operating faults where they happen, and missed windows at their origin, where they begin. */
function markFaults(scene: Scene, frame: Frame, canvas: Canvas): void {
	const {shown} = scene;
	if (!shown.broken) return;
	const end = slotsShown(shown.scenario);
	const period = periodOf(shown.scenario) ?? end;
	const pointsOf = (place: Place, slot: number): Point[] =>
		heightsByPlace(frame)[place].flatMap(([from, to]) =>
			Array.from({length: Math.ceil((end - (slot % period)) / period)}, (_, k) =>
				pointAt(frame, (slot % period) + k * period, (from + to) / 2),
			),
		);
	for (const [place, faults] of brokenByPlace(shown).entries())
		for (const point of faults.flatMap(({slot = 0}) => pointsOf(place, slot))) canvas.mark(point, '✗', bad);
	for (const station of frame.corridor)
		for (const slot of new Set(missedFrom(shown)[station].map(({first}) => first)))
			for (const point of pointsOf(station, slot)) canvas.mark(point, '✗', bad);
}
