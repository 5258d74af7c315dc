import {remember} from '../common/collections.js';
import type {Windows} from './clock.js';
import {modelOf} from './compile.js';
import {hasWindows, type Pair, type Promised, promisesBetween, termsInForce} from './promises.js';
import type {Scenario} from './scenario.js';

/** The windows that the views rule time by: every pair's, or else the first listed promise's. */
export const windowsShown = remember((scenario: Scenario): Windows => {
	const {promises} = modelOf(scenario);
	const [{windows} = promises.usual] = termsInForce(promises);
	return windows;
});

/** The slots after which the timetable repeats, if it does. */
export function periodOf(scenario: Scenario): number | undefined {
	const {repeats, slots} = modelOf(scenario).clock;
	return repeats ? slots : undefined;
}

/** The start of the last window. A timetable that repeats has no last one. */
export const lastStart = (scenario: Scenario): number =>
	periodOf(scenario) ? Number.POSITIVE_INFINITY : windowsShown(scenario).last;

/** The first slot of the window that a slot belongs to: with sliding windows, the one that starts there. */
export function windowAt(scenario: Scenario, slot: number): number | undefined {
	const {step, length} = windowsShown(scenario);
	const start = Math.min(lastStart(scenario), slot - (slot % step));
	return start >= 0 && slot < start + length ? start : undefined;
}

/** The same moment in the first period, which has the windows and the names of trains that faults speak of. */
export const inFirstPeriod = (scenario: Scenario, slot: number): number =>
	slot % (periodOf(scenario) ?? Number.POSITIVE_INFINITY);

/** The pair's promises that ask for a journey. */
export function promisesOfPair(scenario: Scenario, pair: Pair): Promised[] {
	const {promises} = modelOf(scenario);
	return promisesBetween(promises, pair).filter(promised => hasWindows(promises, promised));
}
