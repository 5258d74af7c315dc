import type {Proof} from '../answers/proof.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import {totalRoom} from '../model/railway.js';
import {type Scenario, withPeriod} from '../model/scenario.js';
import type {Range} from './least.js';

export const always = (): boolean => true;

/** One more train needs somewhere to stand, so only a proof that never minds where trains stand holds for fewer. */
export const coversSmallerFleets = ({cause}: Proof): boolean => cause.kind !== 'search' && cause.kind !== 'crowded';

/** Whether the proof holds whatever the windows, the horizon and the period. */
export const ignoresTime = ({cause}: Proof): boolean =>
	['crowded', 'no-trains', 'unreachable', 'too-slow'].includes(cause.kind);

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
