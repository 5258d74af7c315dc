import {remember} from '../../../common/collections.js';
import {toMinutes} from '../../../model/clock.js';
import {modelOf} from '../../../model/compile.js';
import {everyPlace, isStation, type Place, placeName} from '../../../model/network.js';
import {onSameRails, platformsAt, runningTimeOf, stationOf, usesSingleTrack} from '../../../model/places.js';
import type {Scenario} from '../../../model/scenario.js';
import {placeOrder, stationOrder} from '../../../model/station-order.js';
import {occupancyOf, slotsShown, type Visit, visitsAt} from '../../../timetable/movements.js';
import type {Solution} from '../../../timetable/timetable.js';
import type {State} from '../../state/state.js';
import {widest} from '../../text/spans.js';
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
const largestCrowd = remember((solution: Solution): number =>
	Math.max(1, ...solution.scenario.stations.map((_, station) => Math.max(...occupancyOf(solution, station)))),
);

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

/** A place has one row. A track that holds several trains at once has a lane for each, and only lane 0 has a label. */
export type GridRow = {readonly place: Place; readonly lane: number; readonly visits: readonly Visit[]};

export const gridPlaces = (scenario: Scenario, folded: boolean): readonly Place[] =>
	folded ? stationOrder(scenario) : placeOrder(scenario);

/** The one of `gridPlaces` whose row shows this place. */
export function rowPlaceOf(scenario: Scenario, place: Place, folded: boolean): Place {
	if (folded) return stationOf(scenario, place);
	return onSameRails(scenario, place).find(one => placeOrder(scenario).includes(one)) ?? place;
}

/** Trains beyond these share the last lane. */
const mostLanes = 4;

/** A train keeps its lane from one end of the track to the other. */
function lanesOf(visits: readonly Visit[]): Visit[][] {
	const lanes: Visit[][] = [[]];
	for (const visit of visits.toSorted((a, b) => a.first - b.first || a.last - b.last)) {
		const free = lanes.find(lane => (lane.at(-1)?.last ?? -1) < visit.first);
		if (free || lanes.length === mostLanes) (free ?? lanes[mostLanes - 1]).push(visit);
		else lanes.push([visit]);
	}
	return lanes;
}

const rowsInLanes = remember((solution: Solution): GridRow[] =>
	placeOrder(solution.scenario).flatMap(place => {
		const visits = visitsAt(solution, place);
		const lanes = place === stationOf(solution.scenario, place) ? [visits] : lanesOf(visits);
		return lanes.map((own, lane) => ({place, lane, visits: own}));
	}),
);

/** Zoomed out, cells have no names to keep apart, and so no lanes. */
export function gridRows(solution: Solution, folded: boolean, zoom: number): readonly GridRow[] {
	if (!folded && zoom === 0) return rowsInLanes(solution);
	return gridPlaces(solution.scenario, folded).map(place => ({place, lane: 0, visits: visitsAt(solution, place)}));
}
