import {networkOf, type Place, placeName, trackAt} from '../../../model/network.js';
import {endsOf, isDoubleTrack, isSingleTrack, runningTimeOf} from '../../../model/places.js';
import type {Scenario} from '../../../model/scenario.js';
import {linesOf} from '../../../timetable/lines.js';
import {liveryOf} from '../../../timetable/liveries.js';
import {
	slotsShown,
	stopsAfter,
	type Visit,
	visitsAt,
	visitsDuring,
	whereaboutsOf,
} from '../../../timetable/movements.js';
import type {Answer} from '../../state/answers.js';
import {keepLast, moveTo} from '../../state/cursor.js';
import type {Session} from '../../state/session.js';
import {views} from '../../state/state.js';
import {clamp, flow, type Scroll, spread} from '../../text/rows.js';
import {clickable, type Size, type Spans, span} from '../../text/spans.js';
import {accent, bad, bold, faint, warn} from '../../text/styles.js';
import {timesOf} from '../../text/time.js';
import {stationPhrase} from '../detail.js';
import {mapSigns, trainArrows} from '../legends.js';
import {type MapLayout, mapLayout, marginOf} from '../map-layout/layout.js';
import {type Point, sideTowards} from '../points.js';
import {
	liveryKey,
	roomyChart,
	type Scene,
	type Setting,
	sceneOf,
	stationName,
	trainAndTrip,
	trainName,
} from '../scene.js';
import {nameStations, writeNear} from './names.js';
import {type Drawing, drawNetwork, Sheet} from './network.js';

const captionRows = 2;

/** Centres a map that fits, and scrolls one that does not so as to keep `focus` in sight. */
function sheetAround(focus: Point, {bounds, isGeographic, zoom}: MapLayout, size: Size, scroll: Scroll): Sheet {
	const margin = marginOf(isGeographic);
	const start = (axis: string, at: number, extent: number, edge: number, visible: number): number => {
		const total = extent + 1 + 2 * edge;
		if (total <= visible) return -Math.floor((visible - extent - 1) / 2);
		return scroll(`map ${axis} ${isGeographic} ${zoom}`, at + edge, visible, total) - edge;
	};
	const x = start('across', focus.x, bounds.width, margin.columns, size.columns);
	const y = start('down', focus.y, bounds.height, margin.rows, size.rows);
	return new Sheet({x, y}, size);
}

/** Which kind of map it is, the stations that others hide, and the directions in which it goes on beyond the screen. */
function mapNote({bounds, isGeographic, hidden}: MapLayout, {corner, size}: Sheet): Spans {
	const more = [
		corner.x > 0 ? '←' : '',
		corner.y + size.rows <= bounds.height ? '↓' : '',
		corner.y > 0 ? '↑' : '',
		corner.x + size.columns <= bounds.width ? '→' : '',
	].join('');
	return [
		span(hidden > 0 ? ` ${hidden} hidden, + zooms in ·` : '', faint),
		span(more && ` more ${more} `, accent),
		span(isGeographic ? ' north is up ' : ' schematic ', faint),
	];
}

/** A track with no cell between its stations is marked at them. */
function blamedOn({paths}: MapLayout, {scenario, outcome, conflict}: Answer): Set<Place> {
	const places = outcome?.status === 'infeasible' ? (conflict?.places ?? []) : [];
	return new Set(places.flatMap(place => (paths[place].length > 2 ? [place] : endsOf(scenario, place))));
}

const lastBackdrop = keepLast<Sheet>();

/** The network and its names, which are kept while only the trains move. */
function backdrop(drawing: Drawing): Sheet {
	const {layout, sheet, cursor, blamed, ascii} = drawing;
	return lastBackdrop(layout, [sheet.corner.x, sheet.corner.y, cursor, ascii, ...blamed], () => {
		drawNetwork(drawing);
		nameStations(drawing);
		return sheet;
	}).copy();
}

/** The network, with the trains on it if there is a timetable. */
export function drawMap(setting: Setting): Spans[] {
	const {session, size, ascii, scroll} = setting;
	const {scenario, shown, state, answer} = session;
	const scene = shown && sceneOf(setting, shown);
	// A small map needs its rows for the stations.
	const key = scene && size.rows >= roomyChart ? liveryKey(scene, linesOf(shown)) : [];
	const room = {columns: size.columns, rows: Math.max(1, size.rows - captionRows - key.length)};
	const layout = mapLayout(scenario, room, state.map);
	const spots = scene ? trainSpots(scene, layout) : [];

	const {place, train} = state.cursor;
	const path = layout.paths[place];
	const followed = state.following ? spots.at(train) : undefined;
	const blank = sheetAround(followed?.cell ?? path[Math.floor(path.length / 2)], layout, room, scroll);
	const drawing = {scenario, layout, sheet: blank, cursor: place, blamed: blamedOn(layout, answer), ascii};
	const sheet = backdrop(drawing);
	if (scene) drawTrains(scene, sheet, spots);
	drawnMaps.set(session, {layout, sheet});

	const onCell = (column: number, row: number): void => {
		const target = sheet.at({x: sheet.corner.x + column, y: sheet.corner.y + row})?.target;
		if (target) moveTo(session, target);
	};
	const [here] = flow([placePhrase(scenario, place), ...(scene ? herePhrases(scene) : [])], size.columns, 1);
	return [
		...sheet.lines.map((line, row) => clickable(line, column => onCell(column, row))),
		...key,
		...flow(scene ? timePhrases(scene) : noTimetablePhrases(session), size.columns, 1),
		spread(here, mapNote(layout, sheet), size.columns),
	];
}

/** The map as it was last drawn. Panning and zooming go by what the user sees. */
type DrawnMap = {readonly layout: MapLayout; readonly sheet: Sheet};

export const drawnMaps = new WeakMap<Session, DrawnMap>();

function doing(scene: Scene, visit: Visit): string {
	const {shown, times} = scene;
	const {place, last} = visit;
	const track = trackAt(networkOf(shown.scenario), place);
	const isCutShort = last === slotsShown(shown.scenario) - 1;
	if (!track) return `stands at ${stationName(scene, place)}${isCutShort ? '' : ` and leaves at ${times.at(last)}`}`;
	const next = stationName(scene, track.to);
	if (isCutShort) return `is on its way to ${next}`;
	return `${stopsAfter(shown, visit) ? 'reaches' : 'runs through'} ${next} at ${times.at(last + 1)}`;
}

/** The time, whether it is playing, and what the selected train is doing. */
function timePhrases(scene: Scene): Spans[] {
	const {shown, state, times} = scene;
	const {slot, train} = state.cursor;
	const {playing, speed, fraction} = state.map;
	const {visit} = shown.timetable.blocks[train] ? whereaboutsOf(shown, train, slot + fraction) : {};
	return [
		[span(`${times.clock ? '' : 'Slot '}${times.at(slot)}`, bold)],
		[playing ? span('playing', accent) : span('paused', faint), span(` ${speed} min/s`, faint)],
		...(visit ? [[...trainAndTrip(scene, visit), span(` ${doing(scene, visit)}`)]] : []),
	];
}

/** Why there are no trains on the map. */
function noTimetablePhrases({answer, faulty}: Session): Spans[] {
	const why = [span(String(views.indexOf('Grid') + 1), accent), span(' says why', faint)];
	if (faulty) return [[span('The opened timetable does not fit this network', bad)], why];
	if (answer.outcome?.status === 'infeasible') {
		const marks = answer.conflict?.places.length ? [[span(mapSigns.blamed, bad), span(' marks what is to blame')]] : [];
		return [[span('No timetable exists', bad)], ...marks, why];
	}
	if (answer.outcome || answer.ended) return [[span('No timetable was found', warn)], why];
	return [[span('The trains will appear when a timetable is found', faint)]];
}

function placePhrase(scenario: Scenario, place: Place): Spans {
	const network = networkOf(scenario);
	if (!trackAt(network, place)) return stationPhrase(scenario, place);
	const rails = isDoubleTrack(scenario, place)
		? 'double track'
		: isSingleTrack(scenario, place)
			? 'single track'
			: 'one way';
	return [
		span(placeName(network, place), bold),
		span(`, ${timesOf(scenario, false).minutes(runningTimeOf(scenario, place))} min, ${rails}`),
	];
}

/** The trains at the cursor's place, if there are any. */
function herePhrases(scene: Scene): Spans[] {
	const {place, slot} = scene.state.cursor;
	const visits = visitsDuring(visitsAt(scene.shown, place), slot);
	const names = visits.flatMap(({train}) => [trainName(scene, train), span(' ')]);
	return names.length > 0 ? [[...names, span('here')]] : [];
}

/** A train on the map. One that is moving has the side of its cell that it is heading for. */
type Spot = {readonly visit: Visit; readonly cell: Point; readonly heading?: number};

/** By train. */
function trainSpots({shown, state}: Scene, {paths}: MapLayout): Spot[] {
	const moment = state.cursor.slot + state.map.fraction;
	return shown.timetable.blocks.map((_, train) => {
		const {visit, along} = whereaboutsOf(shown, train, moment);
		const path = paths[visit.place];
		if (path.length === 1) return {visit, cell: path[0]};
		// It keeps off both stations, if the track has a cell between them.
		const step = clamp(Math.round(along * (path.length - 1)), 1, path.length - 2);
		const from = Math.min(step, path.length - 2);
		return {visit, cell: path[step], heading: sideTowards(path[from], path[from + 1])};
	});
}

/** After the names, so that those stay still while the trains move. */
function drawTrains(scene: Scene, sheet: Sheet, spots: readonly Spot[]): void {
	const selected = scene.state.cursor.train;
	for (const {visit, cell, heading} of spots) {
		const under = sheet.at(cell)?.kind;
		if (under === 'name') continue;
		const own = heading === undefined ? mapSigns.standing : trainArrows[heading];
		const sign =
			under === 'train' ? span(mapSigns.several, bold) : span(own, {colour: liveryOf(scene.shown, visit), bold: true});
		sheet.put(cell, {...sign, kind: 'train', target: {place: visit.place, train: visit.train}});
	}
	const spot = spots.at(selected);
	if (!spot || !sheet.shows(spot.cell)) return;
	const target = {place: spot.visit.place, train: selected};
	const style = {colour: liveryOf(scene.shown, spot.visit), bold: true};
	if (sheet.at(spot.cell)?.kind !== 'name')
		sheet.put(spot.cell, {kind: 'train', text: mapSigns.selected, style, target});
	writeNear(sheet, spot.cell, span(trainName(scene, selected).text, {...style, inverse: true}), target);
}
