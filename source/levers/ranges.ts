import type {Proof} from '../answers/proof.js';
import {sum} from '../common/arithmetic.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import type {Promised, Terms} from '../model/promises.js';
import {leastDwell, leastRun, totalRoom} from '../model/railway.js';
import {type Scenario, toSlots, withPeriod, withPromise} from '../model/scenario.js';
import type {Range} from './least.js';

export const always = (): boolean => true;

/** One more train needs somewhere to stand, so only a proof that never minds where trains stand holds for fewer. */
export const coversSmallerFleets = ({cause}: Proof): boolean => cause.kind !== 'search' && cause.kind !== 'crowded';

/** Whether the proof holds whatever the windows, the horizon and the period. */
const ignoresTime = ({cause}: Proof): boolean =>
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

/** The slots that a slow train takes to run over every track once, with a stop before each. */
export function tourOf({railway}: Model): number {
	return sum(railway.tracks.map(({from}, track) => leastDwell(railway, from) + leastRun(railway, 'slow', track)));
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

/** A time that is promised: the scenario's own, or with `promise` that of one entry of `promises`. */
export type PromisedTime = {readonly key: 'travelDuration' | 'timeWindow'; readonly promise?: number};

export const minutesOf = (scenario: Scenario, {key, promise}: PromisedTime): number =>
	(promise === undefined ? undefined : scenario.promises?.[promise][key]) ?? scenario[key];

/** Whether the promise is held to this term of the scenario, or of that entry. */
export const isHeldTo = (
	scenario: Scenario,
	{key, promise}: {readonly key: PromisedTime['key'] | 'nbChange'; readonly promise?: number},
	promised: Pick<Promised, 'promise'>,
): boolean =>
	promise === undefined
		? promised.promise === undefined || scenario.promises?.[promised.promise][key] === undefined
		: promised.promise === promise;

export function termsHeldTo(scenario: Scenario, time: PromisedTime): Terms[] {
	const {promises} = modelOf(scenario);
	const usual = promises.everyPair && time.promise === undefined ? [promises.usual] : [];
	return [...usual, ...promises.listed.filter(promised => isHeldTo(scenario, time, promised)).map(promises.of)];
}

/** The slots by which the horizon must grow, for each slot that a time grows, if no window is to drop off its end. */
function horizonGrowth(scenario: Scenario, time: PromisedTime): number {
	const count = termsHeldTo(scenario, time).reduce((most, {windows}) => Math.max(most, windows.count), 0);
	if (count === 0 || modelOf(scenario).clock.repeats) return 0;
	if (time.key === 'travelDuration') return scenario.extensions.endMargin ? 1 : 0;
	return scenario.extensions.slidingWindows ? 1 : count;
}

/** A longer time comes with a longer horizon: otherwise it could succeed just by leaving fewer windows to serve. */
export function withPromisedTime(scenario: Scenario, time: PromisedTime, slots: number): Scenario {
	const minutes = toMinutes(modelOf(scenario).clock, slots);
	const added = Math.max(0, minutes - minutesOf(scenario, time)) * horizonGrowth(scenario, time);
	const change = {[time.key]: minutes};
	const changed = time.promise === undefined ? {...scenario, ...change} : withPromise(scenario, time.promise, change);
	return {...changed, timeSlots: scenario.timeSlots + added};
}

/** The most slots that a time can be: as far as the horizon may grow with it, or else `otherwise`. */
function longest(scenario: Scenario, time: PromisedTime, otherwise: number): number {
	const growth = horizonGrowth(scenario, time);
	const room = mostSlots(scenario) - modelOf(scenario).clock.slots;
	return growth === 0 ? otherwise : toSlots(scenario, minutesOf(scenario, time)) + Math.floor(room / growth);
}

/** Whether the proof needs just one journey each way in a period, which any window asks for. */
const needsOneJourney = ({cause}: Proof): boolean => cause.kind === 'passing' || cause.kind === 'round-trip';

/**
 * A timetable goes on into a longer horizon by leaving every train where it is, which only the delay rule can forbid.
 * So a proof that did without that rule holds for a shorter horizon with the same demands. With listed promises they
 * need not be the same, since the longer horizon can give some of them more windows.
 */
function coversShorterHorizons(scenario: Scenario, {rules}: Proof): boolean {
	const {railway, clock} = modelOf(scenario);
	if (clock.repeats) return true;
	if (scenario.promises?.length) return false;
	return railway.delayLimit === null || (rules?.every(({rule}) => rule !== 'delay') ?? false);
}

/** The limits, in slots, that leave a window to serve. A longer one asks less. */
export function travelDurations(scenario: Scenario, first: number, promise?: number): Range {
	const time = {key: 'travelDuration', promise} as const;
	const {promises, clock} = modelOf(scenario);
	const [{windows, margin} = promises.usual] = termsHeldTo(scenario, time);
	const withinHorizon = windows.length < clock.slots ? clock.slots - (margin > 0 ? windows.length : 1) : 0;
	return {
		first,
		last: longest(scenario, time, clock.repeats ? limits.timeSlots : withinHorizon),
		covers: proof => margin === 0 || coversShorterHorizons(scenario, proof),
		at: value => withPromisedTime(scenario, time, value),
	};
}

/**
 * The lengths, in slots, that leave a window to serve; one as long as the period is as good as any longer. Each sliding
 * window holds a shorter one, while fixed windows move their borders.
 */
export function timeWindows(scenario: Scenario, first: number, promise?: number): Range {
	const time = {key: 'timeWindow', promise} as const;
	const {promises, clock} = modelOf(scenario);
	const [{margin} = promises.usual] = termsHeldTo(scenario, time);
	const holdsAtAnyLength = (proof: Proof): boolean =>
		ignoresTime(proof) && (clock.repeats || promises.listed.length === 0);
	return {
		first,
		last: longest(scenario, time, clock.repeats ? clock.slots : clock.slots - Math.max(1, margin)),
		covers: proof =>
			holdsAtAnyLength(proof) ||
			needsOneJourney(proof) ||
			(scenario.extensions.slidingWindows && coversShorterHorizons(scenario, proof)),
		at: value => withPromisedTime(scenario, time, value),
	};
}
