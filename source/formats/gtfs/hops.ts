import type {Findings} from '../findings.js';
import {InputError} from '../input-error.js';
import {type Pattern, type Patterns, pairKey} from './patterns.js';

/** Two stations that some trip lists one after the other, and its usual time between them. */
export type Hop = {readonly from: number; readonly to: number; readonly seconds: number};

/** The patterns without the points at which no train ever serves passengers, and the hops that they are made of. */
export function servedPatterns(
	source: Patterns,
	feed: string,
	findings: Findings,
): {patterns: Pattern[]; hops: Map<number, Hop>} {
	const {all, stations: names} = source;
	const used = new Set(all.flatMap(({stations, served}) => stations.filter((_, k) => served[k])));
	const hops = new Map<number, Hop>();
	const untimed = new Map<number, string>();
	const patterns = all.map(({route, stations, served}): Pattern => {
		const kept: number[] = [];
		for (const [k, to] of stations.entries()) {
			const before = kept.at(-1) ?? k;
			const from = stations[before];
			if (!used.has(to) || (kept.length > 0 && from === to)) continue;
			kept.push(k);
			if (from === to || hops.has(pairKey(from, to))) continue;
			const steps = stations.slice(before, k).map((a, step) => source.secondsBetween(a, stations[before + step + 1]));
			const seconds = steps.reduce<number>((sum, step) => sum + (step ?? Number.NaN), 0);
			if (Number.isNaN(seconds)) untimed.set(pairKey(from, to), `${names[from].name} to ${names[to].name}`);
			else hops.set(pairKey(from, to), {from, to, seconds});
		}
		return {route, stations: kept.map(k => stations[k]), served: kept.map(k => served[k])};
	});
	for (const [key, pair] of untimed) {
		if (!hops.has(key))
			findings.problem({file: feed, message: `no trip has times, in rising order, for the run from ${pair}`});
	}
	findings.settle();
	if (hops.size === 0)
		throw new InputError({file: feed, message: 'no trip of the chosen routes calls at two stations'});
	for (const station of new Set(all.flatMap(({stations}) => stations))) {
		if (!used.has(station)) findings.note('left out, where no trip takes up or sets down.', 'stop');
	}
	return {patterns: patterns.filter(({stations}) => stations.length > 1), hops};
}
