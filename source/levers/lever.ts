import type {BlamedRule} from '../check/rules/rule.js';
import {modelOf} from '../model/compile.js';
import {type Promised, termsInForce} from '../model/promises.js';
import type {Scenario} from '../model/scenario.js';
import type {Range} from './least.js';
import {always} from './ranges.js';

/** In the order in which they are tried and combined: extensions first, so that a longer time keeps their windows. */
export const leverKinds = [
	'timeSlots',
	'nbChange',
	'slidingWindows',
	'delayLimit',
	'endMargin',
	'noPeriod',
	'detourLimit',
	'slowTrains',
	'fastTrains',
	'fewerTrains',
	'travelDuration',
	'timeWindow',
	'promiseChanges',
	'promiseDuration',
	'promiseWindow',
	'timeWait',
	'changeTime',
	'turnRound',
	'headway',
	'capacity',
	'secondTrack',
	'noPromise',
	'everyPair',
] as const;

type LeverKind = (typeof leverKinds)[number];

/** One thing that can be changed; a higher value is a greater change. */
export type Lever = Range & {
	readonly kind: LeverKind;
	/** Tells apart the levers of a kind that has one for each place, or for each promise. */
	readonly place?: string;
	/** For one that only eases rules: which. It cannot help against a proof that did without them. */
	readonly eases?: (rule: BlamedRule) => boolean;
	/** Likewise for one that only asks less of some promises. */
	readonly relieves?: (promised: Promised) => boolean;
	/** In the imperative, without a capital or a full stop. */
	readonly describe: (value: number) => string;
};

/** "timeWait", "capacity:Millbrae". */
export const leverName = ({kind, place}: Lever): string => (place === undefined ? kind : `${kind}:${place}`);

/** A lever with one position, or none where it does not apply. */
export const toggle = (kind: LeverKind, applies: boolean, changed: Scenario, text: string): Lever => ({
	kind,
	first: 1,
	last: applies ? 1 : 0,
	covers: always,
	at: () => changed,
	describe: () => text,
});

/** Whether a change leaves each promise a window, if it had one: a repair must not work by asking for nothing. */
export function keepsEveryPromise(before: Scenario, after: Scenario): boolean {
	const [had, has] = [before, after].map(scenario => termsInForce(modelOf(scenario).promises).length);
	return has > 0 && has >= had;
}
