import {isStation, networkOf} from '../../model/network.js';
import {movementsOf, type Visit, visitIndexAt} from '../../timetable/movements.js';
import type {Solution} from '../../timetable/timetable.js';
import {clamp} from '../text/scroll.js';

/** Where a train is. On a track, `along` is the share of it that lies behind the train. */
export type Whereabouts = {readonly visit: Visit; readonly along: number};

/** The moment is counted in slots, and may lie between two. */
export function whereaboutsOf(solution: Solution, train: number, moment: number): Whereabouts {
	const network = networkOf(solution.scenario);
	const visits = movementsOf(solution).byTrain[train];
	const index = visitIndexAt(visits, Math.floor(moment));
	const current = visits[index];
	const visit = moment > current.end ? (visits[index + 1] ?? current) : current;
	if (isStation(network, visit.place)) return {visit, along: 0};
	const {start, end} = visit;
	return {visit, along: clamp((moment - start) / (end - start), 0, 1)};
}
