import {isStation, networkOf, trackAt} from '../../../model/network.js';
import {
	accent,
	bold,
	faint,
	fit,
	fitRows,
	gap,
	graphemes,
	type Line,
	plain,
	type Span,
	type Style,
	span,
	widthOf,
} from '../../text/line.js';
import {slotsShown} from '../../timetable/horizon.js';
import {stationOf} from '../../timetable/line-order.js';
import {type Route, routeName, routesOf, stepOf} from '../../timetable/routes.js';
import {type Visit, visitsDuring, workingsOf} from '../../timetable/workings.js';
import {detailLines, detailRows} from '../detail.js';
import {runningTimeOf, stationKind, stationSigns} from '../places.js';
import {type Axis, columnOf, rulerLines, slotAt} from '../ruler.js';
import {type Scene, stationName, trainName} from '../scene.js';
import {Canvas, dotsAcross, dotsDown, type Point} from './canvas.js';
import {diagramLayout, stationHeights} from './layout.js';

type Frame = {readonly route: Route; readonly heights: readonly number[]; readonly axis: Axis};

/** The strokes of one stay, if it is on the route. A run reaches from the slot of leaving to the slot of arriving. */
function strokes({shown}: Scene, {place, first, last, train}: Visit, {route, heights, axis}: Frame): [Point, Point][] {
	const network = networkOf(shown.scenario);
	const {places} = shown.timetable.trains[train];
	const point = (slot: number, y: number): Point => ({x: (slot / axis.scale - axis.offset) * dotsAcross, y});
	const track = trackAt(network, place);
	if (!track) {
		const end = last === places.length - 1 ? places.length : last;
		return route.flatMap((station, k) =>
			station === place ? [[point(first, heights[k]), point(end, heights[k])]] : [],
		);
	}
	const step = stepOf(route, track.from, track.to);
	// A shortcut between two stations of the route is drawn too, or its trains would vanish and come back.
	const along = route[step] === track.from ? [step, step + 1] : [step + 1, step];
	const [from, to] = step < 0 ? [route.indexOf(track.from), route.indexOf(track.to)] : along;
	if (from < 0 || to < 0) return [];
	const reach = (slot: number): number => (slot in places && !isStation(network, places[slot]) ? 0.5 : 1);
	let [start, end] = [first - reach(first - 1), last + reach(last + 1)];
	// Cut by the horizon, it is drawn at its normal speed.
	const run = runningTimeOf(shown.scenario, place);
	if (first === 0) start = Math.min(start, end - run - 1);
	else if (last === places.length - 1) end = Math.max(end, start + run + 1);

	return [[point(start, heights[from]), point(end, heights[to])]];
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

function drawTrains(scene: Scene, frame: Frame, canvas: Canvas): void {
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
	for (const drawing of drawings.reverse()) nameTrain(canvas, trainName(scene, drawing.train), drawing);
}

/** The station that names each row: the cursor's, an end or a big one, where several share it. */
function rowStations({shown: {scenario}, state}: Scene, {route, heights}: Frame): (number | undefined)[] {
	const weight = (station: number): number =>
		4 * Number(station === stationOf(scenario, state.cursor.place)) +
		2 * Number(station === route[0] || station === route.at(-1)) +
		Number(stationKind(scenario, station) === 'big');
	const named: (number | undefined)[] = [];
	for (const [k, station] of route.entries()) {
		const row = Math.floor(heights[k] / dotsDown);
		const other = named[row];
		if (other === undefined || weight(station) > weight(other)) named[row] = station;
	}
	return named;
}

export function diagramLines(scene: Scene, ascii: boolean): Line[] {
	const {shown, state, size, scroll} = scene;
	const {scenario} = shown;
	const {route, nameWidth, labelWidth, width, zoom} = diagramLayout(scenario, state, size.columns);
	const total = Math.ceil(slotsShown(scenario) / zoom - 1e-6);
	const offset = scroll(`diagram ${zoom}`, Math.floor(state.cursor.slot / zoom), width, total);
	const axis = {scale: zoom, offset, width, inset: 0};
	const others = routesOf(scenario).length > 1;
	const rows = Math.max(1, size.rows - 2 - detailRows - Number(others));
	const frame = {route, heights: stationHeights(scenario, route, rows), axis};
	const canvas = new Canvas(width, rows, ascii);
	drawTrains(scene, frame, canvas);

	const now = columnOf(axis, state.cursor.slot);
	const named = rowStations(scene, frame);
	const body = Array.from({length: rows}, (_, row): Line => {
		const station = named[row];
		const here = station === stationOf(scenario, state.cursor.place);
		const name = station === undefined ? '' : stationName(scene, station);
		const kind = station === undefined ? undefined : stationKind(scenario, station);
		const sign = kind ? stationSigns[kind] : '│';
		const style = here ? accent : kind === 'big' ? bold : kind ? plain : faint;
		const cells = Array.from({length: width}, (__, x): Span => {
			const guide = (here || (kind && rows >= 2 * route.length)) && (x + offset) % 2 === 0 ? '·' : ' ';
			return canvas.at(x, row) ?? (x === now ? {text: '│', style: accent} : {text: guide, style: faint});
		});
		return [span(`${here ? '▸' : ' '}${fit(name, nameWidth, 'right')} ${sign} `, style), ...cells];
	});
	const ruler = rulerLines(scene, axis).map(line => [gap(labelWidth - 1), ...line]);
	const title = others ? [[span(' Route ', faint), span(routeName(scenario, route), bold)]] : [];
	return [...title, ...ruler, ...body, ...fitRows(detailLines(scene, state.cursor.slot), detailRows)];
}
