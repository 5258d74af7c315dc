import {never} from '../../common/arithmetic.js';
import type {Model} from '../../model/model.js';
import type {Pair} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';

/** The stations at which a line may sensibly end: where the track does, or where it meets other track. */
export function naturalEnds({railway, promises}: Model): number[] {
	const {tracks, leaving, entering, turnRound, passengers} = railway;
	const neighboursOf = (station: number): number[] => [
		...new Set([...leaving[station].map(e => tracks[e].to), ...entering[station].map(e => tracks[e].from)]),
	];
	const isOnPlainLine = (station: number): boolean => {
		const [one, other, ...more] = neighboursOf(station);
		// A corner of a triangle ends a branch, and the last station before a siding ends its line.
		const leadsOn = (next: number): boolean => passengers[next] || neighboursOf(next).length > 1;
		return (
			other !== undefined && more.length === 0 && !neighboursOf(one).includes(other) && leadsOn(one) && leadsOn(other)
		);
	};
	return promises.stations.filter(station => Number.isFinite(turnRound[station]) && !isOnPlainLine(station));
}

/** Every two ends are tried, so those beyond so many are left to the search. */
const mostEnds = 30;

/** Trunk lines as a planner would choose them: the one between two ends that calls at most stations still without a train, and so on. */
export function trunkLines(routes: Quickest): Pair[] {
	const {railway, promises} = routes.model;
	const ends = naturalEnds(routes.model)
		.sort((a, b) => railway.leaving[a].length - railway.leaving[b].length)
		.slice(0, mostEnds);
	// Of two ways that add as much, the shorter.
	const ways = ends
		.flatMap((from, k) => ends.slice(0, k).map(to => ({from, to, time: routes.between(from, to)})))
		.filter(({time}) => time < never)
		.sort((a, b) => a.time - b.time)
		.map(way => ({...way, stations: routes.stationsBetween(way.from, way.to)}));
	const unserved = new Set(promises.stations);
	const trunks: Pair[] = [];
	for (;;) {
		const gains = ways.map(({stations}) => stations.filter(station => unserved.has(station)).length);
		const most = Math.max(0, ...gains);
		if (most === 0) return trunks;
		const way = ways[gains.indexOf(most)];
		trunks.push(way);
		for (const station of way.stations) unserved.delete(station);
	}
}
