import {limits} from '../model/limits.js';
import {Quickest} from '../model/quickest.js';
import {fleetSize, type Scenario, withExtensions, withFleet, withStation} from '../model/scenario.js';
import {counted, listed} from '../model/words.js';
import {farthestPair} from '../search/bounds/simple.js';
import type {Range} from '../search/least.js';
import {always, coversSmallerFleets, mostTrains, timeWindows, travelDurations} from '../search/ranges.js';
import {minutes} from './phrases.js';

/** One thing that can be changed; a higher value is a greater change. */
export type Lever = Range & {
	readonly name: string;
	/** In the imperative, without a capital or a full stop. */
	readonly describe: (value: number) => string;
};

const mostExtraChanges = 2;

const toggle = (name: string, applies: boolean, changed: Scenario, text: string): Lever => ({
	name,
	first: 1,
	last: applies ? 1 : 0,
	covers: always,
	at: () => changed,
	describe: () => text,
});

function fleetLevers(scenario: Scenario): Lever[] {
	const {trains} = scenario;
	const size = fleetSize(scenario);
	const more = (type: 'slow' | 'fast'): Lever => ({
		name: `${type}Trains`,
		first: size + 1,
		last: mostTrains(scenario),
		covers: coversSmallerFleets,
		at: total => withFleet(scenario, {[type]: trains[type] + total - size}),
		describe: total =>
			`add ${counted(total - size, `${type} train`)} (${trains[type]} → ${trains[type] + total - size})`,
	});
	// Slow trains go first, because a fast one can do all that a slow one can.
	const split = (removed: number): {slow: number; fast: number} => ({
		slow: Math.min(removed, trains.slow),
		fast: Math.max(0, removed - trains.slow),
	});
	const fewer: Lever = {
		name: 'fewerTrains',
		first: 1,
		last: size - 1,
		covers: () => false,
		at: removed =>
			withFleet(scenario, {slow: trains.slow - split(removed).slow, fast: trains.fast - split(removed).fast}),
		describe(removed) {
			const kinds = Object.entries(split(removed)).filter(([, count]) => count > 0);
			return `take ${listed(kinds.map(([type, count]) => counted(count, `${type} train`)))} out (${size} → ${counted(size - removed, 'train')})`;
		},
	};
	return [more('slow'), more('fast'), fewer];
}

function timeLevers(scenario: Scenario): Lever[] {
	const {travelDuration, timeWindow, timeWait} = scenario;
	return [
		{
			...travelDurations(scenario, travelDuration + 1),
			name: 'travelDuration',
			describe: value => `allow journeys of ${minutes(value)} (travelDuration ${travelDuration} → ${value})`,
		},
		{
			...timeWindows(scenario, timeWindow + 1),
			name: 'timeWindow',
			describe: value => `promise a journey every ${minutes(value)} (timeWindow ${timeWindow} → ${value})`,
		},
		{
			name: 'timeWait',
			first: 1,
			last: timeWait - 1,
			covers: always,
			at: less => ({...scenario, timeWait: timeWait - less}),
			describe: less => `shorten stops to ${minutes(timeWait - less)} (timeWait ${timeWait} → ${timeWait - less})`,
		},
	];
}

function extensionLevers(scenario: Scenario): Lever[] {
	const {nbChange, slidingWindows, delayLimit, endMargin} = scenario.extensions;
	const marginLeavesWindow = scenario.timeWindow + scenario.travelDuration <= scenario.timeSlots;
	return [
		{
			name: 'nbChange',
			first: nbChange + 1,
			last: fleetSize(scenario) > 1 ? Math.min(nbChange + mostExtraChanges, limits.nbChange) : 0,
			covers: always,
			at: value => withExtensions(scenario, {nbChange: value}),
			describe: value => `allow ${counted(value, 'change')} of train (nbChange ${nbChange} → ${value})`,
		},
		toggle(
			'slidingWindows',
			slidingWindows,
			withExtensions(scenario, {slidingWindows: false}),
			'switch sliding windows off',
		),
		toggle(
			'delayLimit',
			delayLimit !== null,
			withExtensions(scenario, {delayLimit: null}),
			'switch the delay limit off',
		),
		toggle(
			'endMargin',
			!endMargin && marginLeavesWindow,
			withExtensions(scenario, {endMargin: true}),
			'switch the end margin on',
		),
	];
}

function platformLevers(scenario: Scenario): Lever[] {
	return scenario.stations.map(({name, capacity}, station) => ({
		name: `capacity:${name}`,
		first: 1,
		last: Math.min(fleetSize(scenario), limits.capacity) - capacity,
		covers: always,
		at: added => withStation(scenario, station, {capacity: capacity + added}),
		describe: added => `add ${counted(added, 'platform')} at ${name} (${capacity} → ${capacity + added})`,
	}));
}

/** A longer horizon, only where some journey does not fit in this one: otherwise it just asks for more. */
export function horizonLevers(scenario: Scenario): Lever[] {
	const {timeSlots, timeWindow} = scenario;
	const {time} = farthestPair(new Quickest(scenario));
	const last = 2 * (time + timeWindow);
	const at = (value: number): Scenario => ({...scenario, timeSlots: value});
	if (time < timeSlots || last > limits.timeSlots || mostTrains(at(last)) < fleetSize(scenario)) return [];
	const describe = (value: number): string => `lengthen the horizon (timeSlots ${timeSlots} → ${value})`;
	return [{name: 'timeSlots', first: timeSlots + 1, last, covers: () => false, at, describe}];
}

/** Every lever that can move in this scenario. None leaves it without a window to serve, if it has one. */
export const leversOf = (scenario: Scenario): Lever[] =>
	[...extensionLevers(scenario), ...fleetLevers(scenario), ...timeLevers(scenario), ...platformLevers(scenario)].filter(
		({first, last}) => first <= last,
	);
