import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import {totalRoom} from '../model/railway.js';
import {type Scenario, toSlots, withPeriod} from '../model/scenario.js';
import type {Proof} from '../search/proof.js';
import type {Range} from './least.js';

export const always = (): boolean => true;

/** One more train needs somewhere to stand, so only a proof that never minds where trains stand holds for fewer. */
export const coversSmallerFleets = ({cause}: Proof): boolean => cause.kind !== 'search' && cause.kind !== 'crowded';

/** Whether the proof holds whatever the windows, the horizon and the period. */
const ignoresTime = ({cause}: Proof): boolean =>
	['crowded', 'no-trains', 'unreachable', 'too-slow'].includes(cause.kind);

/** Whether the proof needs just one journey each way in a period, which any window asks for. */
const needsOneJourney = ({cause}: Proof): boolean => cause.kind === 'passing' || cause.kind === 'round-trip';

/**
 * A timetable goes on into a longer horizon by leaving every train where it is, which only the delay rule can forbid.
 * So a proof that did without that rule holds for a shorter horizon with the same demands.
 */
const coversShorterHorizons = ({railway, clock}: Model, {rules}: Proof): boolean =>
	clock.repeats || railway.delayLimit === null || (rules?.every(({rule}) => rule !== 'delay') ?? false);

/** The most train-slots that the limits leave to this network. */
const mostTrainSlots = ({stations}: Scenario): number =>
	Math.min(limits.trainSlots, limits.checkWork / stations.length);

/** The largest fleet that fits the network and the limits. */
export function mostTrains(scenario: Scenario): number {
	const {railway, clock} = modelOf(scenario);
	const byLimits = Math.floor(mostTrainSlots(scenario) / Math.max(clock.slots, clock.shown));
	return Math.min(totalRoom(railway), limits.trains, byLimits);
}

/** The longest horizon, or period, that the limits allow. */
export const mostSlots = (scenario: Scenario): number =>
	Math.min(limits.timeSlots, Math.floor(mostTrainSlots(scenario) / Math.max(1, fleetSize(scenario.trains))));

export type PromisedTime = 'travelDuration' | 'timeWindow';

/** The slots by which the horizon must grow, for each slot that a time grows, if no window is to drop off its end. */
function horizonGrowth(scenario: Scenario, key: PromisedTime): number {
	const {promises, clock} = modelOf(scenario);
	const {count} = promises.usual.windows;
	if (count === 0 || clock.repeats) return 0;
	if (key === 'travelDuration') return scenario.extensions.endMargin ? 1 : 0;
	return scenario.extensions.slidingWindows ? 1 : count;
}

/** A longer time comes with a longer horizon: otherwise it could succeed just by leaving fewer windows to serve. */
export function withPromisedTime(scenario: Scenario, key: PromisedTime, slots: number): Scenario {
	const minutes = toMinutes(modelOf(scenario).clock, slots);
	const added = Math.max(0, minutes - scenario[key]) * horizonGrowth(scenario, key);
	return {...scenario, [key]: minutes, timeSlots: scenario.timeSlots + added};
}

/** The most slots that a time can be: as far as the horizon may grow with it, or else `otherwise`. */
function longest(scenario: Scenario, key: PromisedTime, otherwise: number): number {
	const growth = horizonGrowth(scenario, key);
	const room = mostSlots(scenario) - modelOf(scenario).clock.slots;
	return growth === 0 ? otherwise : toSlots(scenario, scenario[key]) + Math.floor(room / growth);
}

/** The limits, in slots, that leave a window to serve. A longer one asks less. */
export function travelDurations(scenario: Scenario, first: number): Range {
	const model = modelOf(scenario);
	const {slots, repeats} = model.clock;
	const {windows, margin} = model.promises.usual;
	const withinHorizon = windows.length < slots ? slots - (margin > 0 ? windows.length : 1) : 0;
	return {
		first,
		last: longest(scenario, 'travelDuration', repeats ? limits.timeSlots : withinHorizon),
		covers: proof => margin === 0 || coversShorterHorizons(model, proof),
		at: value => withPromisedTime(scenario, 'travelDuration', value),
	};
}

/**
 * The lengths, in slots, that leave a window to serve; one as long as the period is as good as any longer. Each sliding
 * window holds a shorter one, while fixed windows move their borders.
 */
export function timeWindows(scenario: Scenario, first: number): Range {
	const model = modelOf(scenario);
	const {slots, repeats} = model.clock;
	const isSliding = scenario.extensions.slidingWindows;
	return {
		first,
		last: longest(scenario, 'timeWindow', repeats ? slots : slots - Math.max(1, model.promises.usual.margin)),
		covers: proof => ignoresTime(proof) || needsOneJourney(proof) || (isSliding && coversShorterHorizons(model, proof)),
		at: value => withPromisedTime(scenario, 'timeWindow', value),
	};
}

/** Periods in slots. One that works says nothing of its neighbours. */
export const periods = (scenario: Scenario): Range => ({
	first: 1,
	last: mostSlots(scenario),
	scattered: true,
	covers: ignoresTime,
	at: slots => withPeriod(scenario, toMinutes(modelOf(scenario).clock, slots)),
});

/** Fleets by size: the scenario's fast trains first, then slow ones, or fast ones alone where it has no others. */
export function fleets(scenario: Scenario): Range {
	const {slow, fast} = scenario.trains;
	const at = (size: number): Scenario => {
		const express = slow === 0 && fast > 0 ? size : Math.min(size, fast);
		return {...scenario, trains: {slow: size - express, fast: express}};
	};
	return {first: 0, last: mostTrains(scenario), covers: coversSmallerFleets, at};
}
