import {inMinutes, toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import {mostOver} from '../model/promises.js';
import {Quickest} from '../model/quickest.js';
import {leastDwell, leastRun} from '../model/railway.js';
import {type Scenario, toSlots, withExtensions} from '../model/scenario.js';
import {counted} from '../model/words.js';
import {type Lever, toggle} from './lever.js';
import {always, mostSlots, type PromisedTime, timeWindows, travelDurations} from './ranges.js';

const mostExtraChanges = 2;

/** The slots that a slow train takes to run over every track once, with a stop before each. */
export function tourOf({railway}: Model): number {
	return railway.tracks.reduce((sum, {from}, e) => sum + leastDwell(railway, from) + leastRun(railway, 'slow', e), 0);
}

function longerTime(scenario: Scenario, key: PromisedTime, action: string): Lever {
	const model = modelOf(scenario);
	const {clock} = model;
	const range = (key === 'timeWindow' ? timeWindows : travelDurations)(scenario, toSlots(scenario, scenario[key]) + 1);
	// Further than this it is no longer the same question, and slow to answer.
	const enough = clock.repeats ? tourOf(model) + 2 * clock.slots : Math.max(clock.slots, tourOf(model));
	return {
		...range,
		kind: key,
		last: Math.min(range.last, enough),
		describe: slots => `${action} ${inMinutes(clock, slots)} (${key} ${scenario[key]} → ${toMinutes(clock, slots)})`,
	};
}

/** The ways to promise less. None leaves the scenario without a window to serve, if it has one. */
export function serviceLevers(scenario: Scenario): Lever[] {
	const {travelDuration, timeWindow, timeSlots} = scenario;
	const {nbChange, slidingWindows, endMargin, period} = scenario.extensions;
	const marginLeavesWindow = period === undefined && timeWindow + travelDuration <= timeSlots;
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
		longerTime(scenario, 'travelDuration', 'allow journeys of'),
		longerTime(scenario, 'timeWindow', 'promise a journey every'),
	];
}

/** A longer horizon, only where some journey does not fit in this one: otherwise it just asks for more. */
export function horizonLevers(scenario: Scenario): Lever[] {
	const model = modelOf(scenario);
	const {clock, promises} = model;
	if (clock.repeats) return [];
	const {time} = new Quickest(model).farthestPromise();
	const last = 2 * (time + mostOver(promises, ({windows}) => windows.length));
	if (time < clock.slots || last > mostSlots(scenario)) return [];
	return [
		{
			kind: 'timeSlots',
			first: clock.slots + 1,
			last,
			covers: () => false,
			at: slots => ({...scenario, timeSlots: toMinutes(clock, slots)}),
			// A repair's summary tells of the horizon once, whichever levers have lengthened it.
			describe: () => '',
		},
	];
}
