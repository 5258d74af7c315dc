import {remember} from '../common/collections.js';
import {modelOf} from './compile.js';
import {neighboursOf} from './connections.js';
import type {Place} from './network.js';
import {isSingleTrack, tracksBetween} from './places.js';
import type {Scenario} from './scenario.js';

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

/** A loop is in no pair: the next station down the line stands in for it, or else the last. */
export function withPassengers(scenario: Scenario, station: number): number {
	const {passengers} = modelOf(scenario).railway;
	if (passengers[station]) return station;
	const order = stationOrder(scenario);
	const next = order.slice(order.indexOf(station)).find(other => passengers[other]);
	return next ?? passengerOrder(scenario).at(-1) ?? station;
}
