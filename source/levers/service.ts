import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import {Quickest} from '../model/quickest.js';
import {leastDwell, leastRun} from '../model/railway.js';
import {type Scenario, withExtensions} from '../model/scenario.js';
import {counted} from '../model/words.js';
import type {Range} from './least.js';
import {type Lever, toggle} from './lever.js';
import {always, mostSlots, type PromisedTime, timeWindows, travelDurations} from './ranges.js';

const mostExtraChanges = 2;

/** The slots that a slow train takes to run over every track once, with a stop before each. */
export function tourOf({railway}: Model): number {
	return railway.tracks.reduce((sum, {from}, e) => sum + leastDwell(railway, from) + leastRun(railway, 'slow', e), 0);
}

function longerTime(scenario: Scenario, key: PromisedTime, range: Range, action: string): Lever {
	return {
		...range,
		kind: key,
		// Further than this it is no longer the same question, and slow to answer.
		last: Math.min(range.last, Math.max(scenario.timeSlots, tourOf(modelOf(scenario)))),
		describe: value => `${action} ${counted(value, 'minute')} (${key} ${scenario[key]} → ${value})`,
	};
}

/** The ways to promise less. None leaves the scenario without a window to serve, if it has one. */
export function serviceLevers(scenario: Scenario): Lever[] {
	const {travelDuration, timeWindow, timeSlots} = scenario;
	const {nbChange, slidingWindows, endMargin} = scenario.extensions;
	const marginLeavesWindow = timeWindow + travelDuration <= timeSlots;
	return [
		{
			kind: 'nbChange',
			first: nbChange + 1,
			last: fleetSize(scenario.trains) > 1 ? Math.min(nbChange + mostExtraChanges, limits.nbChange) : 0,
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
			'endMargin',
			!endMargin && marginLeavesWindow,
			withExtensions(scenario, {endMargin: true}),
			'switch the end margin on',
		),
		longerTime(scenario, 'travelDuration', travelDurations(scenario, travelDuration + 1), 'allow journeys of'),
		longerTime(scenario, 'timeWindow', timeWindows(scenario, timeWindow + 1), 'promise a journey every'),
	];
}

/** A longer horizon, only where some journey does not fit in this one: otherwise it just asks for more. */
export function horizonLevers(scenario: Scenario): Lever[] {
	const {timeSlots, timeWindow} = scenario;
	const {time} = new Quickest(modelOf(scenario)).farthestPair();
	const last = 2 * (time + timeWindow);
	if (time < timeSlots || last > mostSlots(scenario)) return [];
	return [
		{
			kind: 'timeSlots',
			first: timeSlots + 1,
			last,
			covers: () => false,
			at: value => ({...scenario, timeSlots: value}),
			// A repair's summary tells of the horizon once, whichever levers have lengthened it.
			describe: () => '',
		},
	];
}
