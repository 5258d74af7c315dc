import {counted} from '../../common/words.js';
import {betterOf} from '../state/improver.js';
import type {Session} from '../state/session.js';
import {minutesText} from '../text/figures.js';
import {journeyTimeOf} from '../timetable/flows.js';
import {gainInWords} from '../timetable/gains.js';
import {noJourneyTime} from '../views/service/captions.js';
import {take} from './replacing.js';

/** Takes the better timetable that is on offer, or else has one looked for. */
export function improve(session: Session): void {
	const {scenario, answer, improver, solver} = session;
	const own = answer.solution && journeyTimeOf(answer.solution);
	const better = betterOf(answer);
	if (session.faulty) {
		const solving = 'S solves for one that keeps them with this fleet; B then improves that, and = compares the two.';
		session.tell(`Only a valid timetable can be improved, and this one breaks rules. ${solving}`, 'warn');
	} else if (!own) {
		session.tell(noJourneyTime, 'warn');
	} else if (better) {
		const label = `journey time ${own.minutes.toFixed(2)} → ${better.journeyTime.toFixed(2)} min`;
		const taken = {scenario, timetable: better.timetable};
		if (take(session, taken, 'improved', label)) {
			const trades = gainInWords(answer.solution, taken);
			session.tell([`Taken: ${label}. u goes back; = compares the two.`, ...trades].join(' '), 'good');
		} else {
			solver.answers.update(scenario, {better: undefined});
			improver.stop(scenario);
			session.set({});
		}
	} else if (improver.isAtWork) {
		session.tell(`Nothing better than ${minutesText(own.minutes)} has been found yet.`);
	} else {
		improver.ask(scenario);
		const when = session.variants.isAtWork ? ', once the variants are solved' : '';
		session.tell(`Looking for a better timetable for up to ${counted(solver.settings.timeout, 'second')}${when}.`);
	}
}

export function stopImproving(session: Session): void {
	session.improver.stop(session.scenario);
	session.tell('Stopped looking for a better timetable.');
}
