import {modelOf} from '../../model/compile.js';
import {slotsShown} from '../../timetable/movements.js';
import {moveTo} from '../state/cursor.js';
import type {MapPosition} from '../state/map-position.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {periodOf} from '../timetable/horizon.js';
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
