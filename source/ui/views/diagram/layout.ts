import {modelOf} from '../../../model/compile.js';
import type {Place} from '../../../model/network.js';
import {leastDwell} from '../../../model/railway.js';
import type {Scenario} from '../../../model/scenario.js';
import {slotsShown} from '../../../timetable/movements.js';
import type {State} from '../../state/state.js';
import {widest} from '../../text/line.js';
import {clamp} from '../../text/scroll.js';
import {windowsShown} from '../../timetable/horizon.js';
import {type Route, routeThrough} from '../../timetable/routes.js';
import {isSingleTrack, tracksBetween} from '../../timetable/tracks.js';
import {roundZooms} from '../grid/layout.js';
import {runningTimeOf} from '../places.js';
import type {Axis} from '../ruler.js';
import {worksOf} from '../scene.js';
import {percentages} from '../trains/trains.js';
import {dotsDown} from './canvas.js';

export type DiagramLayout = {
	readonly route: Route;
	/** Whether the route has single track, or had before works: it then matters where trains pass. */
	readonly showsRails: boolean;
	readonly nameWidth: number;
	readonly labelWidth: number;
	readonly width: number;
	/** Slots a column. At the last of `zooms` the whole horizon fits. */
	readonly zoom: number;
	readonly zooms: readonly number[];
};

/** Where things go on the canvas: each station of the route has a height in dots. */
export type Frame = {
	readonly scenario: Scenario;
	readonly route: Route;
	readonly heights: readonly number[];
	readonly axis: Axis;
};

/** The names' columns are at least so many where the legend stands above them. */
const legendWidth = 16;

const tracksAlong = (scenario: Scenario, route: Route): Place[] =>
	route.slice(1).map((next, k) => tracksBetween(scenario, route[k], next)[0]);

const runsAlong = (scenario: Scenario, route: Route): number[] =>
	tracksAlong(scenario, route).map(place => runningTimeOf(scenario, place));

export function diagramLayout(scenario: Scenario, state: State, columns: number): DiagramLayout {
	const route = routeThrough(scenario, state.cursor.place, state.route);
	const names = widest(route.map(station => scenario.stations[station].name));
	const works = worksOf({state});
	const showsRails = tracksAlong(scenario, route).some(
		place => isSingleTrack(scenario, place) || works.includes(place),
	);
	// By the whole screen, so that the names stay as they are when the editor opens.
	const screen = state.size.columns;
	const nameWidth = showsRails
		? clamp(Math.min(names, Math.floor(screen * 0.25)), legendWidth, 28)
		: Math.min(names, 28, Math.floor(screen * 0.2));
	const labelWidth = nameWidth + (showsRails ? 5 : 4);
	const width = Math.max(1, columns - labelWidth - 1);
	const whole = slotsShown(scenario) / width;
	const zooms = [...[0.125, 0.25, 0.5, ...roundZooms].filter(zoom => zoom < whole / 1.2), whole];
	// Unless the user has chosen, a train can be followed to the far end, as long as windows stay well apart.
	const {railway} = modelOf(scenario);
	const oneWay = runsAlong(scenario, route).reduce((sum, run, k) => sum + run + leastDwell(railway, route[k]), 0);
	const span = Math.max(
		2 * windowsShown(scenario).length,
		Math.min(1.5 * oneWay, (windowsShown(scenario).length * width) / 15),
	);
	const suited = zooms.find(zoom => zoom * width >= span) ?? whole;
	return {route, showsRails, nameWidth, labelWidth, width, zoom: Math.min(whole, state.diagramZoom ?? suited), zooms};
}

/** Each station's height in dots, by running time. With rows to spare, each station has a row to itself. */
export function stationHeights(scenario: Scenario, route: Route, rows: number): number[] {
	const minutes = runsAlong(scenario, route);
	const total = minutes.reduce((sum, step) => sum + step, 0);
	const spare = rows - route.length;
	let steps = minutes.map(step => (step * (rows - 1) * dotsDown) / total);
	if (spare >= 0 && minutes.length > 0) {
		const beyondOne = steps.map(step => Math.max(1e-6, step / dotsDown - 1));
		steps = percentages(beyondOne, spare).map(extra => (1 + extra) * dotsDown);
	}
	const heights = [dotsDown / 2];
	for (const step of steps) heights.push(heights[heights.length - 1] + step);
	return heights.map(Math.round);
}
