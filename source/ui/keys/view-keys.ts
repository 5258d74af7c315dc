import {stepVisit} from '../actions/browsing.js';
import {drawLine, stepLine} from '../actions/lines.js';
import {openView, stepStation} from '../actions/moving.js';
import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {type Stage, stageOf} from '../state/stage.js';
import {pageRows} from '../state/state.js';
import {clamp} from '../text/scroll.js';
import {
	across,
	allTheWay,
	type Binding,
	down,
	ends,
	type KeyGroup,
	key,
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
export const furthest =
	(step: Step): Step =>
	(session, steps) =>
		step(session, steps * allTheWay);

/** Up and down a list of these: by one, by a page, and to its ends. */
export const listKeys = (noun: string, step: Step, hint = noun): Binding[] => [
	pair(down, `Previous or next ${noun}`, step, {hint}),
	pair(pagesDown, 'A page up or down', page(step)),
	pair(topAndBottom, `First or last ${noun}`, furthest(step)),
];

const visitKeys = (noun: string): Binding[] => [
	pair(across, `Previous or next ${noun}`, stepVisit, {hint: noun}),
	pair(pagesDown, `A page of earlier or later ${noun}s`, page(stepVisit)),
	pair(ends, `First or last ${noun}`, furthest(stepVisit)),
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
		pair(down, 'Previous or next train', stepFleet, {hint: 'train'}),
		pair(topAndBottom, 'First or last train', furthest(stepFleet)),
		...visitKeys('stop'),
		key(['enter'], "Open this stop's departure board", openAtVisit('Stations'), {hint: 'departure board'}),
	],
};

export const stationKeys: KeyGroup = {
	title: 'Stations',
	view: 'Stations',
	active: at('stations'),
	bindings: [
		pair(down, 'Previous or next station', stepStation, {hint: 'station'}),
		pair(topAndBottom, 'First or last station', furthest(stepStation)),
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
