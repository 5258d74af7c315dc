import {greatestDivisor, modulo} from '../../common/arithmetic.js';
import {modelOf} from '../../model/compile.js';
import type {Place} from '../../model/network.js';
import {rotasOf, type Solution} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {slotsInDay, tripsOf, type Visit} from '../../timetable/stops.js';
import {type Cycle, daysOfService} from './gtfs-calendar.js';

export type Trip = readonly Visit[];

/** By train, the trips that leave within the days of the cycle, in order. A trip of one stop only takes up its number. */
export type Workings = {readonly cycle: Cycle; readonly trips: readonly (readonly Trip[])[]};

/** A repeating timetable is written for fewer days, if more would pass this. */
const mostStopTimes = 1_000_000;

export const departureOf = (trip: Trip): number => trip[0].last;
export const arrivalOf = (trip: Trip): number => trip[trip.length - 1].first;

const later = (trip: Trip, slots: number): Trip =>
	trip.map(stop => ({...stop, first: stop.first + slots, last: stop.last + slots}));

/** The trips of a train that goes through these places for ever: one round's worth, from the start of a trip. */
function tripsOfRound(scenario: Scenario, round: readonly Place[]): Trip[] {
	const places = [...round, ...round, ...round];
	// The first trip may be only the end of one.
	const start = tripsOf(scenario, {places}).at(1)?.[0];
	if (!start) return [];
	const trips = tripsOf(scenario, {places: places.slice(start.first, start.last + round.length + 1)});
	return trips.filter(trip => trip.length > 1).map(trip => later(trip, start.first));
}

/** Each trip again every `interval` slots, wherever it then leaves from slot 0 up to `end`. */
function repeated(trips: readonly Trip[], interval: number, end: number): Trip[] {
	const copies: Trip[] = [];
	for (const trip of trips) {
		for (let leaves = modulo(departureOf(trip), interval); leaves < end; leaves += interval)
			copies.push(later(trip, leaves - departureOf(trip)));
	}
	return copies.sort((a, b) => departureOf(a) - departureOf(b));
}

/** A period that does not divide the day falls differently on the next, so its cycle lasts until it falls the same again. */
function repeatingWorkings({scenario, timetable}: Solution): Workings {
	const {clock} = modelOf(scenario);
	const [period, day] = [clock.slots, slotsInDay(clock)];
	const rounds = rotasOf(timetable).map(rota => ({
		rota,
		trips: tripsOfRound(
			scenario,
			rota.flatMap(train => timetable.trains[train].places),
		),
	}));
	const stopsInDay = (rounds.flatMap(({trips}) => trips.flat()).length * day) / period;
	const daysNeeded = period / greatestDivisor(period, day);
	const days = Math.min(daysNeeded, daysOfService, Math.max(1, Math.floor(mostStopTimes / stopsInDay)));

	const byTrain: Trip[][] = [];
	for (const {rota, trips} of rounds) {
		for (const [periodsAhead, train] of rota.entries()) {
			const own = trips.map(trip => later(trip, -periodsAhead * period));
			byTrain[train] = repeated(own, rota.length * period, days * day);
		}
	}
	return {cycle: {days, recurs: days === daysNeeded}, trips: byTrain};
}

export function workingsOf(solution: Solution): Workings {
	const {scenario, timetable} = solution;
	const {clock} = modelOf(scenario);
	if (clock.repeats) return repeatingWorkings(solution);
	const days = Math.ceil(clock.slots / slotsInDay(clock));
	return {cycle: {days, recurs: true}, trips: timetable.trains.map(train => tripsOf(scenario, train))};
}
