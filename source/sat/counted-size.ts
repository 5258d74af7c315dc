import type {Size, Sizes, Style} from '../answers/formula-size.js';
import type {Rule} from '../check/rules/rule.js';
import type {Model} from '../model/model.js';
import {Census} from './counting/census.js';
import {countLoneStation} from './counting/lone-station.js';
import {countService} from './counting/service.js';
import {usualEffort} from './counting/share.js';
import {countCapacity} from './rules/capacity.js';
import {countContinuity} from './rules/continuity.js';
import {countDelay} from './rules/delay.js';
import {countDwell} from './rules/dwell.js';
import {countFleet} from './rules/fleet.js';
import {countHeadway} from './rules/headway.js';
import {countHorizon} from './rules/horizon.js';
import {countJunction} from './rules/junction.js';
import {countPeriod} from './rules/period.js';
import {countRunningTime} from './rules/running-time.js';
import {countSegment} from './rules/segment.js';
import {countSingleTrack} from './rules/single-track.js';
import {countStopping} from './rules/stopping.js';
import {countTurning} from './rules/turning.js';

/** What each rule adds to the formula that `dimacsChunks` writes, by arithmetic: no clause is built. */
export function countFormula(model: Model, style: Style, effort = usualEffort): Sizes {
	const census = new Census(model, style);
	const sizes: Record<Rule, Size> = {
		horizon: countHorizon(census),
		continuity: countContinuity(census),
		stopping: countStopping(census),
		dwell: countDwell(census),
		'running-time': countRunningTime(census),
		delay: countDelay(census),
		turning: countTurning(census),
		junction: countJunction(census),
		capacity: countCapacity(census),
		segment: countSegment(census),
		headway: countHeadway(census),
		'single-track': countSingleTrack(census),
		fleet: countFleet(census),
		service: countService(census, effort),
		// Last, because it counts the slots beyond the period that the others have looked at.
		period: countPeriod(census),
	};
	return model.railway.placeCount === 1 ? countLoneStation(census, sizes) : sizes;
}
