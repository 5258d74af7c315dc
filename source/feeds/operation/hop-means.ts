import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import {runningSeconds} from '../railway/railway.js';
import {type Ride, usualStops} from '../railway/running-times.js';

/** From one stop to the next, with the operator's mean `seconds` from leaving to arriving. */
export type MeanHop = {
	readonly stations: readonly number[];
	/** By track: how much of the running falls to it, in proportion. */
	readonly shares: readonly number[];
	readonly runs: number;
	readonly seconds: number;
	/** The seconds that trains usually stand at its end. */
	readonly stop: number;
};

/** The hops of a trip, or of a part of one, in order. */
export type Stretch = readonly MeanHop[];

/** A hop as some rides make it. It starts at station number `from` of their course. */
type Sample = {readonly stations: readonly number[]; readonly rides: readonly Ride[]; readonly from: number};

function meanOf(samples: readonly Sample[], usualStopAt: (station: number) => number): MeanHop {
	const {stations} = samples[0];
	const shares = stations.slice(1).fill(0);
	let [runs, seconds] = [0, 0];
	for (const {rides, from} of samples) {
		for (const ride of rides) {
			runs += ride.runs;
			seconds += ride.runs * (ride.offsets[2 * (from + shares.length)] - ride.offsets[2 * from + 1]);
			for (const k of shares.keys()) shares[k] += ride.runs * runningSeconds(ride, from + k + 1);
		}
	}
	return {stations, shares, runs, seconds: seconds / runs, stop: usualStopAt(stations[stations.length - 1])};
}

/** Each way that the rides take, the busiest first. A hop is one object, with the mean of every ride that makes it. */
export function stretchesOf(all: readonly Ride[]): Stretch[] {
	const courses = [...groupedBy(all, ({course}) => course)].map(([{stations, stops}, rides]) => {
		const calls = [...stations.keys()].filter(k => stops[k] || k === 0 || k === stations.length - 1);
		return calls.slice(1).map((to, k): Sample => ({stations: stations.slice(calls[k], to + 1), rides, from: calls[k]}));
	});
	const usualStopAt = usualStops(all);
	const keyOf = ({stations}: Sample): string => stations.join();
	const means = new Map(
		[...groupedBy(courses.flat(), keyOf)].map(([key, samples]) => [key, meanOf(samples, usualStopAt)]),
	);
	const ways = [...groupedBy(courses, hops => hops.map(keyOf).join(' ')).values()].map(alike => ({
		hops: alike[0].flatMap(hop => means.get(keyOf(hop)) ?? []),
		work: sum(alike.flat().flatMap(({rides}) => rides.map(({runs}) => runs))),
	}));
	return ways.sort((a, b) => b.work - a.work).map(({hops}) => hops);
}

const stopsOf = (way: Stretch): number[] => [
	way[0].stations[0],
	...way.map(({stations}) => stations[stations.length - 1]),
];

/**
 * The parts of which every round trip is made: the ways, cut at each stop where a train may turn or choose a way. A train
 * that goes out comes back, so each part has its way back with it, and the two make up for each other's rounding.
 */
export function roundTrips(ways: readonly Stretch[], isFork: (station: number) => boolean): Stretch[] {
	const sections: MeanHop[][] = [];
	for (const way of ways) {
		for (const [k, hop] of way.entries()) {
			if (k === 0 || isFork(hop.stations[0])) sections.push([]);
			sections[sections.length - 1].push(hop);
		}
	}
	const byStops = new Map(sections.map(section => [stopsOf(section).join(), section]));
	return [...byStops.values()].map(there => [...there, ...(byStops.get(stopsOf(there).reverse().join()) ?? [])]);
}
