import {
	listJourneys,
	nextPromise,
	showJourney,
	stepDestination,
	stepLoss,
	stepOrigin,
	stepTightPair,
	stepWindow,
} from '../actions/browsing.js';
import {cycle} from '../actions/moving.js';
import type {Session} from '../state/session.js';
import {measures} from '../timetable/measures.js';
import {pairAt, promisesOfPair} from '../timetable/pairs.js';
import {across, allTheWay, brackets, ends, type KeyGroup, key, pagesAcross, pair} from './binding.js';
import {at, furthest, listKeys} from './view-keys.js';

const destinationsAPage = 10;

function listLosses(session: Session): void {
	session.set({byLoss: true});
	stepLoss(session, -allTheWay);
}

const toggleFigures = (session: Session): void => session.set({shadesOnly: !session.state.shadesOnly});

export const matrixKeys: KeyGroup = {
	title: 'Service',
	view: 'Service',
	active: at('matrix'),
	bindings: [
		key(['enter'], "List the pair's journey in each window", listJourneys, {hint: 'journeys'}),
		key(['v'], 'Show the next measure', session => session.set({measure: cycle(measures, session.state.measure, 1)}), {
			hint: 'measure',
		}),
		key(['P'], 'List the pairs that lose the most minutes', listLosses, {hint: 'worst pairs'}),
		pair(brackets, 'Previous or next pair that has no slack or is missed', stepTightPair, {
			hint: 'no slack',
			when: ({state}) => state.measure !== 'journey time',
		}),
		key(['z'], 'Shades alone, so that more pairs fit, or figures too', toggleFigures, {
			hint: ({state}) => (state.shadesOnly ? 'figures' : 'shades'),
		}),
		...listKeys('origin', stepOrigin, ''),
		pair(across, 'Previous or next destination', stepDestination, {hint: 'pair', short: '←↓↑→'}),
		pair(pagesAcross, 'Ten destinations left or right', (session, step) =>
			stepDestination(session, step * destinationsAPage),
		),
		pair(ends, 'First or last destination', furthest(stepDestination)),
	],
};

function listLossJourneys(session: Session): void {
	stepLoss(session, 0);
	listJourneys(session);
}

export const lossKeys: KeyGroup = {
	title: 'Pairs that lose the most',
	active: at('losses'),
	bindings: [
		...listKeys('pair', stepLoss),
		key(['enter'], "List the pair's journey in each window", listLossJourneys, {hint: 'journeys'}),
		key(['esc', 'P'], 'Back to the matrix', session => session.set({byLoss: false}), {hint: 'back'}),
	],
};

export const journeyKeys: KeyGroup = {
	title: 'Journeys of a pair',
	active: at('journeys'),
	bindings: [
		...listKeys('window', stepWindow),
		pair(ends, 'First or last window', furthest(stepWindow)),
		key(['enter'], 'Show the journey on the grid', showJourney, {hint: 'show on grid'}),
		key(['v'], "List them for the pair's next promise", nextPromise, {
			hint: 'next promise',
			when: ({scenario, state}) => promisesOfPair(scenario, pairAt(scenario, state)).length > 1,
		}),
		key(['esc'], 'Back to the matrix, or to the list of pairs', session => session.set({listing: false}), {
			hint: 'back',
		}),
	],
};
