import {counted} from '../../common/words.js';
import {movementsOf, type Visit} from '../../timetable/movements.js';
import {moveTo} from '../state/cursor.js';
import {menu} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
import {lossesOf} from '../timetable/flows.js';
import {passengerOrder, stationOf} from '../timetable/line-order.js';
import {hasNoSlack, readingOf} from '../timetable/measures.js';
import {listingAt, pairAt, promisesOfPair} from '../timetable/pairs.js';
import {type Route, routeBetween, routeName, routesOf, routeThrough} from '../timetable/routes.js';
import {summaryOf} from '../timetable/summaries.js';
import {currentVisit} from '../views/scene.js';
import {chosenLoss} from '../views/service/losses.js';
import {askForStation, cycle, stepAlong} from './moving.js';

export function stepAlongRoute(session: Session, steps: number): void {
	const {scenario, state} = session;
	const route = routeThrough(scenario, state.cursor.place, state.route);
	moveTo(session, {place: stepAlong([...new Set(route)], stationOf(scenario, state.cursor.place), steps)}, {route});
}

export function askForRoute(session: Session): void {
	const {scenario, state} = session;
	const show = (route: Route | undefined): void => {
		const station = stationOf(scenario, session.state.cursor.place);
		if (route) moveTo(session, {place: route.includes(station) ? station : route[0]}, {route});
		else session.tell('No route joins those two.', 'warn');
	};
	const routes = routesOf(scenario);
	const items = routes.map(route => ({
		label: routeName(scenario, route),
		note: counted(new Set(route).size, 'station'),
		run: () => show(route),
	}));
	const own = (): void =>
		askForStation(session, 'Route from', from =>
			askForStation(session, 'Route to', to => show(routeBetween(scenario, from, to))),
		);
	const current = routes.indexOf(routeThrough(scenario, state.cursor.place, state.route));
	session.set({
		dialog: menu('Draw along', [...items, {label: 'Between two stations…', run: own}], Math.max(0, current)),
	});
}

export function stepOrigin(session: Session, steps: number): void {
	const {scenario, state} = session;
	moveTo(session, {place: stepAlong(passengerOrder(scenario), pairAt(scenario, state).from, steps)});
}

export function stepDestination(session: Session, steps: number): void {
	const {scenario, state} = session;
	session.set({destination: stepAlong(passengerOrder(scenario), pairAt(scenario, state).to, steps)});
}

/** Row by row, to the next pair that is missed or has no slack. */
export function stepTightPair(session: Session, step: number): void {
	const {scenario, state, shown} = session;
	const summary = shown && summaryOf(shown, state.measure);
	if (summary && summary.share < 1) {
		session.tell('The figures are still being worked out.');
		return;
	}
	const order = passengerOrder(scenario);
	const {from, to} = pairAt(scenario, state);
	const [start, cells] = [order.indexOf(from) * order.length + order.indexOf(to), order.length ** 2];
	for (let k = 1; shown && k <= cells; k++) {
		const cell = (start + step * k + cells) % cells;
		const [place, destination] = [order[Math.floor(cell / order.length)], order[cell % order.length]];
		const reading = readingOf(shown, state.measure, {from: place, to: destination});
		if (!reading || !(reading.missed || hasNoSlack(reading))) continue;
		moveTo(session, {place}, {destination});
		return;
	}
	session.tell('Every pair has some slack.');
}

export function listJourneys(session: Session): void {
	const {from, to} = pairAt(session.scenario, session.state);
	if (from === to) session.tell('Choose two different stations.');
	else moveTo(session, {place: from}, {listing: true});
}

/** Puts the shared cursor on a pair of the list of losses. */
export function stepLoss(session: Session, steps: number): void {
	const {shown, state} = session;
	if (!shown) return;
	const {losses} = lossesOf(shown);
	const loss = losses[clamp(chosenLoss(shown, state) + steps, 0, losses.length - 1)];
	if (loss) moveTo(session, {place: loss.from}, {destination: loss.to});
}

export function stepWindow(session: Session, steps: number): void {
	if (!session.shown) return;
	const {terms, window} = listingAt(session.shown, session.state);
	moveTo(session, {slot: terms.windows.step * clamp(window + steps, 0, terms.windows.count - 1)});
}

export function nextPromise(session: Session): void {
	if (!session.shown) return;
	const {promised} = listingAt(session.shown, session.state);
	const own = promisesOfPair(session.scenario, promised);
	session.set({promised: cycle(own, own.find(({promise}) => promise === promised.promise) ?? own[0], 1)});
}

export function showJourney(session: Session): void {
	const listing = session.shown && listingAt(session.shown, session.state);
	const journey = listing?.journeys[listing.window] ?? [];
	if (journey.length === 0) {
		session.tell('There is no journey in this window.', 'warn');
		return;
	}
	const [{from, leaves, train}] = journey;
	moveTo(session, {place: from, slot: leaves, train}, {view: 'Grid', journey, folded: false});
}

/** Back to the list that the journey came from, wherever the cursor has been since. */
export function leaveJourney(session: Session): void {
	const [first] = session.state.journey ?? [];
	moveTo(session, {place: first?.from, slot: first?.leaves}, {view: 'Service', listing: true, journey: undefined});
}

/** The stops of the selected train, or the calls at the cursor's station. */
function visitsOf({shown, state: {cursor, view}}: Session): readonly Visit[] {
	if (!shown) return [];
	const {stops, byPlace} = movementsOf(shown);
	return view === 'Trains' ? (stops[cursor.train] ?? []) : byPlace[stationOf(shown.scenario, cursor.place)];
}

/** Puts the shared cursor on a visit of the list: at the arrival for a train, at the departure for a station. */
export function stepVisit(session: Session, steps: number): void {
	const {cursor, view} = session.state;
	const visits = visitsOf(session);
	const visit = visits[clamp(currentVisit(visits, cursor.slot, cursor.train) + steps, 0, visits.length - 1)];
	if (visit)
		moveTo(session, {place: visit.place, train: visit.train, slot: view === 'Trains' ? visit.first : visit.last});
}
