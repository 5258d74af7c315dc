import {remember} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import {isStation, networkOf, type Place, trackAt} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {isSingleTrack, tracksBetween} from './tracks.js';

/** The stations one track away, in either direction, in the order of the scenario. */
export const neighboursOf = remember((scenario: Scenario): number[][] => {
	const {tracks, stations} = networkOf(scenario);
	const neighbours = stations.map(() => new Set<number>());
	for (const {from, to} of tracks) {
		neighbours[from].add(to);
		neighbours[to].add(from);
	}
	return neighbours.map(set => [...set].sort((a, b) => a - b));
});

type Branch = {readonly station: number; readonly branches: readonly Branch[]; readonly length: number};

/** From one end of the line to the other. A branch follows its junction whole, the short ones first. */
export const stationOrder = remember((scenario: Scenario): number[] => {
	const neighbours = neighboursOf(scenario);
	const seen = new Set<number>();
	const grow = (station: number): Branch => {
		seen.add(station);
		const branches = neighbours[station].flatMap(next => (seen.has(next) ? [] : [grow(next)]));
		branches.sort((a, b) => a.length - b.length);
		return {station, branches, length: 1 + (branches.at(-1)?.length ?? 0)};
	};
	const flatten = ({station, branches}: Branch): number[] => [station, ...branches.flatMap(flatten)];
	const all = [...neighbours.keys()];
	const ends = all.filter(station => neighbours[station].length === 1);
	return [...ends, ...all].flatMap(station => (seen.has(station) ? [] : flatten(grow(station))));
});

/** The same without loops and junctions. */
export const passengerOrder = remember((scenario: Scenario): number[] =>
	stationOrder(scenario).filter(station => modelOf(scenario).railway.passengers[station]),
);

/**
 * Each station after the tracks that lead to it from the one before, and before those that close a ring. One direction
 * stands for both on single track.
 */
export const placeOrder = remember((scenario: Scenario): Place[] => {
	const order = stationOrder(scenario);
	const rank = new Map(order.map((station, k) => [station, k]));
	const rankOf = (station: number): number => rank.get(station) ?? 0;
	const both = (a: number, b: number): Place[] =>
		tracksBetween(scenario, a, b).filter((place, k) => k === 0 || !isSingleTrack(scenario, place));
	return order.flatMap((station, k) => {
		const earlier = neighboursOf(scenario)[station].filter(other => rankOf(other) < k);
		const [before, ...rings] = earlier.sort((a, b) => rankOf(b) - rankOf(a));
		const arriving = before === undefined ? [] : both(before, station);
		return [...arriving, station, ...rings.flatMap(other => both(station, other))];
	});
});

/** A station itself, or the one that a track leaves. */
export function stationOf(scenario: Scenario, place: Place): number {
	const network = networkOf(scenario);
	return isStation(network, place) ? place : (trackAt(network, place)?.from ?? 0);
}
