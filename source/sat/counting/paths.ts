import {type Size, sizeOf} from '../../answers/formula-size.js';
import {lastSlot} from '../../model/clock.js';
import type {Promised} from '../../model/promises.js';
import {type Census, cappedSum} from './census.js';

/**
 * By destination and slot of departure: the most slots that a journey from one origin is given. Whatever asks for a
 * journey of some length also asks for every shorter one, so this says which variables exist.
 */
export type Lengths = Int32Array[];

export const noLengths = ({railway}: Census, departures: number): Lengths =>
	railway.stations.map(() => new Int32Array(departures));

/** Raises the lengths to what these promises, all from one origin, ask for. */
export function addPromised({model, slots}: Census, lengths: Lengths, promises: readonly Promised[]): Lengths {
	for (const promised of promises) {
		const {windows, limit} = model.promises.of(promised);
		const row = lengths[promised.to];
		for (let slot = windows.last + Math.min(windows.length, slots) - 1; slot >= 0; slot--)
			row[slot] = Math.max(row[slot], Math.min(limit, lastSlot(model.clock) - slot));
	}
	return lengths;
}

/** The paths of one leg fewer that these begin with: to any other station, in time to change there. */
export function beginningsOf(census: Census, lengths: Lengths): Lengths {
	const {stations} = census.model.promises;
	const departures = lengths[0].length;
	const beginnings = noLengths(census, departures);
	for (let slot = 0; slot < departures; slot++) {
		let [longest, longestTo, runnerUp] = [0, -1, 0];
		for (const to of stations) {
			const length = lengths[to][slot];
			runnerUp = Math.max(runnerUp, Math.min(length, longest));
			if (length > longest) [longest, longestTo] = [length, to];
		}
		for (const via of stations)
			beginnings[via][slot] = Math.max(
				0,
				(via === longestTo ? runnerUp : longest) - 1 - census.railway.changeTime[via],
			);
	}
	return beginnings;
}

/** By legs less one, and then by station: the fewest slots of a path to it and a change there. */
export function soonestChanges({model, railway}: Census, origin: number, mostLegs: number): number[][] {
	const {stations} = model.promises;
	const soonest = [railway.changeTime.map((change, via) => (via === origin ? Number.POSITIVE_INFINITY : 1 + change))];
	while (soonest.length < mostLegs) {
		const before = soonest[soonest.length - 1];
		const [best, second] = stations.toSorted((a, b) => Math.sign(before[a] - before[b]) || 0);
		soonest.push(railway.changeTime.map((change, via) => before[via === best ? second : best] + 1 + change));
	}
	return soonest;
}

/** The variables of these paths of several legs, and of the chains that they choose from. `soonest` is for a leg fewer. */
export function countPaths({model}: Census, lengths: Lengths, soonest: readonly number[]): Size {
	const {stations} = model.promises;
	// There is a chain for each slot of alighting and each later slot of boarding again.
	const chainsVia = (via: number, length: number): number => cappedSum(length - soonest[via]);
	const viaAnywhere: number[] = [];
	let [chains, paths] = [0, 0];
	for (const to of stations) {
		const [chainsUpTo, pathsUpTo] = [[0], [0]];
		for (const longest of lengths[to]) {
			for (let length = chainsUpTo.length; length <= longest; length++) {
				viaAnywhere[length] ??= stations.reduce((sum, via) => sum + chainsVia(via, length), 0);
				const choices = viaAnywhere[length] - chainsVia(to, length);
				chainsUpTo.push(chainsUpTo[length - 1] + choices);
				pathsUpTo.push(pathsUpTo[length - 1] + (choices > 1 ? 1 : 0));
			}
			chains += chainsUpTo[longest];
			paths += pathsUpTo[longest];
		}
	}
	return sizeOf(chains + paths, 2 * chains + paths);
}
