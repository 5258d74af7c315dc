import {isStation, networkOf, type Place} from '../../model/network.js';
import {endsOf, stationOf, usesSingleTrack} from '../../model/places.js';
import {passengerOrder, stationOrder} from '../../model/station-order.js';
import {linesOf} from '../../timetable/lines.js';
import {movementsOf, slotsShown, visitsAt, visitsDuring} from '../../timetable/movements.js';
import {type Passing, passingsNear, passingsOf} from '../../timetable/passings.js';
import {chosenLine, moveTo, pairAt} from '../state/cursor.js';
import type {MenuItem} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {type View, views} from '../state/state.js';
import {clamp} from '../text/rows.js';
import {slotFrom, timesOf} from '../text/time.js';

export const moveInTime = (session: Session, slots: number): void =>
	moveTo(session, {slot: session.state.cursor.slot + slots});

export const stepAlong = <Item>(items: readonly Item[], from: Item, steps: number): Item =>
	items[clamp(items.indexOf(from) + steps, 0, items.length - 1)];

export const cycle = <Item>(items: readonly Item[], from: Item, step: number): Item =>
	items[(items.indexOf(from) + step + items.length) % items.length];

export function stepStation(session: Session, steps: number): void {
	const {scenario, state} = session;
	moveTo(session, {place: stepAlong(stationOrder(scenario), stationOf(scenario, state.cursor.place), steps)});
}

export function openView(session: Session, view: View): void {
	const {scenario, state} = session;
	const {from, to} = pairAt(scenario, state);
	// A station has no service to itself, so the matrix opens on a real pair.
	const destination = view === 'Service' && from === to ? (cycle(passengerOrder(scenario), from, 1) ?? to) : to;
	session.set({view, destination, editing: state.editing && view !== 'Variants'});
}

export const stepView = (session: Session, step: number): void =>
	openView(session, cycle(views, session.state.view, step));

export function stepTrain(session: Session, step: number): void {
	const trains = [...(session.shown?.timetable.blocks.keys() ?? [])];
	if (trains.length > 0) moveTo(session, {train: cycle(trains, session.state.cursor.train, step)});
}

/** The trains at the cursor's place in its cell of so many slots. */
function trainsAtCursor({shown, state: {cursor}}: Session, cellSlots: number): number[] {
	const first = cursor.slot - (cursor.slot % cellSlots);
	const visits = shown ? visitsDuring(visitsAt(shown, cursor.place), first, first + cellSlots - 1) : [];
	return [...new Set(visits.map(({train}) => train))];
}

export function selectTrainHere(session: Session, cellSlots: number): void {
	const trains = trainsAtCursor(session, cellSlots);
	if (trains.length > 0) moveTo(session, {train: cycle(trains, session.state.cursor.train, 1)});
	else session.tell('No train is here.');
}

/** The train under the cursor, or else the selected one. */
export function toggleFollowing(session: Session): void {
	const {cursor, following} = session.state;
	const here = trainsAtCursor(session, 1);
	const train = following || here.includes(cursor.train) ? cursor.train : (here[0] ?? cursor.train);
	if (session.shown?.timetable.blocks.length) moveTo(session, {train}, {following: !following});
}

/** The next arrival or departure: of the followed train, or else at the cursor's place. */
export function stepEvent(session: Session, step: number): void {
	const {shown, state} = session;
	if (!shown) return;
	const {slot, place, train} = state.cursor;
	const slots = (state.following ? movementsOf(shown).byTrain[train] : visitsAt(shown, place)).flatMap(visit =>
		isStation(networkOf(shown.scenario), visit.place)
			? [visit.first, visit.last]
			: state.following
				? []
				: [visit.first],
	);
	const [next] = slots.filter(other => (other - slot) * step > 0).sort((a, b) => (a - b) * step);
	if (next === undefined)
		session.tell(`Nothing ${step > 0 ? 'later' : 'earlier'} happens ${state.following ? 'to this train' : 'here'}.`);
	else moveTo(session, {slot: next});
}

/** For a typed slot or clock time, the jump to it. One that is out of range says what the range is. */
export function jumpItems(session: Session, typed: string): MenuItem[] {
	const text = typed.trim();
	if (!/^\d[\d:+]*$/.test(text)) return [];
	const {scenario} = session;
	const [times, last] = [timesOf(scenario, true), slotsShown(scenario) - 1];
	const slot = slotFrom(text, scenario, last + 1);
	if (slot !== undefined) {
		const label = `Jump to slot ${slot}${times.clock ? `, ${times.at(slot)}` : ''}`;
		return [{label, run: () => moveTo(session, {slot})}];
	}
	const range = `a slot from 0 to ${last}${times.clock ? `, or a time in ${times.between(0, last)}` : ''}`;
	const run = (): void => session.tell(`"${text}" is not in the timetable. Type ${range}.`, 'bad');
	return [{label: `Type ${range}`, run}];
}

export function askForStation(session: Session, title: string, choose: (station: Place) => void): void {
	const {scenario} = session;
	const items = stationOrder(scenario).map(station => ({
		label: scenario.stations[station].name,
		run: () => choose(station),
	}));
	session.menu(title, items);
}

export const findStation = (session: Session): void =>
	askForStation(session, 'Find a station', place => moveTo(session, {place}));

export function toggleClock(session: Session): void {
	if (session.scenario.startTime) session.set({clock: !session.state.clock});
	else session.tell('This scenario has no startTime, so its slots have no clock times.');
}

/** The next of the zoom levels, further out or further in. */
export const stepZoom = (zooms: readonly number[], zoom: number, step: number): number =>
	(step > 0 ? zooms.find(level => level > zoom) : zooms.findLast(level => level < zoom)) ?? zoom;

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

export function stepLine(session: Session, steps: number): void {
	if (!session.shown) return;
	const last = Math.max(0, linesOf(session.shown).length - 1);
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
	moveTo(session, cursor, {view: 'Diagram', corridor: way.map(({station}) => station)});
}
