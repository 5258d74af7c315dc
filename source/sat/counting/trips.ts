import {nothing, plus, type Size, sizeOf, sumOver, times} from '../../answers/formula-size.js';
import {mostOver, type Promised} from '../../model/promises.js';
import type {Census} from './census.js';
import {someOfSize} from './gates.js';
import {addPromised, beginningsOf, countPaths, type Lengths, noLengths, soonestChanges} from './paths.js';
import {scaledUp, shareOf} from './share.js';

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
