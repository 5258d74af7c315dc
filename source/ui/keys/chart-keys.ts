import {askForRoute, leaveJourney, stepAlongRoute} from '../actions/browsing.js';
import {
	findStation,
	moveInTime,
	selectTrainHere,
	stepAlong,
	stepEvent,
	stepTrain,
	stepZoom,
	toggleClock,
	toggleFollowing,
} from '../actions/moving.js';
import {stepPassing} from '../actions/passing.js';
import {listMissed} from '../actions/solving.js';
import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {routesOf} from '../timetable/routes.js';
import {usesSingleTrack} from '../timetable/tracks.js';
import {diagramLayout} from '../views/diagram/layout.js';
import {gridLayout} from '../views/grid/layout.js';
import {gridPlaces, rowPlaceOf} from '../views/grid/rows.js';
import {editorWidth} from '../views/sizes.js';
import {across, allTheWay, brackets, ends, type KeyGroup, key, pagesAcross, pair, zooming} from './binding.js';
import {at, listKeys} from './view-keys.js';

type Scale = {
	readonly zoom: number;
	readonly zooms: readonly number[];
	readonly cellSlots: number;
	readonly pageSlots: number;
};

/** How the grid or the diagram, whichever is on screen, lays out time. */
function scaleOf(session: Session): Scale {
	const {shown, state, scenario} = session;
	const columns = state.size.columns - (state.editing ? editorWidth(state.size.columns) : 0);
	if (shown && stageOf(session) === 'grid') {
		const layout = gridLayout(shown, state, columns);
		return {...layout, pageSlots: layout.cellSlots * layout.visibleCells};
	}
	const {zoom, zooms, width} = diagramLayout(scenario, state, columns);
	return {zoom, zooms, cellSlots: Math.max(1, Math.round(zoom)), pageSlots: Math.max(1, Math.floor(zoom * width))};
}

function zoomBy(session: Session, step: number): void {
	const {zoom, zooms} = scaleOf(session);
	const level = stepZoom(zooms, zoom, step);
	session.set(stageOf(session) === 'grid' ? {gridZoom: level} : {diagramZoom: level});
}

function toggleWholeHorizon(session: Session): void {
	const {zoom, zooms} = scaleOf(session);
	const whole = zoom === zooms.at(-1);
	if (stageOf(session) === 'grid') session.set({gridZoom: whole ? 0 : allTheWay});
	else session.set({diagramZoom: whole ? undefined : allTheWay});
}

function stepRow(session: Session, steps: number): void {
	const {scenario, state} = session;
	const places = gridPlaces(scenario, state.folded);
	if (stageOf(session) === 'diagram') stepAlongRoute(session, steps);
	else moveTo(session, {place: stepAlong(places, rowPlaceOf(scenario, state.cursor.place, state.folded), steps)});
}

function toggleFolded(session: Session): void {
	session.set({folded: !session.state.folded});
	if (!session.state.following) stepRow(session, 0);
}

const onGrid = at('grid');

export const chartKeys: KeyGroup = {
	title: 'Grid and Diagram',
	view: 'Grid',
	active: at('grid', 'diagram'),
	bindings: [
		key(['esc'], 'Unmark the journey and go back to its list', leaveJourney, {
			hint: 'back',
			when: session => onGrid(session) && Boolean(session.state.journey),
		}),
		pair(across, 'Earlier or later', (session, step) => moveInTime(session, step * scaleOf(session).cellSlots), {
			hint: 'move',
			short: '←↓↑→',
		}),
		pair(pagesAcross, 'A page earlier or later', (session, step) =>
			moveInTime(session, step * scaleOf(session).pageSlots),
		),
		pair(ends, 'First or last slot', (session, step) => moveInTime(session, step * allTheWay)),
		...listKeys('row', stepRow, ''),
		pair([['{'], ['}']], 'Single track: previous or next passing of two trains', stepPassing, {
			hint: session => (usesSingleTrack(session.scenario) ? 'passing' : undefined),
		}),
		key(['b'], 'Diagram: choose the route to draw along', askForRoute, {
			hint: session => (routesOf(session.scenario).length > 1 ? 'route' : undefined),
			when: at('diagram'),
			view: 'Diagram',
		}),
		key(['f'], 'Follow the train under the cursor, or let go', toggleFollowing, {hint: 'follow'}),
		key(['enter'], 'Select the train under the cursor; again for the next', session =>
			selectTrainHere(session, scaleOf(session).cellSlots),
		),
		pair(brackets, 'Previous or next arrival or departure', stepEvent, {hint: 'event'}),
		pair(zooming, 'Zoom time in or out', zoomBy, {hint: 'zoom'}),
		key(['0'], 'Fit the whole horizon, or go back', toggleWholeHorizon, {hint: 'fit'}),
		key(['z'], 'Grid: fold the segment rows away, or back', toggleFolded, {hint: 'fold', when: onGrid}),
	],
};

export const nearMissKeys: KeyGroup = {
	title: 'Near miss',
	active: session => session.state.nearMissOpen && !at('variants', 'optimize', 'trade-off')(session),
	bindings: [
		key(['n'], 'List every missed demand, and go to one', listMissed, {
			hint: 'missed demands',
			when: session => Boolean(session.shown),
		}),
		key(['esc'], 'Back to the verdict', session => session.set({nearMissOpen: false}), {
			hint: 'back',
			when: session => !at('journeys')(session) && !(onGrid(session) && session.state.journey),
		}),
	],
};

export const timetableKeys: KeyGroup = {
	title: 'Any view of a timetable',
	active: session =>
		session.shown !== undefined &&
		at('grid', 'diagram', 'matrix', 'losses', 'journeys', 'trains', 'stations', 'lines', 'map')(session),
	bindings: [
		key(['/'], 'Find a station', findStation, {hint: 'find'}),
		pair([['T'], ['t']], 'Select the previous or next train', stepTrain),
		key(['@'], 'Clock times or slot numbers', toggleClock),
	],
};
