import {type Clock, windowsOn} from './clock.js';
import {byType} from './fleet.js';
import type {Model} from './model.js';
import {networkOf} from './network.js';
import {type Promises, promiseEveryPair} from './promises.js';
import type {Railway} from './railway.js';
import type {Scenario} from './scenario.js';

function clockOf({timeSlots, startTime}: Scenario): Clock {
	const [hours, minutes] = startTime?.split(':').map(Number) ?? [];
	return {slots: timeSlots, slotSeconds: 60, start: startTime ? (hours * 60 + minutes) * 60 : undefined};
}

function railwayOf(scenario: Scenario): Railway {
	const {stations, segments, timeWait, extensions} = scenario;
	const network = networkOf(scenario);
	const endless = Number.POSITIVE_INFINITY;
	// A stay of no slots is no stay.
	const dwells = stations.map(() => Math.max(1, timeWait));
	const runs = network.tracks.map(({segment}) => segments[segment].minutes);
	const longestRuns = runs.map(run =>
		extensions.delayLimit === null ? endless : Math.floor((run * (100 + extensions.delayLimit)) / 100),
	);
	return {
		...network,
		leastStay: byType(() => [...dwells, ...runs]),
		longestStay: [...stations.map(() => endless), ...longestRuns],
		delayLimit: extensions.delayLimit,
		room: [...stations.map(({capacity}) => capacity), ...runs.map(() => 1)],
		runsThrough: byType(type => stations.map(({size}) => type === 'fast' && size === 'small')),
	};
}

function promisesOf({stations, timeWindow, travelDuration, extensions}: Scenario, clock: Clock): Promises {
	const margin = extensions.endMargin ? travelDuration : 0;
	const windows = windowsOn(clock, timeWindow, extensions.slidingWindows, margin);
	return promiseEveryPair([...stations.keys()], {windows, limit: travelDuration, changes: extensions.nbChange, margin});
}

const models = new WeakMap<Scenario, Model>();

/** The one step that reads a scenario's times and defaults. Each scenario is compiled once. */
export function modelOf(scenario: Scenario): Model {
	const known = models.get(scenario);
	if (known) return known;
	const clock = clockOf(scenario);
	const model = {railway: railwayOf(scenario), fleet: scenario.trains, promises: promisesOf(scenario, clock), clock};
	models.set(scenario, model);
	return model;
}
