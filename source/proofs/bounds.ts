import type {Cause, Proof} from '../answers/proof.js';
import {roomRule} from '../check/rules/crowding.js';
import type {BlamedRule} from '../check/rules/rule.js';
import {timingRules} from '../check/rules/rules.js';
import {never} from '../common/arithmetic.js';
import {lastSlot} from '../model/clock.js';
import {type Demand, demandOf, rangeOf} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {everyPlace} from '../model/network.js';
import {allPromises, hasWindows, type Promised} from '../model/promises.js';
import {luckiestFor, Quickest} from '../model/quickest.js';
import {totalRoom} from '../model/railway.js';
import {circulationBound} from './counting/circulation.js';
import {countingBound} from './counting/counting.js';
import {patrolBound} from './counting/patrol.js';
import {passingBound, roundTripBound, stretchesOf} from './passing/passing.js';

/** Every train takes room somewhere, needed or not, so a fleet larger than the railway's room cannot be placed. */
export function crowdingBound({railway, fleet}: Model): Proof | undefined {
	if (fleetSize(fleet) <= totalRoom(railway)) return undefined;
	return {cause: {kind: 'crowded'}, demands: [], rules: everyPlace(railway).map(place => roomRule(railway, place))};
}

/** Whether the rule can bar a way altogether, and not just slow it. */
const isAboutMoves = ({rule}: BlamedRule): boolean => rule === 'turning' || rule === 'junction';

type Timed = {readonly promised: Promised; readonly time: number};

/** Every promise that has a window, with the least time of its journey. */
function* timedPromises(luckiest: Quickest): Generator<Timed> {
	const {model} = luckiest;
	const byChanges: Quickest[] = [];
	byChanges[luckiest.traveller.changes] = luckiest;
	for (const promised of allPromises(model.promises)) {
		if (!hasWindows(model.promises, promised)) continue;
		const traveller = luckiestFor(model, promised);
		byChanges[traveller.changes] ??= new Quickest(model, traveller);
		yield {promised, time: byChanges[traveller.changes].between(promised.from, promised.to)};
	}
}

/** The first window of the promise from which even its quickest journey would end after the horizon. */
function firstCutOff({promises, clock}: Model, {promised, time}: Timed): number | undefined {
	const {step, last} = promises.of(promised).windows;
	const window = Math.max(0, Math.ceil((lastSlot(clock) - time + 1) / step)) * step;
	return window <= last ? window : undefined;
}

/**
 * No journey is quicker than one that has the railway to itself. If even that one does not exist, is too slow or ends
 * after the horizon, its demand cannot be met. The promise that fails by most is the one blamed.
 */
export function journeyBound(quickest: Quickest): Proof | undefined {
	const {model} = quickest;
	const lateness = ({promised, time}: Timed): number =>
		time >= never ? never : time - model.promises.of(promised).limit;
	let latest: Timed | undefined;
	let cutOff: Timed | undefined;
	for (const timed of timedPromises(quickest)) {
		if (!latest || lateness(timed) > lateness(latest)) latest = timed;
		if (timed.time > (cutOff?.time ?? 0) && firstCutOff(model, timed) !== undefined) cutOff = timed;
	}
	if (!latest) return undefined;

	const blame = (
		kind: Extract<Cause, {demand: Demand}>['kind'],
		{promised}: Timed,
		rules: Proof['rules'],
		window = 0,
	): Proof => {
		const demand = demandOf(promised, window);
		return {cause: {kind, demand}, demands: [rangeOf(demand)], rules};
	};
	if (latest.time >= never) return blame('unreachable', latest, timingRules(model).filter(isAboutMoves));
	if (fleetSize(model.fleet) === 0) return blame('no-trains', latest, []);
	if (lateness(latest) > 0) return blame('too-slow', latest, timingRules(model));
	return cutOff && blame('horizon', cutOff, timingRules(model), firstCutOff(model, cutOff));
}

/** Arithmetic that refutes a model in milliseconds, the plainest argument first. docs/proofs.md has each in full. */
export function refuteByBounds(model: Model): Proof | undefined {
	const quickest = new Quickest(model);
	const plain = crowdingBound(model) ?? journeyBound(quickest);
	if (plain) return plain;
	const stretches = stretchesOf(quickest);
	return (
		passingBound(model, stretches) ??
		countingBound(quickest) ??
		roundTripBound(quickest, stretches) ??
		circulationBound(quickest) ??
		patrolBound(quickest)
	);
}

/** An estimate, in milliseconds, of one try of the bounds, which do not pause to say so themselves. */
export const boundsCost = ({railway}: Model): number => 0.1 + railway.stations.length ** 2 / 2000;
