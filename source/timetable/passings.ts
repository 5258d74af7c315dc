import {remember} from '../common/collections.js';
import {isStation, networkOf, type Place, trackAt} from '../model/network.js';
import {endsOf, isDoubleTrack, oppositeOf, usesSingleTrack} from '../model/places.js';
import {type Interval, movementsOf, slotsShown} from './movements.js';
import type {Solution} from './timetable.js';

/** Two trains in opposite directions get by each other, in a station or on double track. */
export type Passing = {
	readonly trains: readonly [number, number];
	readonly place: Place;
	/** The slots in which they are side by side. */
	readonly first: number;
	readonly last: number;
	/** On a track, the share of it that lies behind the first train. */
	readonly along: number;
};

/** A train in a station, or running through it, with the tracks on either side as far as the slots show them. */
type Presence = Interval & {readonly train: number; readonly cameBy?: Place; readonly leavesBy?: Place};

/** Every two of these that share a moment. */
function* overlapping<Item extends Interval>(items: readonly Item[]): Generator<[Item, Item]> {
	const sorted = items.toSorted((a, b) => a.start - b.start);
	for (const [k, one] of sorted.entries()) {
		for (let next = k + 1; next < sorted.length && sorted[next].start <= one.end; next++) yield [one, sorted[next]];
	}
}

function presencesByStation(solution: Solution): Presence[][] {
	const network = networkOf(solution.scenario);
	const presences = network.stations.map((): Presence[] => []);
	for (const visits of movementsOf(solution).byTrain) {
		for (const [k, {train, place, first, last}] of visits.entries()) {
			const [cameBy, leavesBy] = [visits[k - 1]?.place, visits[k + 1]?.place];
			const track = trackAt(network, place);
			if (!track) presences[place].push({train, start: first, end: last, cameBy, leavesBy});
			else if (leavesBy !== undefined && !isStation(network, leavesBy))
				presences[track.to].push({train, start: last + 0.5, end: last + 0.5, cameBy: place, leavesBy});
		}
	}
	return presences;
}

function inStations(solution: Solution): Passing[] {
	const goesBackAlong = ({leavesBy}: Presence, {cameBy}: Presence): boolean =>
		cameBy !== undefined && leavesBy !== undefined && oppositeOf(solution.scenario, cameBy) === leavesBy;
	return presencesByStation(solution).flatMap((presences, place) =>
		[...overlapping(presences)]
			.filter(([one, other]) => goesBackAlong(one, other) || goesBackAlong(other, one))
			.map(([one, other]): Passing => {
				const [first, last] = [Math.ceil(other.start), Math.ceil(Math.min(one.end, other.end))];
				return {trains: [one.train, other.train], place, first, last, along: 0};
			}),
	);
}

function onDoubleTrack(solution: Solution): Passing[] {
	const {scenario} = solution;
	const {byPlace} = movementsOf(solution);
	return byPlace.flatMap((visits, place) => {
		const opposite = oppositeOf(scenario, place);
		if (opposite === undefined || opposite < place || !isDoubleTrack(scenario, place)) return [];
		const runs = [...visits, ...byPlace[opposite]];
		return [...overlapping(runs)].flatMap(([one, other]): Passing[] => {
			// Runs that only touch meet in the station at the end.
			if (one.place === other.place || other.start === one.end) return [];
			const along = (other.end - one.start) / (one.end - one.start + (other.end - other.start));
			const slot = Math.round(one.start + along * (one.end - one.start));
			return [{trains: [one.train, other.train], place: one.place, first: slot, last: slot, along}];
		});
	});
}

/** In order of time. None on a railway without single track, where trains pass anywhere. */
export const passingsOf = remember((solution: Solution): Passing[] => {
	if (!usesSingleTrack(solution.scenario)) return [];
	return [...inStations(solution), ...onDoubleTrack(solution)]
		.filter(({first}) => first >= 0 && first < slotsShown(solution.scenario))
		.sort((a, b) => a.first - b.first || a.place - b.place);
});

/** Those on a segment, in either direction; or those in a station and on the segments that end there. */
export function passingsNear(solution: Solution, place: Place): Passing[] {
	const ends = endsOf(solution.scenario, place);
	return passingsOf(solution).filter(passing => {
		const own = endsOf(solution.scenario, passing.place);
		return ends.every(station => own.includes(station));
	});
}
