import {slotsShown} from '../../timetable/movements.js';
import {clamp} from '../text/scroll.js';
import type {Session} from './session.js';
import type {Cursor, State} from './state.js';

/** Going to another place lets go of a followed train. */
export function moveTo(session: Session, to: Partial<Cursor>, also: Partial<State> = {}): void {
	const {cursor, following} = session.state;
	const slot = clamp(to.slot ?? cursor.slot, 0, slotsShown(session.scenario) - 1);
	session.set({cursor: {...cursor, ...to, slot}, following: following && to.place === undefined, ...also});
}
