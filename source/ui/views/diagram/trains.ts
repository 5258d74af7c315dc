import {remember} from '../../../common/collections.js';
import {isStation, networkOf} from '../../../model/network.js';
import {movementsOf, slotsShown, type Visit, visitIndexAt} from '../../../timetable/movements.js';
import type {Shown} from '../../state/answers.js';
import type {Span, Style} from '../../text/line.js';
import {cellsOf} from '../../text/text-cells.js';
import type {Route} from '../../timetable/routes.js';
import {slotAt} from '../ruler.js';
import {type Scene, trainName} from '../scene.js';
import {Canvas, dotsAcross, dotsDown, type Point} from './canvas.js';
import type {Frame} from './layout.js';
import {markFaults, markPassings} from './marks.js';
import {heightsByPlace, pointAt} from './points.js';

/** The strokes of those of a train's stays that are on the route and on screen. */
function strokes(visits: readonly Visit[], frame: Frame): [Point, Point][] {
	const {scenario, axis} = frame;
	const [network, heights, slots] = [networkOf(scenario), heightsByPlace(frame), slotsShown(scenario)];
	const lines: [Point, Point][] = [];
	const [left, right] = [slotAt(axis, 0) - 1, slotAt(axis, axis.width) + 1].map(slot => visitIndexAt(visits, slot));
	for (const visit of visits.slice(left, right + 1)) {
		const {place, first, last} = visit;
		for (const [from, to] of heights[place]) {
			const {start, end} = isStation(network, place) ? {start: first, end: last === slots - 1 ? slots : last} : visit;
			lines.push([pointAt(frame, start, from), pointAt(frame, end, to)]);
		}
	}
	return lines;
}

type Drawing = {readonly train: number; readonly style: Style; readonly lines: readonly [Point, Point][]};

/** Colour alone must not tell the trains apart, so each line carries its name wherever it runs alone. */
function nameTrain(canvas: Canvas, name: Span, {style, lines}: Drawing): void {
	const characters = cellsOf(name.text);
	let next = 0;
	for (const [from, to] of lines) {
		const [left, right] = [Math.max(0, from.x), Math.min(to.x, canvas.columns * dotsAcross)];
		const tries = Math.ceil((right - left) / (4 * dotsAcross));
		for (let k = 0; k < tries; k++) {
			const x = left + ((k + 0.5) * (right - left)) / tries;
			const y = from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
			const column = Math.round(x / dotsAcross - characters.length / 2);
			if (column < next || !canvas.write(column, Math.floor(y / dotsDown), characters, style, name.style)) continue;
			next = column + Math.max(30, canvas.columns / 3);
		}
	}
}

function drawTrains(scene: Scene, frame: Frame, canvas: Canvas, showsRails: boolean): void {
	const selected = scene.state.cursor.train;
	const drawings = movementsOf(scene.shown).byTrain.map((visits, train): Drawing => {
		const style = {colour: train, bold: train === selected};
		return {train, style, lines: strokes(visits, frame)};
	});
	// Parked trains go underneath, and the selected one on top.
	const layer = ({train}: Drawing): number =>
		train === selected ? 2 : Number(movementsOf(scene.shown).byTrain[train].length > 1);
	drawings.sort((a, b) => layer(a) - layer(b));
	for (const {style, lines} of drawings) for (const [from, to] of lines) canvas.line(from, to, style);
	if (showsRails) markPassings(scene, frame, canvas);
	for (const drawing of drawings.reverse()) nameTrain(canvas, trainName(scene, drawing.train), drawing);
}

const lastDrawn = remember((_: Shown): {key?: string; route?: Route; canvas?: Canvas} => ({}));

/** The trains' lines, with their names and marks. Most keys move only the cursor, so the last picture is kept. */
export function trainCanvas(scene: Scene, frame: Frame, rows: number, showsRails: boolean, ascii: boolean): Canvas {
	const {scale, offset, width} = frame.axis;
	const key = [scale, offset, width, rows, showsRails, ascii, scene.state.cursor.train].join();
	const last = lastDrawn(scene.shown);
	if (last.canvas && last.key === key && last.route === frame.route) return last.canvas;
	const canvas = new Canvas(width, rows, ascii);
	drawTrains(scene, frame, canvas, showsRails);
	markFaults(scene, frame, canvas);
	Object.assign(last, {key, route: frame.route, canvas});
	return canvas;
}
