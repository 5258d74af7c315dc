import type {Clock} from '../model/clock.js';
import type {TrainType} from '../model/fleet.js';
import type {Trip, Waypoint} from './patterns.js';
import type {Visit} from './stops.js';
import {departureOf, shifted} from './workings.js';

export type {Trip, Waypoint};

/** In slots. The two are equal where it is always the same. */
export type Span = {readonly least: number; readonly most: number};

export type Direction = {
	/** Every station from one terminus to the other. A ring ends where it starts. */
	readonly way: readonly Waypoint[];
	/** In the order that they run: all inside the horizon, or those that leave in one period. */
	readonly trips: readonly Trip[];
	/** Between one train and the next; undefined where no two are seen to follow each other. */
	readonly interval?: Span;
	/** From leaving one terminus to reaching the other; undefined where no trip is seen whole. */
	readonly runningTime?: Span;
	/** From reaching the last station to setting out again; undefined where no train is seen to. */
	readonly turn?: Span;
};

/** What passengers would call a line: trains of one type between the same termini, with the same calls. */
export type Line = {
	/** From 1, the longest line first. */
	readonly number: number;
	readonly type: TrainType;
	/** Two, or one for a line that is run one way only, as a ring may be. */
	readonly directions: readonly Direction[];
	readonly isRing: boolean;
	/** Over both directions. */
	readonly interval?: Span;
	/** In slots, on average and with the turns. Undefined unless trains are seen to come back. */
	readonly roundTrip?: number;
	/** How many it keeps busy on average, which is a fraction where lines share their trains. */
	readonly trains: number;
	/** The numbers of the lines that its trains go on to, or come from. */
	readonly sharesWith: readonly number[];
};

/** A trip's visit to the waypoint of this index; undefined where the horizon hides it. */
export const visitAt = ({visits, offset}: Trip, waypoint: number): Visit | undefined => visits[waypoint - offset];

/** A direction's trips as a printed timetable lists them. With a period, those that leave in the slots to show, or in one period. */
export function tripsShown({repeats, slots, shown}: Clock, {trips}: Direction): readonly Trip[] {
	if (!repeats) return trips;
	const periods = Array.from({length: Math.ceil(shown / slots)}, (_, period) =>
		trips.map(trip => ({...trip, visits: trip.visits.map(visit => shifted(visit, period * slots))})),
	);
	return periods.flat().filter(trip => departureOf(trip) < Math.max(shown, slots));
}
