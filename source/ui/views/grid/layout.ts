import {remember} from '../../../common/collections.js';
import {toMinutes} from '../../../model/clock.js';
import {modelOf} from '../../../model/compile.js';
import {everyPlace, isStation, placeName} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {movementsOf, slotsShown, visitsDuring} from '../../../timetable/movements.js';
import type {Solution} from '../../../timetable/timetable.js';
import type {State} from '../../state/state.js';
import {widest} from '../../text/line.js';
import {placeOrder} from '../../timetable/line-order.js';
import {usesSingleTrack} from '../../timetable/tracks.js';
import {platformsAt, runningTimeOf} from '../places.js';
import {trainNameWidth} from '../scene.js';

export type GridLayout = {
	readonly nameWidth: number;
	/** Whether every "from → to" fits in that. */
	readonly spelledOut: boolean;
	readonly numberWidth: number;
	/** The columns before the first cell. */
	readonly labelWidth: number;
	readonly cellWidth: number;
	/** Slots in a cell. */
	readonly cellSlots: number;
	readonly visibleCells: number;
	/** As in the state, but no further out than the last of `zooms`, at which the whole horizon fits. */
	readonly zoom: number;
	readonly zooms: readonly number[];
};

const widthsOf = remember((scenario: Scenario) => {
	const {railway: network, clock} = modelOf(scenario);
	const numbers = everyPlace(network).map(place =>
		isStation(network, place) ? platformsAt(scenario, place) : toMinutes(clock, runningTimeOf(scenario, place)),
	);
	return {
		station: widest(scenario.stations.map(({name}) => name)),
		place: widest(placeOrder(scenario).map(place => placeName(network, place))),
		number: widest(numbers.map(String)),
	};
});

export const singleTrackLabel = 'single track';

export const roundZooms = [1, 2, 3, 5, 10, 15, 30, 60, 120];

/** The most trains that are ever in one station. */
const largestCrowd = remember((solution: Solution): number => {
	let most = 1;
	for (const visits of movementsOf(solution).byPlace.slice(0, solution.scenario.stations.length)) {
		for (const {first} of visits) most = Math.max(most, visitsDuring(visits, first).length);
	}
	return most;
});

export function gridLayout(solution: Solution, {gridZoom, size}: State, columns: number): GridLayout {
	const {scenario, timetable} = solution;
	const widths = widthsOf(scenario);
	// By the whole screen, so that the names stay as they are when the editor opens.
	const most = Math.max(9, Math.min(36, Math.floor(size.columns * 0.24)));
	const spelledOut = widths.place <= most;
	const least = usesSingleTrack(scenario) ? singleTrackLabel.length : 0;
	const nameWidth = Math.max(least, spelledOut ? widths.place : Math.min(most, widths.station + 5));
	const labelWidth = 3 + nameWidth + 1 + widths.number + 2;
	const area = Math.max(1, columns - labelWidth - 1);
	const named = trainNameWidth(timetable) + 1;
	const whole = slotsShown(scenario) * named <= area ? 0 : Math.ceil(slotsShown(scenario) / area);
	const zooms = [...[0, ...roundZooms].filter(zoom => zoom < whole), whole];
	const zoom = Math.min(gridZoom, whole);
	// With room to spare, cells widen until trains that share one can all be named.
	const namesACell =
		whole === 0 ? Math.min(largestCrowd(solution), Math.floor(area / slotsShown(scenario) / named)) : 1;
	const cellWidth = zoom === 0 ? named * namesACell : 1;
	const cells = {cellWidth, cellSlots: Math.max(1, zoom), visibleCells: Math.max(1, Math.floor(area / cellWidth))};
	return {nameWidth, spelledOut, numberWidth: widths.number, labelWidth, ...cells, zoom, zooms};
}
