import {counted, withCommas} from '../../common/words.js';
import {type Corridor, corridorBetween, corridorName, corridorsOf, corridorThrough} from '../../model/corridors.js';
import {stationOf} from '../../model/places.js';
import {passengerOrder} from '../../model/station-order.js';
import {inFirstPeriod, promisesOfPair} from '../../model/windows.js';
import {type Fault, faultsOf, isShortfall} from '../../passengers/faults.js';
import {hasNoSlack, readingOf, summaryOf} from '../../passengers/measures.js';
import {lossesOf} from '../../passengers/ratings.js';
import {movementsOf, type Visit} from '../../timetable/movements.js';
import {chosenLoss, currentVisit, listingAt, moveTo, pairAt} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {timesOf} from '../text/time.js';
import {type FaultWords, faultWords} from '../views/faults.js';
import {toggleAndSolve} from './editing.js';
import {askForStation, cycle, stepAlong} from './moving.js';
import {mostListed} from './solving.js';

export function stepAlongCorridor(session: Session, steps: number): void {
	const {scenario, state} = session;
	const corridor = corridorThrough(scenario, state.cursor.place, state.corridor);
	moveTo(
		session,
		{place: stepAlong([...new Set(corridor)], stationOf(scenario, state.cursor.place), steps)},
		{corridor},
	);
}

export function askForCorridor(session: Session): void {
	const {scenario, state} = session;
	const show = (corridor: Corridor | undefined): void => {
		const station = stationOf(scenario, session.state.cursor.place);
		if (corridor) moveTo(session, {place: corridor.includes(station) ? station : corridor[0]}, {corridor});
		else session.tell('No route joins those two.', 'warn');
	};
	const corridors = corridorsOf(scenario);
	const items = corridors.map(corridor => ({
		label: corridorName(scenario, corridor),
		note: counted(new Set(corridor).size, 'station'),
		run: () => show(corridor),
	}));
	const own = (): void =>
		askForStation(session, 'Route from', from =>
			askForStation(session, 'Route to', to => show(corridorBetween(scenario, from, to))),
		);
	const current = corridors.indexOf(corridorThrough(scenario, state.cursor.place, state.corridor));
	session.menu('Draw along', [...items, {label: 'Between two stations…', run: own}], Math.max(0, current));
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

const faultsShown = ({shown}: Session): readonly Fault[] => (shown ? faultsOf(shown) : []);

function wordsFor({scenario, state}: Session): (fault: Fault) => FaultWords {
	const times = timesOf(scenario, state.clock);
	return fault => faultWords(scenario, times, fault);
}

/** Puts the shared cursor on a fault, so that whichever view is open shows it, and tells it. */
function goToFault(session: Session, index: number): void {
	const faults = faultsShown(session);
	const fault = faults[index];
	const {subject, when, what} = wordsFor(session)(fault);
	const text = `${withCommas(index + 1)} of ${withCommas(faults.length)}. ${subject}${when && `, ${when}`}: ${what}`;
	// The grid lists the faults itself.
	const notice = session.state.view === 'Grid' ? undefined : ({text, tone: 'bad'} as const);
	const marked = {fault: index, journey: undefined, following: false, notice};
	if (isShortfall(fault)) {
		const {from, to, promise, first} = fault.demands;
		moveTo(session, {place: from, slot: first}, {...marked, destination: to, promised: {from, to, promise}});
		return;
	}
	const {cursor} = session.state;
	const {place = cursor.place, slot = cursor.slot} = fault;
	const train = session.shown?.timetable.blocks.findIndex(({name}) => name === fault.trains[0]) ?? -1;
	moveTo(
		session,
		{place, slot: inFirstPeriod(session.scenario, slot), train: train < 0 ? cursor.train : train},
		marked,
	);
}

export function stepFault(session: Session, step: number): void {
	const {length} = faultsShown(session);
	const {fault = step > 0 ? -1 : 0} = session.state;
	goToFault(session, (fault + step + length) % length);
}

export function listFaults(session: Session): void {
	const faults = faultsShown(session);
	const items = faults
		.slice(0, mostListed)
		.map(wordsFor(session))
		.map(({subject, when, what}, index) => ({
			label: subject,
			note: `${when}  ${what}`.trim(),
			run: () => goToFault(session, index),
		}));
	const part = items.length < faults.length ? `: ${withCommas(items.length)} of ${withCommas(faults.length)}` : '';
	const chosen = Math.min(session.state.fault ?? 0, items.length - 1);
	session.menu(`Faults, worst first${part}`, items, chosen);
}

export function solveInstead(session: Session): void {
	toggleAndSolve(session, session.scenario, 'solving in place of the opened timetable');
	session.tell('The opened timetable is put aside: u brings it back, and = compares with it.');
}
