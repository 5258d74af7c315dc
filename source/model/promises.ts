import type {Windows} from './clock.js';

/** An origin and a destination, by index. */
export type Pair = {readonly from: number; readonly to: number};

/** What a pair is promised: in each window, a journey of at most `limit` slots and `changes` changes. */
export type Terms = {
	readonly windows: Windows;
	readonly limit: number;
	readonly changes: number;
	/** The slots that must follow a window for it to count; 0 without the end margin. */
	readonly margin: number;
};

export type Promises = {
	/** Every ordered pair of these stations is promised. */
	readonly stations: readonly number[];
	/** Whatever judges or refutes a pair's service asks for that pair's terms. */
	readonly of: (pair: Pair) => Terms;
	/** The scenario's own terms, for estimates, heuristics and headings. */
	readonly usual: Terms;
	/** No promise allows more. */
	readonly mostChanges: number;
};

export const promiseEveryPair = (stations: readonly number[], terms: Terms): Promises => ({
	stations,
	of: () => terms,
	usual: terms,
	mostChanges: terms.changes,
});

export const pairsAmong = (stations: readonly number[]): Pair[] =>
	stations.flatMap(from => stations.filter(to => to !== from).map(to => ({from, to})));

export const pairCount = ({stations}: Promises): number => stations.length * Math.max(0, stations.length - 1);
