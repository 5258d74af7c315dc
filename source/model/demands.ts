import {inMinutes, lastSlot, toMinutes, windowStarts} from './clock.js';
import type {Model} from './model.js';
import {
	allPromises,
	everyPairCount,
	type Promised,
	promiseCount,
	promisedOf,
	promiseKey,
	termsInForce,
} from './promises.js';

/** A promise owes a journey that leaves in the window that starts at this slot. */
export type Demand = Promised & {readonly window: number};

/** The demands of one promise in every window from `first` to `last`, both given by their first slot. */
export type DemandRange = Promised & {readonly first: number; readonly last: number};

export const demandKey = (demand: Demand): string => `${promiseKey(demand)},${demand.window}`;

export const demandOf = ({from, to, promise}: Promised, window: number): Demand => ({from, to, promise, window});

export const rangeOf = (demand: Demand): DemandRange => ({
	...promisedOf(demand),
	first: demand.window,
	last: demand.window,
});

export const isInRange = ({from, to, promise, window}: Demand, range: DemandRange): boolean =>
	range.from === from && range.to === to && range.promise === promise && range.first <= window && window <= range.last;

/** The last slot in which the journey of one who boards in `slot` may end. */
export const deadlineOf = ({promises, clock}: Model, promised: Promised, slot: number): number =>
	Math.min(lastSlot(clock), slot + promises.of(promised).limit);

export const demandCount = ({promises}: Model): number =>
	promises.listed.reduce(
		(sum, promised) => sum + promises.of(promised).windows.count,
		everyPairCount(promises) * promises.usual.windows.count,
	);

/** Every demand, earliest window first. */
export function* allDemands({promises}: Model): Generator<Demand> {
	const all = allPromises(promises).map(promised => ({promised, windows: promises.of(promised).windows}));
	const starts = new Set(termsInForce(promises).flatMap(({windows}) => windowStarts(windows)));
	for (const window of [...starts].sort((a, b) => a - b)) {
		for (const {promised, windows} of all) {
			if (window % windows.step === 0 && window <= windows.last) yield demandOf(promised, window);
		}
	}
}

const windowsIn = ({promises}: Model, range: DemandRange): number =>
	(range.last - range.first) / promises.of(range).windows.step + 1;

export const countDemands = (model: Model, ranges: readonly DemandRange[]): number =>
	ranges.reduce((sum, range) => sum + windowsIn(model, range), 0);

export function demandsIn(model: Model, ranges: readonly DemandRange[]): Demand[] {
	return ranges.flatMap(range => {
		const {step} = model.promises.of(range).windows;
		return Array.from({length: windowsIn(model, range)}, (_, k) => demandOf(range, range.first + k * step));
	});
}

/** Says why a scenario promises no journey at all; undefined when it promises one. */
export function nothingAsked(model: Model): string | undefined {
	const {railway, promises, clock} = model;
	if (demandCount(model) > 0) return undefined;
	if (railway.stations.length === 1)
		return 'This scenario asks for nothing: with one station there is no journey to promise.';
	if (promises.stations.length < 2)
		return 'This scenario asks for nothing: a journey takes two stations with passengers.';
	if (promiseCount(promises) === 0)
		return 'This scenario asks for nothing: everyPair is false, and it lists no promises.';
	const {windows, margin} = promises.everyPair ? promises.usual : promises.of(promises.listed[0]);
	const andMargin = margin > 0 ? ` and its end margin of ${toMinutes(clock, margin)}` : '';
	return `This scenario asks for nothing: no window of ${inMinutes(clock, windows.length)}${andMargin} ends inside its ${clock.slots} slots.`;
}
