import {limits} from '../model/limits.js';
import type {Scenario} from '../model/scenario.js';
import {totalRoom} from './bounds/simple.js';
import type {Range} from './least.js';
import type {Proof} from './proof.js';

export const always = (): boolean => true;

/** One more train needs somewhere to stand, so only a proof that never minds where trains stand holds for fewer. */
export const coversSmallerFleets = ({cause}: Proof): boolean => cause.kind !== 'search' && cause.kind !== 'crowded';

/** The largest fleet that fits the network and the limits. */
export function mostTrains(scenario: Scenario): number {
	const {timeSlots, stations} = scenario;
	const byLimits = Math.min(
		limits.trains,
		limits.trainSlots / timeSlots,
		limits.checkWork / timeSlots / stations.length,
	);
	return Math.min(totalRoom(scenario), Math.floor(byLimits));
}

/** The limits that leave a window to serve. A longer one asks less: the end margin only drops windows as it grows. */
export function travelDurations(scenario: Scenario, first: number): Range {
	const {timeSlots, timeWindow, extensions} = scenario;
	const longest = extensions.endMargin ? timeSlots - timeWindow : timeSlots - 1;
	return {
		first,
		last: timeWindow < timeSlots ? longest : 0,
		covers: always,
		at: travelDuration => ({...scenario, travelDuration}),
	};
}

/** The lengths that leave a window to serve. Each sliding window holds a shorter one; fixed windows move their borders. */
export function timeWindows(scenario: Scenario, first: number): Range {
	const {timeSlots, travelDuration, extensions} = scenario;
	const last = timeSlots - (extensions.endMargin ? travelDuration : 1);
	return {first, last, covers: () => extensions.slidingWindows, at: timeWindow => ({...scenario, timeWindow})};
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
