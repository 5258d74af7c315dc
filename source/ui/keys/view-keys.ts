import {
	listJourneys,
	showJourney,
	stepDestination,
	stepOrigin,
	stepTightPair,
	stepVisit,
	stepWindow,
} from '../actions/browsing.js';
import {cycle, moveTo, openView, stepStation} from '../actions/moving.js';
import type {Session} from '../state/session.js';
import {type Stage, stageOf} from '../state/stage.js';
import {pageRows} from '../state/state.js';
import {clamp} from '../text/scroll.js';
import {measures} from '../timetable/pairs.js';
import {
	across,
	allTheWay,
	type Binding,
	brackets,
	down,
	ends,
	type KeyGroup,
	key,
	pagesAcross,
	pagesDown,
	pair,
	topAndBottom,
} from './binding.js';

export const at =
	(...stages: Stage[]) =>
	(session: Session): boolean =>
		stages.includes(stageOf(session));

type Step = (session: Session, steps: number) => void;

const page =
	(step: Step): Step =>
	(session, steps) =>
		step(session, steps * pageRows(session.state));
const furthest =
	(step: Step): Step =>
	(session, steps) =>
		step(session, steps * allTheWay);

/** Up and down a list of these: by one, by a page, and to its ends. */
export const listKeys = (noun: string, step: Step, hint = noun): Binding[] => [
	pair(down, `Previous or next ${noun}`, step, {hint}),
	pair(pagesDown, 'A page up or down', page(step)),
	pair(topAndBottom, `First or last ${noun}`, furthest(step)),
];

const destinationsAPage = 10;

export const matrixKeys: KeyGroup = {
	title: 'Service',
	active: at('matrix'),
	bindings: [
		key(['enter'], "List the pair's journey in each window", listJourneys, {hint: 'journeys'}),
		key(
			['v'],
			'Show worst journey, longest wait or changes',
			session => session.set({measure: cycle(measures, session.state.measure, 1)}),
			{hint: 'measure'},
		),
		pair(brackets, 'Previous or next pair that has no slack or is missed', stepTightPair, {hint: 'no slack'}),
		...listKeys('origin', stepOrigin, ''),
		pair(across, 'Previous or next destination', stepDestination, {hint: 'pair', short: '←↓↑→'}),
		pair(pagesAcross, 'Ten destinations left or right', (session, step) =>
			stepDestination(session, step * destinationsAPage),
		),
		pair(ends, 'First or last destination', furthest(stepDestination)),
	],
};

export const journeyKeys: KeyGroup = {
	title: 'Journeys of a pair',
	active: at('journeys'),
	bindings: [
		...listKeys('window', stepWindow),
		pair(ends, 'First or last window', furthest(stepWindow)),
		key(['enter'], 'Show the journey on the grid', showJourney, {hint: 'show on grid'}),
		key(['esc'], 'Back to the matrix', session => session.set({listing: false}), {hint: 'back'}),
	],
};

const visitKeys = (noun: string): Binding[] => [
	pair(across, `Previous or next ${noun}`, stepVisit, {hint: noun}),
	pair(pagesDown, `A page of ${noun}s`, page(stepVisit)),
	pair(ends, `First or last ${noun}`, furthest(stepVisit)),
];

function stepFleet(session: Session, steps: number): void {
	const count = session.shown?.timetable.trains.length ?? 0;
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
	active: at('trains'),
	bindings: [
		pair(down, 'Previous or next train', stepFleet, {hint: 'train'}),
		pair(topAndBottom, 'First or last train', furthest(stepFleet)),
		...visitKeys('stop'),
		key(['enter'], "Open this stop's departure board", openAtVisit('Stations'), {hint: 'departure board'}),
	],
};

export const stationKeys: KeyGroup = {
	title: 'Stations',
	active: at('stations'),
	bindings: [
		pair(down, 'Previous or next station', stepStation, {hint: 'station'}),
		pair(topAndBottom, 'First or last station', furthest(stepStation)),
		...visitKeys('departure'),
		key(['enter'], "Open this train's stops", openAtVisit('Trains'), {hint: 'train'}),
	],
};
