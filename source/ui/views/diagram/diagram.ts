import {slotsShown} from '../../../timetable/movements.js';
import {clickable} from '../../text/clicks.js';
import {accent, bold, faint, fitLine, fitRows, type Line, type Span, span} from '../../text/line.js';
import {periodOf} from '../../timetable/horizon.js';
import {stationOf} from '../../timetable/line-order.js';
import {routeName, routesOf} from '../../timetable/routes.js';
import {detailLines, detailRows} from '../detail.js';
import {bordersOn, columnOf, leastRuled, rulerLines, slotAt} from '../ruler.js';
import type {Scene} from '../scene.js';
import {railsLegend, rowLabel, rowStations} from './labels.js';
import {diagramLayout, stationHeights} from './layout.js';
import {trainCanvas} from './trains.js';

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
	const frame = {scenario, route, heights: stationHeights(scenario, route, rows), axis};
	const canvas = trainCanvas(scene, frame, rows, showsRails, ascii);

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
		// Between two stations, a click means the one above.
		const place = named.slice(0, row + 1).findLast(one => one !== undefined) ?? route[0];
		const onCell = (column: number): void => {
			const train = canvas.at(column, row)?.style.colour;
			scene.moveTo({place, slot: slotAt(axis, column), ...(typeof train === 'number' && {train})});
		};
		return [
			...clickable(rowLabel(scene, layout, frame, row, station), () => scene.moveTo({place})),
			...clickable(cells, onCell),
		];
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
