import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
import {chosenLine, serviceLinesOf} from '../timetable/lines.js';

export function stepLine(session: Session, steps: number): void {
	if (!session.shown) return;
	const last = Math.max(0, serviceLinesOf(session.shown).length - 1);
	session.set({line: clamp(Math.min(session.state.line, last) + steps, 0, last)});
}

/** Opens the diagram along the line, where its first trip begins, with that train selected. */
export function drawLine(session: Session): void {
	const {shown, state} = session;
	const line = shown && chosenLine(shown, state.line);
	if (!line) return;
	const [{way, columns}] = line.directions;
	const [{train, calls}] = columns;
	const cursor = {place: calls[0].station, slot: calls[0].departure, train};
	moveTo(session, cursor, {view: 'Diagram', route: way.map(({station}) => station)});
}
