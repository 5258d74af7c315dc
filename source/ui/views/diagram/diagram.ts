import {corridorName, corridorsOf} from '../../../model/corridors.js';
import type {Place} from '../../../model/network.js';
import {endsOf, isDoubleTrack, stationKind, stationOf, tracksBetween} from '../../../model/places.js';
import {periodOf} from '../../../model/windows.js';
import {linesAlong} from '../../../timetable/liveries.js';
import {slotsShown} from '../../../timetable/movements.js';
import {passingsOf} from '../../../timetable/passings.js';
import {moveTo} from '../../state/cursor.js';
import {
	accent,
	bold,
	clickable,
	faint,
	fit,
	fitRows,
	good,
	plain,
	type Span,
	type Spans,
	span,
} from '../../text/spans.js';
import {dotsDown} from '../canvas.js';
import {detailLines, detailRows} from '../detail.js';
import {bordersOn, columnOf, leastRuled, rulerRows, slotAt} from '../ruler.js';
import {liveryKey, type Scene, stationName, worksOf} from '../scene.js';
import {builtSign, passingSign, stationSigns, trackSigns} from '../signs.js';
import {type DiagramLayout, diagramLayout, type Frame, stationHeights} from './layout.js';
import {trainCanvas} from './trains.js';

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
	const detail = detailLines(scene, state.cursor.slot, state.cursor.slot, Math.ceil(zoom) - 1);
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
