import type {Windows} from './clock.js';

/** An origin and a destination, by index. */
export type Pair = {readonly from: number; readonly to: number};

/** One promise to a pair. `promise` is its entry in the scenario's `promises`, or undefined for the one that every pair has. */
export type Promised = Pair & {readonly promise: number | undefined};

/** What is promised: in each window, a journey of at most `limit` slots and `changes` changes. */
export type Terms = {
	readonly windows: Windows;
	readonly limit: number;
	readonly changes: number;
	/** The slots that must follow a window for it to count; 0 without the end margin. */
	readonly margin: number;
};

export type Promises = {
	/** The stations with passengers. */
	readonly stations: readonly number[];
	/** Whether every ordered pair of them has a promise, besides those that are listed. */
	readonly everyPair: boolean;
	/** One for each direction of each entry in the scenario's `promises`. */
	readonly listed: readonly Promised[];
	/** Whatever judges or refutes a promise asks for its own terms. */
	readonly of: (promised: Promised) => Terms;
	/** The scenario's own terms, which no detour limit has cut: for estimates and headings. */
	readonly usual: Terms;
	/** No promise allows more. */
	readonly mostChanges: number;
};

/** The promise alone, without whatever else its holder has. */
export const promisedOf = ({from, to, promise}: Promised): Promised => ({from, to, promise});

/** The same for two holders of one promise. */
export const promiseKey = ({from, to, promise}: Promised): string => `${from},${to},${promise ?? ''}`;

/** A promise whose windows all lie beyond the horizon asks for nothing. */
export const hasWindows = (promises: Promises, promised: Promised): boolean => promises.of(promised).windows.count > 0;

/** The promises whose two ends are both among these stations. */
export function promisesAmong({everyPair, listed}: Promises, stations: readonly number[]): Promised[] {
	const among = new Set(stations);
	const toEach = (from: number): Promised[] =>
		stations.filter(to => to !== from).map(to => ({from, to, promise: undefined}));
	return [
		...(everyPair ? stations.flatMap(toEach) : []),
		...listed.filter(({from, to}) => among.has(from) && among.has(to)),
	];
}

export const allPromises = (promises: Promises): Promised[] => promisesAmong(promises, promises.stations);

/** The promises of journeys to one station. */
export function promisesTo({stations, everyPair, listed}: Promises, to: number): Promised[] {
	const origins = everyPair && stations.includes(to) ? stations.filter(from => from !== to) : [];
	return [...origins.map(from => ({from, to, promise: undefined})), ...listed.filter(promised => promised.to === to)];
}

/** None, one or several. */
export function promisesBetween({stations, everyPair, listed}: Promises, {from, to}: Pair): Promised[] {
	const hasUsual = everyPair && from !== to && stations.includes(from) && stations.includes(to);
	const own = listed.filter(promised => promised.from === from && promised.to === to);
	return hasUsual ? [{from, to, promise: undefined}, ...own] : own;
}

/** Of the pair's promises that have a window, the one with the shortest limit. */
export function tightestBetween(promises: Promises, pair: Pair): Promised | undefined {
	const limitOf = (promised: Promised): number => promises.of(promised).limit;
	return promisesBetween(promises, pair)
		.filter(promised => hasWindows(promises, promised))
		.sort((a, b) => limitOf(a) - limitOf(b))[0];
}

/** How many promises there are for being a pair of stations, as opposed to being listed. */
export const everyPairCount = ({stations, everyPair}: Promises): number =>
	everyPair ? stations.length * Math.max(0, stations.length - 1) : 0;

export const promiseCount = (promises: Promises): number => everyPairCount(promises) + promises.listed.length;

/** The terms that ask for a journey: the usual ones if every pair has them, and each listed promise's. */
export function termsInForce(promises: Promises): Terms[] {
	const usual = everyPairCount(promises) > 0 ? [promises.usual] : [];
	return [...usual, ...promises.listed.map(promises.of)].filter(({windows}) => windows.count > 0);
}

/** The most of some figure over the terms in force; the scenario's own where nothing is asked. */
export function mostOver(promises: Promises, figure: (terms: Terms) => number): number {
	const figures = termsInForce(promises).map(figure);
	return figures.length > 0 ? figures.reduce((a, b) => Math.max(a, b)) : figure(promises.usual);
}

/** The slots of the shortest window that asks for a journey. */
export const shortestWindow = (promises: Promises): number => -mostOver(promises, ({windows}) => -windows.length);
