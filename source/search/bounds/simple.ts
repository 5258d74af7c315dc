import {lastSlot} from '../../model/clock.js';
import {type Demand, demandCount, rangeOf} from '../../model/demands.js';
import {fleetSize} from '../../model/fleet.js';
import {never} from '../../model/journeys.js';
import type {Model} from '../../model/model.js';
import {everyPlace} from '../../model/network.js';
import type {Quickest} from '../../model/quickest.js';
import {totalRoom} from '../../model/railway.js';
import {roomRule} from '../../model/rules/crowding.js';
import type {BlamedRule} from '../../model/rules/rule.js';
import {timingRules} from '../../model/rules/rules.js';
import type {Cause, Proof} from '../proof.js';

/** Every train takes room somewhere, needed or not, so a fleet larger than the railway's room cannot be placed. */
export function crowdingBound({railway, fleet}: Model): Proof | undefined {
	if (fleetSize(fleet) <= totalRoom(railway)) return undefined;
	return {cause: {kind: 'crowded'}, demands: [], rules: everyPlace(railway).map(place => roomRule(railway, place))};
}

/** Whether the rule can bar a way altogether, and not just slow it. */
const isAboutMoves = ({rule}: BlamedRule): boolean => rule === 'turning' || rule === 'junction';

/**
 * No journey is quicker than one that has the railway to itself. If even that one does not exist, is too slow or ends
 * after the horizon, its demand cannot be met. The pair that lies farthest apart is the first to fail.
 */
export function journeyBound(quickest: Quickest): Proof | undefined {
	const {model} = quickest;
	if (demandCount(model) === 0) return undefined;
	const {from, to, time} = quickest.farthestPair();
	const {limit, windows} = model.promises.of({from, to});
	const blame = (kind: Extract<Cause, {demand: Demand}>['kind'], window: number, rules: Proof['rules']): Proof => {
		const demand = {from, to, window};
		return {cause: {kind, demand}, demands: [rangeOf(demand)], rules};
	};
	if (time >= never) return blame('unreachable', 0, timingRules(model).filter(isAboutMoves));
	if (fleetSize(model.fleet) === 0) return blame('no-trains', 0, []);
	if (time > limit) return blame('too-slow', 0, timingRules(model));

	const lastDeparture = lastSlot(model.clock) - time;
	const firstCutOff = Math.max(0, Math.ceil((lastDeparture + 1) / windows.step)) * windows.step;
	return firstCutOff <= windows.last ? blame('horizon', firstCutOff, timingRules(model)) : undefined;
}
