import {remember} from '../../../common/collections.js';
import type {Place} from '../../../model/network.js';
import type {Answer} from '../../state/answers.js';
import {moveTo} from '../../state/cursor.js';
import {clickable} from '../../text/clicks.js';
import {accent, faint, type Line, type Size, span, spread} from '../../text/line.js';
import type {Scroll} from '../../text/scroll.js';
import {endsOf} from '../../timetable/tracks.js';
import {flow, sceneOf} from '../scene.js';
import type {Setting} from '../setting.js';
import {herePhrases, noTimetablePhrases, placePhrase, timePhrases} from './captions.js';
import {type MapLayout, mapLayout, marginOf} from './layout/layout.js';
import type {Point} from './layout/points.js';
import {nameStations} from './names.js';
import {type Drawing, drawNetwork} from './network.js';
import {drawnMaps} from './on-screen.js';
import {Sheet} from './sheet.js';
import {drawTrains, trainSpots} from './trains.js';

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
function mapNote({bounds, isGeographic, hidden}: MapLayout, {corner, size}: Sheet): Line {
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

const lastBackdrop = remember((_: MapLayout): {key?: string; sheet?: Sheet} => ({}));

/** The network and its names, which are kept while only the trains move. */
function backdrop(drawing: Drawing): Sheet {
	const {layout, sheet, cursor, blamed, ascii} = drawing;
	const last = lastBackdrop(layout);
	const key = [sheet.corner.x, sheet.corner.y, cursor, ascii, ...blamed].join();
	if (last.key !== key || !last.sheet) {
		drawNetwork(drawing);
		nameStations(drawing);
		last.key = key;
		last.sheet = sheet;
	}
	return last.sheet.copy();
}

/** The network, with the trains on it if there is a timetable. */
export function mapLines(setting: Setting, scroll: Scroll): Line[] {
	const {session, size, ascii} = setting;
	const {scenario, shown, state, answer} = session;
	const room = {columns: size.columns, rows: Math.max(1, size.rows - captionRows)};
	const layout = mapLayout(scenario, room, state.map);
	const scene = shown && sceneOf(setting, shown, scroll);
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
		...flow(scene ? timePhrases(scene) : noTimetablePhrases(session), size.columns, 1),
		spread(here, mapNote(layout, sheet), size.columns),
	];
}
