import type {Clock} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {isStation, networkOf, trackAt} from '../model/network.js';
import {staysOf, type Train} from '../model/positions.js';
import type {Scenario} from '../model/scenario.js';
import {secondsInDay, timeLabel} from '../model/time-words.js';

/** A train in a station from its first slot there to its last. One that it `passes` has the first slot beyond it. */
export type Visit = {readonly station: number; readonly first: number; readonly last: number; readonly passes: boolean};

export function visitsOf(scenario: Scenario, {places}: Pick<Train, 'places'>): Visit[] {
	const network = networkOf(scenario);
	return staysOf(places).flatMap(({place, first, last}): Visit[] => {
		if (isStation(network, place)) return [{station: place, first, last, passes: false}];
		const before = first > 0 ? trackAt(network, places[first - 1]) : undefined;
		return before ? [{station: before.to, first, last: first, passes: true}] : [];
	});
}

/**
 * A train's stops for passengers, cut into trips wherever it turns back or comes to a station for the second time.
 * The stop at which one trip ends is the first of the next, unless the train comes back to it without another call:
 * that run takes nobody anywhere, and is in no trip. So a trip may be a single stop.
 */
export function tripsOf(scenario: Scenario, train: Pick<Train, 'places'>): Visit[][] {
	const {passengers} = modelOf(scenario).railway;
	const trips: Visit[][] = [];
	let trip: Visit[] = [];
	let seen = new Set<number>();
	let sinceStop: number[] = [];
	for (const visit of visitsOf(scenario, train)) {
		sinceStop.push(visit.station);
		if (visit.passes || !passengers[visit.station]) continue;
		if (visit.station === trip.at(-1)?.station) {
			trips.push(trip);
			[trip, seen, sinceStop] = [[], new Set(), [visit.station]];
		} else if (trip.length > 1 && sinceStop.some(station => seen.has(station))) {
			trips.push(trip);
			trip = trip.slice(-1);
			seen = new Set([trip[0].station]);
		}
		trip.push(visit);
		for (const station of sinceStop) seen.add(station);
		sinceStop = [];
	}
	return trip.length > 0 ? [...trips, trip] : trips;
}

export const slotsInDay = ({slotSeconds}: Clock): number => secondsInDay / slotSeconds;

export const slotLabel = (scenario: Scenario, slot: number): string => timeLabel(modelOf(scenario).clock, slot);
