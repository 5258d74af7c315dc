import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
import {stationOf} from '../timetable/line-order.js';
import type {Point} from '../views/map/layout/points.js';
import {drawnMaps} from '../views/map/on-screen.js';
import {changeMap} from './playing.js';

/** A positive step zooms out, as in the other views. */
export function zoomMap(session: Session, step: number): void {
	const zooms = drawnMaps.get(session)?.layout.zooms;
	if (!zooms) return;
	const within = (zoom: number): number => clamp(zoom, zooms.least, zooms.most);
	changeMap(session, {zoom: within(within(session.state.map.zoom) - step)});
}

export function toggleWholeMap(session: Session): void {
	const least = drawnMaps.get(session)?.layout.zooms.least ?? 0;
	changeMap(session, {zoom: session.state.map.zoom <= least ? 0 : least});
}

/** The map keeps the cursor in sight, so it is panned by taking the cursor to a station beyond the edge of the screen. */
export function panMap(session: Session, way: Point): void {
	const drawn = drawnMaps.get(session);
	const from = drawn?.layout.cells[stationOf(session.scenario, session.state.cursor.place)];
	if (!drawn || !from) return;
	const {corner, size} = drawn.sheet;
	const beyond = (step: number, start: number, visible: number, at: number): number =>
		step === 0 ? at : start + visible / 2 + step * visible * 0.8;
	const goal = {x: beyond(way.x, corner.x, size.columns, from.x), y: beyond(way.y, corner.y, size.rows, from.y)};
	const [nearest] = drawn.layout.cells
		.map(({x, y}, station) => ({
			station,
			isAhead: (x - from.x) * way.x + (y - from.y) * way.y > 0,
			// A row is about two columns high.
			distance: Math.hypot(x - goal.x, 2 * (y - goal.y)),
		}))
		.filter(({isAhead}) => isAhead)
		.sort((a, b) => a.distance - b.distance);
	if (nearest) moveTo(session, {place: nearest.station});
}
