import {inMinutes, lastSlot, toMinutes, windowStarts} from './clock.js';
import type {Model} from './model.js';
import {type Pair, pairCount, pairsAmong} from './promises.js';

/** A journey is owed to a pair, leaving in the window that starts at this slot. */
export type Demand = Pair & {readonly window: number};

/** The demands of one pair in every window from `first` to `last`, both given by their first slot. */
export type DemandRange = Pair & {readonly first: number; readonly last: number};

export const demandKey = ({from, to, window}: Demand): string => `${from},${to},${window}`;

export const rangeOf = ({from, to, window}: Demand): DemandRange => ({from, to, first: window, last: window});

/** The last slot in which the journey of one who boards in `slot` may end. */
export const deadlineOf = ({promises, clock}: Model, pair: Pair, slot: number): number =>
	Math.min(lastSlot(clock), slot + promises.of(pair).limit);

export const demandCount = ({promises}: Model): number => pairCount(promises) * promises.usual.windows.count;

/** Every demand, earliest window first. */
export function* allDemands({promises}: Model): Generator<Demand> {
	const pairs = pairsAmong(promises.stations);
	for (const window of windowStarts(promises.usual.windows)) {
		for (const {from, to} of pairs) yield {from, to, window};
	}
}

const windowsIn = ({promises}: Model, range: DemandRange): number =>
	(range.last - range.first) / promises.of(range).windows.step + 1;

export const countDemands = (model: Model, ranges: readonly DemandRange[]): number =>
	ranges.reduce((sum, range) => sum + windowsIn(model, range), 0);

export function demandsIn(model: Model, ranges: readonly DemandRange[]): Demand[] {
	return ranges.flatMap(range => {
		const {from, to, first} = range;
		const {step} = model.promises.of(range).windows;
		return Array.from({length: windowsIn(model, range)}, (_, k) => ({from, to, window: first + k * step}));
	});
}

/** Says why a scenario promises no journey at all; undefined when it promises one. */
export function nothingAsked({railway, promises, clock}: Model): string | undefined {
	const {windows, margin} = promises.usual;
	if (railway.stations.length === 1)
		return 'This scenario asks for nothing: with one station there is no journey to promise.';
	if (pairCount(promises) === 0) return 'This scenario asks for nothing: a journey takes two stations with passengers.';
	if (windows.count > 0) return undefined;
	const andMargin = margin > 0 ? ` and its end margin of ${toMinutes(clock, margin)}` : '';
	return `This scenario asks for nothing: no window of ${inMinutes(clock, windows.length)}${andMargin} ends inside its ${clock.slots} slots.`;
}
