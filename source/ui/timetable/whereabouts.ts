import {isStation, networkOf} from '../../model/network.js';
import type {Solution} from '../../model/positions.js';
import {clamp} from '../text/scroll.js';
import {runInterval, type Visit, visitIndexAt, workingsOf} from './workings.js';

/** Where a train is. On a track, `along` is the share of it that lies behind the train. */
export type Whereabouts = {readonly visit: Visit; readonly along: number};

/** The moment is counted in slots, and may lie between two. */
export function whereaboutsOf(solution: Solution, train: number, moment: number): Whereabouts {
	const network = networkOf(solution.scenario);
	const visits = workingsOf(solution).byTrain[train];
	const index = visitIndexAt(visits, Math.floor(moment));
	const current = visits[index];
	const ends = isStation(network, current.place) ? current.last : runInterval(solution, current).end;
	const visit = moment > ends ? (visits[index + 1] ?? current) : current;
	if (isStation(network, visit.place)) return {visit, along: 0};
	const {start, end} = runInterval(solution, visit);
	return {visit, along: clamp((moment - start) / (end - start), 0, 1)};
}
