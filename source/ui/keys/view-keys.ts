import {promisesOfPair} from '../../model/windows.js';
import {measures} from '../../passengers/measures.js';
import {
	listJourneys,
	nextPromise,
	showJourney,
	stepDestination,
	stepLoss,
	stepOrigin,
	stepTightPair,
	stepVisit,
	stepWindow,
} from '../actions/browsing.js';
import {
	askForSolver,
	countAgain,
	leaveTrials,
	openRule,
	stepEncoding,
	stepRule,
	timeSolvers,
} from '../actions/formula.js';
import {cycle, drawLine, openView, stepLine, stepStation} from '../actions/moving.js';
import {cancelSolving} from '../actions/solving.js';
import {moveTo, pairAt} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {chooseSolverKey, timeSolversKey} from '../views/formula/formula.js';
import {allTheWay, at, type Binding, furthest, type KeyGroup, key, listKeys, page, pair} from './binding.js';

const visitKeys = (noun: string): Binding[] => [
	pair('across', `Previous or next ${noun}`, stepVisit, {hint: noun}),
	pair('pagesDown', `A page of earlier or later ${noun}s`, page(stepVisit)),
	pair('ends', `First or last ${noun}`, furthest(stepVisit)),
];

function stepFleet(session: Session, steps: number): void {
	const count = session.shown?.timetable.blocks.length ?? 0;
	moveTo(session, {train: clamp(session.state.cursor.train + steps, 0, count - 1)});
}

const openAtVisit =
	(view: 'Trains' | 'Stations') =>
	(session: Session): void => {
		stepVisit(session, 0);
		openView(session, view);
	};

export const trainKeys: KeyGroup = {
	title: 'Trains',
	view: 'Trains',
	active: at('trains'),
	bindings: [
		pair('down', 'Previous or next train', stepFleet, {hint: 'train'}),
		pair('topAndBottom', 'First or last train', furthest(stepFleet)),
		...visitKeys('stop'),
		key(['enter'], "Open this stop's departure board", openAtVisit('Stations'), {hint: 'departure board'}),
	],
};

export const stationKeys: KeyGroup = {
	title: 'Stations',
	view: 'Stations',
	active: at('stations'),
	bindings: [
		pair('down', 'Previous or next station', stepStation, {hint: 'station'}),
		pair('topAndBottom', 'First or last station', furthest(stepStation)),
		...visitKeys('departure'),
		key(['enter'], "Open this train's stops", openAtVisit('Trains'), {hint: 'train'}),
	],
};

export const lineKeys: KeyGroup = {
	title: 'Lines',
	view: 'Lines',
	active: at('lines'),
	bindings: [
		...listKeys('line', stepLine),
		key(['enter'], 'Open the diagram along this line', drawLine, {hint: 'diagram'}),
	],
};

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
		pair('brackets', 'Previous or next pair that has no slack or is missed', stepTightPair, {
			hint: 'no slack',
			when: ({state}) => state.measure !== 'journey time',
		}),
		key(['z'], 'Shades alone, so that more pairs fit, or figures too', toggleFigures, {
			hint: ({state}) => (state.shadesOnly ? 'figures' : 'shades'),
		}),
		...listKeys('origin', stepOrigin, ''),
		pair('across', 'Previous or next destination', stepDestination, {hint: 'pair', short: '←↓↑→'}),
		pair('pagesAcross', 'Ten destinations left or right', (session, step) =>
			stepDestination(session, step * destinationsAPage),
		),
		pair('ends', 'First or last destination', furthest(stepDestination)),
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
		pair('ends', 'First or last window', furthest(stepWindow)),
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

const hasTrials = ({formula}: Session): boolean => formula.trials !== undefined;

export const formulaKeys: KeyGroup = {
	title: 'Formula',
	view: 'Formula',
	active: at('formula'),
	bindings: [
		...listKeys('rule', stepRule),
		pair('across', "Show the literal or exact encoding's clauses", stepEncoding, {hint: 'encoding'}),
		key(['enter'], "Read the rule's clauses and what the variables mean", openRule, {hint: 'more'}),
		key([chooseSolverKey], 'Choose the method and the engine, and solve again', askForSolver, {hint: 'solver'}),
		key([timeSolversKey], 'Time each method and engine on this scenario', timeSolvers, {hint: 'time them'}),
		key(['esc'], 'Stop timing the methods; once stopped, close the times', leaveTrials, {
			hint: ({formula}) => (formula.trials?.isAtWork ? 'stop' : 'close'),
			when: hasTrials,
		}),
		key(['esc'], 'Cancel the search', cancelSolving, {
			hint: 'cancel',
			when: session => !hasTrials(session) && session.solver.work !== undefined,
		}),
		key(['r'], 'Count the formula again after a failure', countAgain, {
			hint: 'try again',
			when: ({formula, scenario}) => formula.of(scenario).failure !== undefined,
		}),
	],
};
