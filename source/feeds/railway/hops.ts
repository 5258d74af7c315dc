import {pairKey} from '../../common/links.js';
import type {Findings} from '../../formats/text/findings.js';
import {type Pattern, stationsOf} from './patterns.js';
import {dwellSeconds, runCount, runningSeconds} from './railway.js';
import {Tallies} from './tally.js';

/** Two stations that some trip lists one after the other, its usual time either way, and the shape of one such trip. */
export type Hop = {readonly from: number; readonly to: number; readonly seconds: number; readonly shape: string};

/** A longer stand is a layover, not part of the time from one station to the next. */
const longestStop = 60;

/** The patterns without the points at which no train ever serves passengers. */
export function servedPatterns(patterns: readonly Pattern[], findings: Findings): Pattern[] {
	const used = new Set(patterns.flatMap(({stops}) => stops.flatMap(({station, served}) => (served ? [station] : []))));
	for (const station of new Set(patterns.flatMap(stationsOf))) {
		if (!used.has(station)) findings.note('left out, where no trip takes up or sets down.', 'stop');
	}
	return patterns.flatMap(pattern => {
		const stations = stationsOf(pattern);
		const kept = [...stations.keys()]
			.filter(k => used.has(stations[k]))
			.filter((k, place, all) => stations[k] !== stations[all[place - 1]]);
		if (kept.length === stations.length) return [pattern];
		if (kept.length < 2) {
			for (const _ of pattern.runs) findings.note('left out, with fewer than two stations for passengers.', 'trip');
			return [];
		}
		const runs = pattern.runs.map(({trip, stopsUsed, start, offsets}) => {
			const leaves = offsets[2 * kept[0] + 1];
			return {
				trip,
				stopsUsed,
				start: start + leaves,
				offsets: kept.flatMap(k => [offsets[2 * k] - leaves, offsets[2 * k + 1] - leaves]),
			};
		});
		return [{...pattern, stops: kept.map(k => pattern.stops[k]), runs}];
	});
}

/** By `pairKey`. */
export function hopsOf(patterns: readonly Pattern[]): Map<number, Hop> {
	const times = new Tallies();
	const hops = new Map<number, Omit<Hop, 'seconds'>>();
	for (const {stops, runs} of patterns) {
		const shape = runs.find(({trip}) => trip.shape !== '')?.trip.shape ?? '';
		for (let k = 1; k < stops.length; k++) {
			const [from, to] = [stops[k - 1].station, stops[k].station];
			const key = pairKey(from, to);
			if (!hops.get(key)?.shape) hops.set(key, {from, to, shape});
			for (const run of runs)
				times.add(key, runningSeconds(run, k) + Math.min(longestStop, dwellSeconds(run, k)), runCount(run.trip));
		}
	}
	return new Map([...hops].map(([key, hop]) => [key, {...hop, seconds: times.median(key) ?? 0}]));
}
