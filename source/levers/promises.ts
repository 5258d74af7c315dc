import {counted} from '../common/words.js';
import {modelOf} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import {hasWindows} from '../model/promises.js';
import {type PromiseEntry, type Scenario, withPromise} from '../model/scenario.js';
import {type Lever, toggle} from './lever.js';
import {longerTime, moreChanges} from './service.js';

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
