import {isStation, networkOf, type Place} from '../../../model/network.js';
import {periodOf} from '../../../model/windows.js';
import {brokenByPlace, missedFrom} from '../../../passengers/faults.js';
import {liveryOf} from '../../../timetable/liveries.js';
import {movementsOf, slotsShown, type Visit, visitIndexAt} from '../../../timetable/movements.js';
import {passingsOf} from '../../../timetable/passings.js';
import {keepLast} from '../../state/cursor.js';
import {bad, bold, cellsOf} from '../../text/spans.js';
import {Canvas, dotsAcross, dotsDown, type Pen} from '../canvas.js';
import type {Point} from '../points.js';
import {slotAt} from '../ruler.js';
import {type Scene, trainName} from '../scene.js';
import {passingSign} from '../signs.js';
import {type Frame, heightsByPlace, pointAt} from './layout.js';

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
export function trainCanvas(scene: Scene, frame: Frame, rows: number, showsRails: boolean): Canvas {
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
