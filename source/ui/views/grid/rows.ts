import {remember} from '../../../common/collections.js';
import type {Place} from '../../../model/network.js';
import type {Scenario} from '../../../model/scenario.js';
import {type Visit, visitsAt} from '../../../timetable/movements.js';
import type {Solution} from '../../../timetable/timetable.js';
import {placeOrder, stationOf, stationOrder} from '../../timetable/line-order.js';
import {onSameRails} from '../../timetable/tracks.js';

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
