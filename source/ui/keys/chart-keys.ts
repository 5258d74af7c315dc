import {corridorsOf} from '../../model/corridors.js';
import {usesSingleTrack} from '../../model/places.js';
import {askForCorridor, leaveJourney, stepAlongCorridor} from '../actions/browsing.js';
import {changeMap, changeSpeed, panMap, pause, togglePlaying, toggleWholeMap, zoomMap} from '../actions/map.js';
import {
	findStation,
	moveInTime,
	selectTrainHere,
	stepAlong,
	stepEvent,
	stepPassing,
	stepStation,
	stepTrain,
	stepZoom,
	toggleClock,
	toggleFollowing,
} from '../actions/moving.js';
import {listMissed} from '../actions/solving.js';
import {moveTo} from '../state/cursor.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/state.js';
import {diagramLayout} from '../views/diagram/layout.js';
import {gridLayout, gridPlaces, rowPlaceOf} from '../views/grid/layout.js';
import {geographicPoints} from '../views/map-layout/geography.js';
import {editorWidth} from '../views/scene.js';
import {allTheWay, at, furthest, type KeyGroup, key, listKeys, pair} from './binding.js';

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

function stepChartRow(session: Session, steps: number): void {
	const {scenario, state} = session;
	const places = gridPlaces(scenario, state.folded);
	if (stageOf(session) === 'diagram') stepAlongCorridor(session, steps);
	else moveTo(session, {place: stepAlong(places, rowPlaceOf(scenario, state.cursor.place, state.folded), steps)});
}

function toggleFolded(session: Session): void {
	session.set({folded: !session.state.folded});
	if (!session.state.following) stepChartRow(session, 0);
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
		pair('across', 'Earlier or later', (session, step) => moveInTime(session, step * scaleOf(session).cellSlots), {
			hint: 'move',
			short: '←↓↑→',
		}),
		pair('pagesAcross', 'A page earlier or later', (session, step) =>
			moveInTime(session, step * scaleOf(session).pageSlots),
		),
		pair('ends', 'First or last slot', furthest(moveInTime)),
		...listKeys('row', stepChartRow, ''),
		pair(['{', '}'], 'Single track: previous or next passing of two trains', stepPassing, {
			hint: session => (usesSingleTrack(session.scenario) ? 'passing' : undefined),
		}),
		key(['b'], 'Diagram: choose the route to draw along', askForCorridor, {
			hint: session => (corridorsOf(session.scenario).length > 1 ? 'route' : undefined),
			when: at('diagram'),
			view: 'Diagram',
		}),
		key(['f'], 'Follow the train under the cursor, or let go', toggleFollowing, {hint: 'follow'}),
		key(['enter'], 'Select the train under the cursor; again for the next', session =>
			selectTrainHere(session, scaleOf(session).cellSlots),
		),
		pair('brackets', 'Previous or next arrival or departure', stepEvent, {hint: 'event'}),
		pair('zooming', 'Zoom time in or out', zoomBy, {hint: 'zoom'}),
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
		pair(['T', 't'], 'Select the previous or next train', stepTrain),
		key(['@'], 'Clock times or slot numbers', toggleClock),
	],
};

const hasTimetable = (session: Session): boolean => session.shown !== undefined;

/** Whoever steps through time wants it to stay where they put it. */
const paused =
	(move: (session: Session, steps: number) => void) =>
	(session: Session, steps: number): void => {
		pause(session);
		move(session, steps);
	};

const toggleSchematic = (session: Session): void =>
	changeMap(session, {schematic: !session.state.map.schematic, zoom: 0});

export const mapKeys: KeyGroup = {
	title: 'Map',
	view: 'Map',
	active: at('map'),
	bindings: [
		key([' '], 'Play time, so that the trains move, or pause it', togglePlaying, {
			hint: ({state}) => (state.map.playing ? 'pause' : 'play'),
			when: hasTimetable,
		}),
		key(['z'], 'Draw a schematic, or by the coordinates again', toggleSchematic, {
			hint: ({state}) => (state.map.schematic ? 'geographic' : 'schematic'),
			when: ({scenario}) => geographicPoints(scenario) !== undefined,
		}),
		pair('zooming', 'Zoom in or out', zoomMap, {hint: 'zoom'}),
		key(['v'], 'Change the speed of playing', changeSpeed, {hint: 'speed', when: hasTimetable}),
		pair('across', 'Earlier or later', paused(moveInTime), {hint: 'time', when: hasTimetable}),
		pair('ends', 'First or last slot', paused(furthest(moveInTime)), {when: hasTimetable}),
		pair('brackets', 'Previous or next arrival or departure', paused(stepEvent), {when: hasTimetable}),
		...listKeys('station', stepStation),
		key(['f'], 'Follow the train under the cursor, or let go', toggleFollowing, {hint: 'follow', when: hasTimetable}),
		key(['enter'], 'Select the train under the cursor; again for the next', session => selectTrainHere(session, 1), {
			when: hasTimetable,
		}),
		pair('pagesAcross', 'Pan left or right', (session, x) => panMap(session, {x, y: 0}), {hint: 'pan', short: 'HJKL'}),
		pair(['K shift+up', 'J shift+down'], 'Pan up or down', (session, y) => panMap(session, {x: 0, y})),
		key(['0'], 'Fit the whole network, or go back', toggleWholeMap, {hint: 'fit'}),
		key(['/'], 'Find a station', findStation, {hint: 'find', when: session => !hasTimetable(session)}),
	],
};
