import {counted} from '../common/words.js';
import {inMinutes, toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import type {Model} from '../model/model.js';
import {hasWindows, mostOver} from '../model/promises.js';
import {Quickest} from '../model/quickest.js';
import {leastDwell, leastRun} from '../model/railway.js';
import {type PromiseEntry, type Scenario, toSlots, withExtensions, withPromise} from '../model/scenario.js';
import {keepsEveryPromise, type Lever, toggle} from './lever.js';
import {isHeldTo, minutesOf, type PromisedTime, termsHeldTo, timeWindows, travelDurations} from './promised-times.js';
import {always, mostSlots} from './ranges.js';

/** Each change makes the formula larger, and nobody plans for many more. */
const mostExtraChanges = 2;

/** The slots that a slow train takes to run over every track once, with a stop before each. */
export function tourOf({railway}: Model): number {
	return railway.tracks.reduce((sum, {from}, e) => sum + leastDwell(railway, from) + leastRun(railway, 'slow', e), 0);
}

/** `action` is followed by the new minutes, and `whose` by the setting's change. */
function longerTime(scenario: Scenario, time: PromisedTime, action: string, whose = ''): Lever {
	const model = modelOf(scenario);
	const {clock} = model;
	const [{key, promise}, before] = [time, minutesOf(scenario, time)];
	const rangeOf = key === 'timeWindow' ? timeWindows : travelDurations;
	const range = rangeOf(scenario, toSlots(scenario, before) + 1, promise);
	// Further than this it is no longer the same question, and slow to answer.
	const enough = clock.repeats ? tourOf(model) + 2 * clock.slots : Math.max(clock.slots, tourOf(model));
	return {
		...range,
		kind: key,
		last: termsHeldTo(scenario, time).length > 0 ? Math.min(range.last, enough) : 0,
		relieves: promised => isHeldTo(scenario, time, promised),
		describe: slots => `${action} ${inMinutes(clock, slots)} (${whose}${key} ${before} → ${toMinutes(clock, slots)})`,
	};
}

/** The numbers of changes above this one that are worth a try. */
const moreChanges = (scenario: Scenario, before: number): Pick<Lever, 'first' | 'last' | 'covers'> => ({
	first: before + 1,
	last: fleetSize(scenario.trains) > 1 ? Math.min(before + mostExtraChanges, limits.nbChange) : 0,
	covers: always,
});

/** At `travelDuration` the detour limit no longer cuts anything. */
function longerDetour(scenario: Scenario): Lever {
	const {clock, promises} = modelOf(scenario);
	const {detourLimit = scenario.travelDuration} = scenario.extensions;
	return {
		kind: 'detourLimit',
		first: toSlots(scenario, detourLimit) + 1,
		last: promises.usual.limit,
		covers: always,
		relieves: promised => isHeldTo(scenario, {key: 'travelDuration'}, promised),
		at: slots => withExtensions(scenario, {detourLimit: toMinutes(clock, slots)}),
		describe: slots =>
			`allow detours of ${inMinutes(clock, slots)} (detourLimit ${detourLimit} → ${toMinutes(clock, slots)})`,
	};
}

/** The ways to promise less. None leaves the scenario without a window to serve, if it has one. */
export function serviceLevers(scenario: Scenario): Lever[] {
	const {nbChange, slidingWindows, endMargin, period} = scenario.extensions;
	const fixed = withExtensions(scenario, {slidingWindows: false});
	const withMargin = withExtensions(scenario, {endMargin: true});
	const marginLeavesWindow = period === undefined && keepsEveryPromise(scenario, withMargin);
	return [
		{
			kind: 'nbChange',
			...moreChanges(scenario, nbChange),
			relieves: ({promise}) => promise === undefined || scenario.promises?.[promise].nbChange === undefined,
			at: value => withExtensions(scenario, {nbChange: value}),
			describe: value => `allow ${counted(value, 'change')} of train (nbChange ${nbChange} → ${value})`,
		},
		toggle('slidingWindows', slidingWindows, fixed, 'switch sliding windows off'),
		toggle('endMargin', !endMargin && marginLeavesWindow, withMargin, 'switch the end margin on'),
		longerDetour(scenario),
		longerTime(scenario, {key: 'travelDuration'}, 'allow journeys of'),
		longerTime(scenario, {key: 'timeWindow'}, 'promise a journey every'),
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

/** The ways to ask less of one entry of `promises`: each of the terms that are its own, or all of it. */
function leversOfEntry(scenario: Scenario, entry: PromiseEntry, promise: number): Lever[] {
	const ends = entry.oneWay ? `from ${entry.from} to ${entry.to}` : `between ${entry.from} and ${entry.to}`;
	const whose = "that promise's ";
	const {promises} = modelOf(scenario);
	const othersAsk =
		(promises.everyPair && promises.usual.windows.count > 0) ||
		promises.listed.some(other => other.promise !== promise && hasWindows(promises, other));
	const without = {...scenario, promises: scenario.promises?.toSpliced(promise, 1)};
	const {nbChange, travelDuration, timeWindow} = entry;
	const levers: (Lever | false)[] = [
		nbChange !== undefined && {
			kind: 'promiseChanges',
			...moreChanges(scenario, nbChange),
			at: value => withPromise(scenario, promise, {nbChange: value}),
			describe: value => `allow ${counted(value, 'change')} of train ${ends} (${whose}nbChange ${nbChange} → ${value})`,
		},
		travelDuration !== undefined && {
			...longerTime(scenario, {key: 'travelDuration', promise}, `allow journeys ${ends} of`, whose),
			kind: 'promiseDuration',
		},
		timeWindow !== undefined && {
			...longerTime(scenario, {key: 'timeWindow', promise}, `promise a journey ${ends} every`, whose),
			kind: 'promiseWindow',
		},
		toggle('noPromise', othersAsk, without, `drop the promise ${ends}`),
	];
	return levers
		.filter(lever => lever !== false)
		.map(lever => ({...lever, place: String(promise), relieves: promised => promised.promise === promise}));
}

/** None leaves the scenario asking for nothing. */
export function promiseLevers(scenario: Scenario): Lever[] {
	const {promises: entries = [], everyPair = true} = scenario;
	if (entries.length === 0) return [];
	const onlyListed = {...scenario, everyPair: false};
	const lever = toggle(
		'everyPair',
		everyPair && demandCount(modelOf(onlyListed)) > 0,
		onlyListed,
		'keep only the listed promises (everyPair false)',
	);
	return [
		...entries.flatMap((entry, promise) => leversOfEntry(scenario, entry, promise)),
		{...lever, relieves: ({promise}) => promise === undefined},
	];
}
