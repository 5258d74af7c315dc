import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import {totalRoom} from '../model/railway.js';
import type {Scenario} from '../model/scenario.js';
import type {Proof} from '../search/proof.js';
import type {Range} from './least.js';

export const always = (): boolean => true;

/** One more train needs somewhere to stand, so only a proof that never minds where trains stand holds for fewer. */
export const coversSmallerFleets = ({cause}: Proof): boolean => cause.kind !== 'search' && cause.kind !== 'crowded';

/** Whether the proof holds whatever the windows and the horizon. */
const ignoresWindows = ({cause}: Proof): boolean =>
	['crowded', 'no-trains', 'unreachable', 'too-slow'].includes(cause.kind);

/**
 * A timetable goes on into a longer horizon by leaving every train where it is, which only the delay rule can forbid.
 * So a proof that did without that rule holds for a shorter horizon with the same demands.
 */
const coversShorterHorizons = ({extensions}: Scenario, {rules}: Proof): boolean =>
	extensions.delayLimit === null || (rules?.every(({rule}) => rule !== 'delay') ?? false);

/** The most train-slots that the limits leave to this network. */
const mostTrainSlots = ({stations}: Scenario): number =>
	Math.min(limits.trainSlots, limits.checkWork / stations.length);

/** The largest fleet that fits the network and the limits. */
export function mostTrains(scenario: Scenario): number {
	const {railway, clock} = modelOf(scenario);
	return Math.min(totalRoom(railway), limits.trains, Math.floor(mostTrainSlots(scenario) / clock.slots));
}

/** The longest horizon that the limits allow. */
export const mostSlots = (scenario: Scenario): number =>
	Math.min(limits.timeSlots, Math.floor(mostTrainSlots(scenario) / Math.max(1, fleetSize(scenario.trains))));

/** The slots by which the horizon must grow, for each slot that a time grows, if no window is to drop off its end. */
function horizonGrowth(scenario: Scenario, key: PromisedTime): number {
	const {count} = modelOf(scenario).promises.usual.windows;
	if (count === 0) return 0;
	if (key === 'travelDuration') return scenario.extensions.endMargin ? 1 : 0;
	return scenario.extensions.slidingWindows ? 1 : count;
}

export type PromisedTime = 'travelDuration' | 'timeWindow';

/** A longer time comes with a longer horizon: otherwise it could succeed just by leaving fewer windows to serve. */
export function withPromisedTime(scenario: Scenario, key: PromisedTime, value: number): Scenario {
	const added = Math.max(0, value - scenario[key]) * horizonGrowth(scenario, key);
	return {...scenario, [key]: value, timeSlots: scenario.timeSlots + added};
}

/** The most that a time can be: as far as the horizon may grow with it, or else `withinHorizon`. */
function longest(scenario: Scenario, key: PromisedTime, withinHorizon: number): number {
	const growth = horizonGrowth(scenario, key);
	return growth === 0 ? withinHorizon : scenario[key] + Math.floor((mostSlots(scenario) - scenario.timeSlots) / growth);
}

/** The limits that leave a window to serve. A longer one asks less. */
export function travelDurations(scenario: Scenario, first: number): Range {
	const {timeSlots, timeWindow, extensions} = scenario;
	const withinHorizon = extensions.endMargin ? timeSlots - timeWindow : timeSlots - 1;
	return {
		first,
		last: timeWindow < timeSlots ? longest(scenario, 'travelDuration', withinHorizon) : 0,
		covers: proof => !extensions.endMargin || coversShorterHorizons(scenario, proof),
		at: value => withPromisedTime(scenario, 'travelDuration', value),
	};
}

/** The lengths that leave a window to serve. Each sliding window holds a shorter one; fixed windows move their borders. */
export function timeWindows(scenario: Scenario, first: number): Range {
	const {timeSlots, travelDuration, extensions} = scenario;
	return {
		first,
		last: longest(scenario, 'timeWindow', timeSlots - (extensions.endMargin ? travelDuration : 1)),
		covers: proof => ignoresWindows(proof) || (extensions.slidingWindows && coversShorterHorizons(scenario, proof)),
		at: value => withPromisedTime(scenario, 'timeWindow', value),
	};
}

/** Fleets by size: the scenario's fast trains first, then slow ones, or fast ones alone where it has no others. */
export function fleets(scenario: Scenario): Range {
	const {slow, fast} = scenario.trains;
	const at = (size: number): Scenario => {
		const express = slow === 0 && fast > 0 ? size : Math.min(size, fast);
		return {...scenario, trains: {slow: size - express, fast: express}};
	};
	return {first: 0, last: mostTrains(scenario), covers: coversSmallerFleets, at};
}
