import {sum} from '../../../common/arithmetic.js';
import {remember} from '../../../common/collections.js';
import {modelOf} from '../../../model/compile.js';
import {type Corridor, corridorThrough, runsAlong, tracksAlong} from '../../../model/corridors.js';
import {networkOf} from '../../../model/network.js';
import {isSingleTrack} from '../../../model/places.js';
import {leastDwell} from '../../../model/railway.js';
import type {Scenario} from '../../../model/scenario.js';
import {windowsShown} from '../../../model/windows.js';
import {slotsShown} from '../../../timetable/movements.js';
import type {State} from '../../state/state.js';
import {clamp} from '../../text/rows.js';
import {widest} from '../../text/spans.js';
import {percentages} from '../../text/words.js';
import {dotsAcross, dotsDown} from '../canvas.js';
import {roundZooms} from '../grid/layout.js';
import type {Point} from '../points.js';
import type {Axis} from '../ruler.js';
import {worksOf} from '../scene.js';

export type DiagramLayout = {
	readonly corridor: Corridor;
	/** Whether the corridor has single track, or had before works: it then matters where trains pass. */
	readonly showsRails: boolean;
	readonly nameWidth: number;
	readonly labelWidth: number;
	readonly width: number;
	/** Slots a column. At the last of `zooms` the whole horizon fits. */
	readonly zoom: number;
	readonly zooms: readonly number[];
};

/** Where things go on the canvas: each station of the corridor has a height in dots. */
export type Frame = {
	readonly scenario: Scenario;
	readonly corridor: Corridor;
	readonly heights: readonly number[];
	readonly axis: Axis;
};

/** The names' columns are at least so many where the legend stands above them. */
const legendWidth = 16;

export function diagramLayout(scenario: Scenario, state: State, columns: number): DiagramLayout {
	const corridor = corridorThrough(scenario, state.cursor.place, state.corridor);
	const names = widest(corridor.map(station => scenario.stations[station].name));
	const works = worksOf({state});
	const showsRails = tracksAlong(scenario, corridor).some(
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
	const oneWay = sum(runsAlong(scenario, corridor).map((run, k) => run + leastDwell(railway, corridor[k])));
	const span = Math.max(
		2 * windowsShown(scenario).length,
		Math.min(1.5 * oneWay, (windowsShown(scenario).length * width) / 15),
	);
	const suited = zooms.find(zoom => zoom * width >= span) ?? whole;
	return {
		corridor,
		showsRails,
		nameWidth,
		labelWidth,
		width,
		zoom: Math.min(whole, state.diagramZoom ?? suited),
		zooms,
	};
}

/** Each station's height in dots, by running time. With rows to spare, each station has a row to itself. */
export function stationHeights(scenario: Scenario, corridor: Corridor, rows: number): number[] {
	const minutes = runsAlong(scenario, corridor);
	const total = sum(minutes);
	const spare = rows - corridor.length;
	let steps = minutes.map(step => (step * (rows - 1) * dotsDown) / total);
	if (spare >= 0 && minutes.length > 0) {
		const beyondOne = steps.map(step => Math.max(1e-6, step / dotsDown - 1));
		steps = percentages(beyondOne, spare).map(extra => (1 + extra) * dotsDown);
	}
	const heights = [dotsDown / 2];
	for (const step of steps) heights.push(heights[heights.length - 1] + step);
	return heights.map(Math.round);
}

export const pointAt = ({axis}: Frame, slot: number, y: number): Point => ({
	x: (slot / axis.scale - axis.offset) * dotsAcross,
	y,
});

/** The heights at which a train enters a place and leaves it. */
type Heights = readonly (readonly [from: number, to: number])[];

/** By place: none off the corridor, and two for the station at both ends of a ring. */
export const heightsByPlace = remember(({scenario, corridor, heights}: Frame): Heights[] => {
	const {stations, tracks} = networkOf(scenario);
	const positions = stations.map((): number[] => []);
	for (const [k, station] of corridor.entries()) positions[station].push(k);
	const ofTracks = tracks.map(({from, to}): Heights => {
		const ways = positions[from].flatMap(start => positions[to].map(end => [start, end]));
		// A shortcut between two stations of the corridor is drawn too, or its trains would vanish and come back.
		const way = ways.find(([start, end]) => Math.abs(start - end) === 1) ?? ways.at(0);
		return way ? [[heights[way[0]], heights[way[1]]]] : [];
	});
	return [...positions.map((own): Heights => own.map(k => [heights[k], heights[k]])), ...ofTracks];
});
