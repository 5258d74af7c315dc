import {never} from '../../common/arithmetic.js';
import {hasWindows, type Pair, type Promised} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {leastDwell} from '../../model/railway.js';

/** Beyond so many, further pairs add little but time. */
const mostPairs = 400;

/** The pairs whose quickest journey is not part of a longer one, longest first: they have the least slack. */
function outermostPairs(quickest: Quickest): Pair[] {
	const {tracks, leaving, entering, passengers} = quickest.model.railway;
	const {stations} = quickest.model.promises;
	// A siding or a turning loop beyond the last station makes no journey longer.
	const leadsOn = (station: number): boolean => passengers[station] || leaving[station].length > 1;
	const isBeyond = (longer: number, least: number): boolean => longer >= least && longer < never;
	const pairs: Pair[] = [];
	for (const from of stations) {
		const {time} = quickest.from(from);
		for (const to of stations) {
			const goesOn = (e: number): boolean =>
				leadsOn(tracks[e].to) && isBeyond(time[tracks[e].to], time[to] + quickest.through(to) + quickest.over(e));
			const startsSooner = (e: number): boolean =>
				leadsOn(tracks[e].from) &&
				isBeyond(quickest.between(tracks[e].from, to), time[to] + quickest.through(from) + quickest.over(e));
			if (from !== to && !leaving[to].some(goesOn) && !entering[from].some(startsSooner)) pairs.push({from, to});
		}
	}
	return pairs.sort((a, b) => quickest.between(b.from, b.to) - quickest.between(a.from, a.to)).slice(0, mostPairs);
}

/** The promises that are worth an argument of their own: the listed ones and those of the outermost pairs, the most frequent first. */
export function outermostPromises(quickest: Quickest): Promised[] {
	const {promises} = quickest.model;
	const usual = promises.everyPair ? outermostPairs(quickest).map(pair => ({...pair, promise: undefined})) : [];
	const windowOf = (promised: Promised): number => promises.of(promised).windows.length;
	const timeOf = ({from, to}: Pair): number => quickest.between(from, to);
	return [...usual, ...promises.listed]
		.filter(promised => hasWindows(promises, promised))
		.sort((a, b) => windowOf(a) - windowOf(b) || timeOf(b) - timeOf(a))
		.slice(0, mostPairs);
}

/**
 * Whether one run over a track can carry passengers of both pairs. Without changes, its train must first call at
 * both origins and then at both destinations, in some order, and neither passenger may run out of time.
 */
export function canShare(quickest: Quickest, one: Promised, other: Promised, track: number): boolean {
	if (quickest.traveller.changes > 0) return true;
	const {railway, promises} = quickest.model;
	const {from: start, to: end} = railway.tracks[track];

	// From boarding to entering the track, on a train that picks up at `last` last.
	const timeBefore = ({from}: Pair, last: number): number => {
		const pickingUp = from === last ? 0 : quickest.between(from, last) + leastDwell(railway, last) - 1;
		return pickingUp + quickest.toLeave(last, start);
	};
	// From leaving the track to arriving, on a train that sets down at `first` first.
	const timeAfter = ({to}: Pair, first: number): number => {
		const settingDown = to === first ? 0 : leastDwell(railway, first) - 1 + quickest.between(first, to);
		return quickest.onward(end, first) + settingDown;
	};
	const isInTime = (pair: Promised, lastOrigin: number, firstDestination: number): boolean =>
		timeBefore(pair, lastOrigin) + quickest.over(track) + timeAfter(pair, firstDestination) <= promises.of(pair).limit;
	const suitsBoth = (lastOrigin: number, firstDestination: number): boolean =>
		isInTime(one, lastOrigin, firstDestination) && isInTime(other, lastOrigin, firstDestination);

	return (
		suitsBoth(other.from, one.to) ||
		suitsBoth(other.from, other.to) ||
		suitsBoth(one.from, one.to) ||
		suitsBoth(one.from, other.to)
	);
}
