import {withCommas} from '../../common/words.js';
import {moveTo} from '../state/cursor.js';
import {menu} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {timesOf} from '../text/time.js';
import {type Fault, faultsOf, isShortfall} from '../timetable/faults.js';
import {periodOf} from '../timetable/horizon.js';
import {type FaultWords, faultWords} from '../views/faults.js';
import {toggleAndSolve} from './replacing.js';
import {mostListed} from './solving.js';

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
	// The trains have the names that the fault gives them only in the first period.
	const inFirstPeriod = slot % (periodOf(session.scenario) ?? Number.POSITIVE_INFINITY);
	moveTo(session, {place, slot: inFirstPeriod, train: train < 0 ? cursor.train : train}, marked);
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
	session.set({dialog: menu(`Faults, worst first${part}`, items, chosen)});
}

export function solveInstead(session: Session): void {
	toggleAndSolve(session, session.scenario, 'solving in place of the opened timetable');
	session.tell('The opened timetable is put aside: u brings it back, and = compares with it.');
}
