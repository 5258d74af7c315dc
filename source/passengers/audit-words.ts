import {counted} from '../common/words.js';
import {toMinutes} from '../model/clock.js';
import type {DemandRange} from '../model/demands.js';
import type {Model} from '../model/model.js';
import type {Shortfall} from './audit.js';

/** The slots of a range's windows, in which no timely journey leaves. */
export const slotsOf = ({promises}: Model, range: DemandRange): [first: number, last: number] => [
	range.first,
	range.last + promises.of(range).windows.length - 1,
];

/** When passengers are let down: between the two journeys around a gap, or else in the missed windows. */
export function whenOf(model: Model, {demands, cause, gap}: Shortfall): [first: number, last: number] {
	if (cause !== 'gap' || !gap) return slotsOf(model, demands);
	return [Math.max(0, gap.since), gap.since + gap.slots];
}

/** The figure against the promise, as in "gap of 30 min, window 15". */
export function shortfallInWords({clock, promises}: Model, shortfall: Shortfall): string {
	const {demands, cause, gap, quickest = 0, changesNeeded = 0, atBest} = shortfall;
	const {windows, limit, changes} = promises.of(demands);
	const minutes = (slots: number): number => toMinutes(clock, slots);
	if (cause === 'gap' && gap)
		return `gap of ${minutes(gap.slots)} min${gap.open ? ' or more' : ''}, window ${minutes(windows.length)}`;
	if (cause === 'slow') return `takes ${minutes(quickest)} min, limit ${minutes(limit)}`;
	if (cause === 'changes') return `needs ${counted(changesNeeded, 'change')}, ${changes} allowed`;
	if (atBest !== undefined) return `takes ${minutes(atBest)} min at best, limit ${minutes(limit)}`;
	return changes === 0 ? 'no direct journey at all' : `no journey with up to ${counted(changes, 'change')}`;
}

/** A pair that has several promises counts once. */
export const pairCount = (ranges: readonly Pick<DemandRange, 'from' | 'to'>[]): number =>
	new Set(ranges.map(({from, to}) => `${from},${to}`)).size;

export function promisedPairCount({promises}: Model): number {
	const {everyPair, stations, listed} = promises;
	return everyPair ? stations.length * (stations.length - 1) : pairCount(listed);
}
