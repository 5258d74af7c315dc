import {networkOf, trackAt} from '../../../model/network.js';
import {
	accent,
	bold,
	faint,
	fitLine,
	fitRows,
	graphemes,
	type Line,
	type Span,
	type Style,
	span,
	widthOf,
} from '../../text/line.js';
import {periodOf, slotsShown} from '../../timetable/horizon.js';
import {stationOf} from '../../timetable/line-order.js';
import {routeName, routesOf} from '../../timetable/routes.js';
import {runInterval, type Visit, visitsDuring, workingsOf} from '../../timetable/workings.js';
import {detailLines, detailRows} from '../detail.js';
import {bordersOn, columnOf, leastRuled, rulerLines, slotAt} from '../ruler.js';
import {type Scene, trainName} from '../scene.js';
import {Canvas, dotsAcross, dotsDown, type Point} from './canvas.js';
import {railsLegend, rowLabel, rowStations} from './labels.js';
import {diagramLayout, type Frame, stationHeights} from './layout.js';
import {markFaults, markPassings} from './marks.js';
import {heightsOf, pointAt} from './points.js';

/** The strokes of one stay, if it is on the route. */
function strokes(scene: Scene, visit: Visit, frame: Frame): [Point, Point][] {
	const {scenario} = scene.shown;
	const standing = {start: visit.first, end: visit.last === slotsShown(scenario) - 1 ? visit.last + 1 : visit.last};
	const {start, end} = trackAt(networkOf(scenario), visit.place) ? runInterval(scene.shown, visit) : standing;
	return heightsOf(scene, visit.place, frame).map(([from, to]) => [
		pointAt(frame, start, from),
		pointAt(frame, end, to),
	]);
}

type Drawing = {readonly train: number; readonly style: Style; readonly lines: readonly [Point, Point][]};

/** Colour alone must not tell the trains apart, so each line carries its name wherever it runs alone. */
function nameTrain(canvas: Canvas, name: Span, {style, lines}: Drawing): void {
	const characters = graphemes(name.text).flatMap(part => (widthOf(part) > 1 ? [part, ''] : [part]));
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
	const {axis} = frame;
	const selected = scene.state.cursor.train;
	const drawings = workingsOf(scene.shown).byTrain.map((visits, train): Drawing => {
		const visible = visitsDuring(visits, slotAt(axis, 0) - 1, slotAt(axis, axis.width) + 1);
		const style = {colour: train, bold: train === selected};
		return {train, style, lines: visible.flatMap(visit => strokes(scene, visit, frame))};
	});
	// Parked trains go underneath, and the selected one on top.
	const layer = ({train}: Drawing): number =>
		train === selected ? 2 : Number(workingsOf(scene.shown).byTrain[train].length > 1);
	drawings.sort((a, b) => layer(a) - layer(b));
	for (const {style, lines} of drawings) for (const [from, to] of lines) canvas.line(from, to, style);
	if (showsRails) markPassings(scene, frame, canvas);
	for (const drawing of drawings.reverse()) nameTrain(canvas, trainName(scene, drawing.train), drawing);
}

export function diagramLines(scene: Scene, ascii: boolean): Line[] {
	const {shown, state, size, scroll} = scene;
	const {scenario} = shown;
	const layout = diagramLayout(scenario, state, size.columns);
	const {route, showsRails, labelWidth, width, zoom} = layout;
	const total = Math.ceil(slotsShown(scenario) / zoom - 1e-6);
	const offset = scroll(`diagram ${zoom}`, Math.floor(state.cursor.slot / zoom), width, total);
	const axis = {scale: zoom, offset, width, inset: 0};
	const others = routesOf(scenario).length > 1;
	const rows = Math.max(1, size.rows - 2 - detailRows - Number(others));
	const frame = {route, heights: stationHeights(scenario, route, rows), axis};
	const canvas = new Canvas(width, rows, ascii);
	drawTrains(scene, frame, canvas, showsRails);
	markFaults(scene, frame, canvas);

	const now = columnOf(axis, state.cursor.slot);
	const named = rowStations(scene, frame);
	const isRuled = (periodOf(scenario) ?? 0) / zoom >= leastRuled;
	const periods = isRuled ? bordersOn(scenario, axis).periods : undefined;
	const body = Array.from({length: rows}, (_, row): Line => {
		const station = named[row];
		const guided =
			station === stationOf(scenario, state.cursor.place) || (station !== undefined && rows >= 2 * route.length);
		const cells = Array.from({length: width}, (__, x): Span => {
			const guide = periods?.has(x) ? '┊' : guided && (x + offset) % 2 === 0 ? '·' : ' ';
			return canvas.at(x, row) ?? (x === now ? {text: '│', style: accent} : {text: guide, style: faint});
		});
		return [...rowLabel(scene, layout, frame, row, station), ...cells];
	});
	const legend = showsRails ? railsLegend(scene) : ['', ''];
	const ruler = rulerLines(scene, axis).map((line, k) => [
		...fitLine([span(legend[k], faint)], labelWidth - 1),
		...line,
	]);
	// A column may hold several slots, and the mark in it any of them.
	const detail = detailLines(scene, state.cursor.slot, state.cursor.slot, Math.ceil(zoom) - 1);
	const title = others ? [[span(' Route ', faint), span(routeName(scenario, route), bold)]] : [];
	return [...title, ...ruler, ...body, ...fitRows(detail, detailRows)];
}
