import type {Place} from '../../model/network.js';
import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {type Passing, passingsNear, passingsOf} from '../timetable/passings.js';
import {endsOf, usesSingleTrack} from '../timetable/tracks.js';

const goTo = (session: Session, {place, first, trains}: Passing): void =>
	moveTo(session, {place, slot: first, train: trains[0]});

/** In order of time, and in one slot from place to place. */
export function stepPassing(session: Session, step: number): void {
	const {shown, state, scenario} = session;
	const isBeyond = ({first, place}: Passing): boolean =>
		step * (first - state.cursor.slot || place - state.cursor.place) > 0;
	const passings = shown ? passingsOf(shown) : [];
	const next = step > 0 ? passings.find(isBeyond) : passings.findLast(isBeyond);
	if (next) goTo(session, next);
	else if (usesSingleTrack(scenario)) session.tell(`No trains pass each other ${step > 0 ? 'later' : 'earlier'}.`);
	else session.tell('There is no single track, so trains may pass each other anywhere.');
}

/** Opens the diagram where trains first pass at something that was just built, or else beside it. */
export function showWorks(session: Session, works: readonly Place[]): void {
	const {shown, scenario} = session;
	if (!shown || works.length === 0) return;
	const beside = works.flatMap(place => endsOf(scenario, place)).flatMap(station => passingsNear(shown, station));
	const passing = passingsOf(shown).find(({place}) => works.includes(place)) ?? beside.at(0);
	moveTo(session, {place: works[0]}, {view: 'Diagram'});
	if (passing) goTo(session, passing);
}
