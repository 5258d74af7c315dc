import {modelOf} from '../../model/compile.js';
import {stationOf} from '../../model/places.js';
import {periodOf} from '../../model/windows.js';
import {slotsShown} from '../../timetable/movements.js';
import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {type MapPosition, stageOf} from '../state/state.js';
import {clamp} from '../text/rows.js';
import {drawnMaps} from '../views/map/map.js';
import type {Point} from '../views/points.js';
import {cycle} from './moving.js';

/** Minutes of the timetable in a second. */
const speeds = [1, 2, 5, 10, 30];

const framesASecond = 10;

/** For each session that is playing: what cancels its next frame. */
const nextFrames = new WeakMap<Session, () => void>();

export const changeMap = (session: Session, change: Partial<MapPosition>): void =>
	session.set({map: {...session.state.map, ...change}});

export function pause(session: Session): void {
	nextFrames.get(session)?.();
	nextFrames.delete(session);
	changeMap(session, {playing: false, fraction: 0});
}

function advance(session: Session): void {
	const {scenario, state} = session;
	const slots = (state.map.speed * 60) / modelOf(scenario).clock.slotSeconds / framesASecond;
	// Rounded, or ten tenths would fall just short of a slot.
	const later = Math.round((state.cursor.slot + state.map.fraction + slots) * 1000) / 1000;
	const period = periodOf(scenario);
	// It goes back by whole periods, so that no train is seen to jump.
	const moment = period && later >= slotsShown(scenario) ? later % period : later;
	const slot = Math.floor(moment);
	moveTo(session, {slot}, {map: {...state.map, fraction: moment - slot}});
	if (!period && slot >= slotsShown(scenario) - 1) pause(session);
}

/** Each frame asks for the next only when it is done, so that a slow one cannot crowd out the keys. */
function awaitFrame(session: Session): void {
	const cancel = session.host.timer(1000 / framesASecond, () => {
		if (session.isClosed || !session.state.map.playing) return;
		if (stageOf(session) !== 'map' || !session.shown) return pause(session);
		// Time stands still behind a prompt or a page.
		if (!session.state.dialog) advance(session);
		if (session.state.map.playing) awaitFrame(session);
	});
	nextFrames.set(session, cancel);
}

export function togglePlaying(session: Session): void {
	const {scenario, state} = session;
	pause(session);
	if (state.map.playing) return;
	const isOver = !periodOf(scenario) && state.cursor.slot === slotsShown(scenario) - 1;
	moveTo(session, isOver ? {slot: 0} : {}, {map: {...session.state.map, playing: true}});
	awaitFrame(session);
}

export const changeSpeed = (session: Session): void =>
	changeMap(session, {speed: cycle(speeds, session.state.map.speed, 1)});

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
