import {nothing, plus, type Size, sizeOf, sumOver, times} from '../../answers/formula-size.js';
import {lastSlot} from '../../model/clock.js';
import {mostOver, type Promised} from '../../model/promises.js';
import {cappedSum, someOfSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import {scaledUp, shareOf} from './service.js';

/**
 * By destination and slot of departure: the most slots that a journey from one origin is given. Whatever asks for a
 * journey of some length also asks for every shorter one, so this says which variables exist.
 */
type Lengths = Int32Array[];

const noLengths = ({railway}: Census, departures: number): Lengths =>
	railway.stations.map(() => new Int32Array(departures));

/** Raises the lengths to what these promises, all from one origin, ask for. */
function addPromised({model, slots}: Census, lengths: Lengths, promises: readonly Promised[]): Lengths {
	for (const promised of promises) {
		const {windows, limit} = model.promises.of(promised);
		const row = lengths[promised.to];
		for (let slot = windows.last + Math.min(windows.length, slots) - 1; slot >= 0; slot--)
			row[slot] = Math.max(row[slot], Math.min(limit, lastSlot(model.clock) - slot));
	}
	return lengths;
}

/** The paths of one leg fewer that these begin with: to any other station, in time to change there. */
function beginningsOf(census: Census, lengths: Lengths): Lengths {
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
function soonestChanges({model, railway}: Census, origin: number, mostLegs: number): number[][] {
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
function countPaths({model}: Census, lengths: Lengths, soonest: readonly number[]): Size {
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

/** One origin's paths of several legs, and the journeys of one leg that it asks for: as paths, and as bare trips. */
type Origin = {readonly station: number; readonly paths: Size; readonly firstLegs: Lengths; readonly direct: Lengths};

/** By destination and slot: the latest arrival of any path whose last leg but one can have ended by then. */
type LastLegs = Int32Array[];

function countOrigin(census: Census, station: number, promises: readonly Promised[], lastLegs: LastLegs): Origin {
	const departures = lastLegs[0].length;
	const changesOf = (promised: Promised): number => census.model.promises.of(promised).changes;
	const mostLegs = 1 + promises.reduce((most, promised) => Math.max(most, changesOf(promised)), 0);
	const allowing = (legs: number): Promised[] => promises.filter(one => changesOf(one) >= Math.max(1, legs - 1));
	const soonest = soonestChanges(census, station, mostLegs);
	let lengths = addPromised(census, noLengths(census, departures), allowing(mostLegs));
	let paths = nothing;
	for (let legs = mostLegs; legs > 1; legs--) {
		paths = plus(paths, countPaths(census, lengths, soonest[legs - 2]));
		for (const [to, row] of lengths.entries()) {
			for (let slot = 0, off = 2 * legs - 3; off < departures; slot++, off++)
				lastLegs[to][off] = Math.max(lastLegs[to][off], slot + row[slot]);
		}
		lengths = addPromised(census, beginningsOf(census, lengths), allowing(legs - 1));
	}
	const withoutChanges = promises.filter(promised => changesOf(promised) === 0);
	return {
		station,
		paths,
		firstLegs: lengths,
		direct: addPromised(census, noLengths(census, departures), withoutChanges),
	};
}

/** The trips from a station, each made once whether a demand, a first leg or a later leg asks for it. */
function countTripsFrom(census: Census, {station, firstLegs, direct}: Origin, lastLegs: LastLegs): Size {
	const {model, railway, trains, overhang} = census;
	const changeTime = railway.changeTime[station];
	let [trips, paths] = [0, 0];
	for (const to of model.promises.stations.filter(other => other !== station)) {
		let latestArrival = 0;
		for (let slot = 0; slot < direct[to].length; slot++) {
			if (slot >= changeTime) latestArrival = Math.max(latestArrival, lastLegs[to][slot - changeTime]);
			const asPath = Math.max(firstLegs[to][slot], latestArrival - slot);
			const length = Math.max(asPath, direct[to][slot]);
			if (length === 0) continue;
			paths += asPath;
			trips += length;
			overhang.note(station, slot, slot);
			overhang.note(to, slot + 1, slot + length);
		}
	}
	return plus(times(trips * trains, sizeOf(1, 3)), times(paths, someOfSize(trains)));
}

/** What `tripService` makes for these promises. */
export function countTrips(census: Census, promises: readonly Promised[], effort: number): Size {
	const {model, railway, slots, repeats, overhang} = census;
	if (promises.length === 0 || census.trains === 0) return nothing;
	const departures = repeats ? 2 * slots + mostOver(model.promises, ({limit}) => limit) : slots;
	const promisesFrom = railway.stations.map((): Promised[] => []);
	for (const promised of promises) promisesFrom[promised.from].push(promised);

	const lastLegs = noLengths(census, departures);
	const mostOrigins = effort / (railway.stations.length * departures * 3 * (1 + model.promises.mostChanges));
	// Stations with no promise of their own have only later legs, so they cannot stand for the others.
	const shares = [true, false].map(isOrigin => {
		const alike = model.promises.stations.filter(station => promisesFrom[station].length > 0 === isOrigin);
		const {items, weight} = shareOf(alike, mostOrigins);
		return {origins: items.map(station => countOrigin(census, station, promisesFrom[station], lastLegs)), weight};
	});
	return sumOver(shares, ({origins, weight}) => {
		overhang.estimated ||= weight > 1;
		const ofShare = sumOver(origins, origin => plus(origin.paths, countTripsFrom(census, origin, lastLegs)));
		return scaledUp(ofShare, weight);
	});
}
