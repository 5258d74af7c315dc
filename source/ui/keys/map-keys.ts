import {findStation, moveInTime, selectTrainHere, stepEvent, stepStation, toggleFollowing} from '../actions/moving.js';
import {panMap, toggleWholeMap, zoomMap} from '../actions/panning.js';
import {changeMap, changeSpeed, pause, togglePlaying} from '../actions/playing.js';
import type {Session} from '../state/session.js';
import {geographicPoints} from '../views/map/layout/geography.js';
import {across, brackets, ends, type KeyGroup, key, type Opposites, pagesAcross, pair, zooming} from './binding.js';
import {at, furthest, listKeys} from './view-keys.js';

const hasTimetable = (session: Session): boolean => session.shown !== undefined;

const pansDown: Opposites = [
	['K', 'shift+up'],
	['J', 'shift+down'],
];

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
		pair(zooming, 'Zoom in or out', zoomMap, {hint: 'zoom'}),
		key(['v'], 'Change the speed of playing', changeSpeed, {hint: 'speed', when: hasTimetable}),
		pair(across, 'Earlier or later', paused(moveInTime), {hint: 'time', when: hasTimetable}),
		pair(ends, 'First or last slot', paused(furthest(moveInTime)), {when: hasTimetable}),
		pair(brackets, 'Previous or next arrival or departure', paused(stepEvent), {when: hasTimetable}),
		...listKeys('station', stepStation),
		key(['f'], 'Follow the train under the cursor, or let go', toggleFollowing, {hint: 'follow', when: hasTimetable}),
		key(['enter'], 'Select the train under the cursor; again for the next', session => selectTrainHere(session, 1), {
			when: hasTimetable,
		}),
		pair(pagesAcross, 'Pan left or right', (session, x) => panMap(session, {x, y: 0}), {hint: 'pan', short: 'HJKL'}),
		pair(pansDown, 'Pan up or down', (session, y) => panMap(session, {x: 0, y})),
		key(['0'], 'Fit the whole network, or go back', toggleWholeMap, {hint: 'fit'}),
		key(['/'], 'Find a station', findStation, {hint: 'find', when: session => !hasTimetable(session)}),
	],
};
