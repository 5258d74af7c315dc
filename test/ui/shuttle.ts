import {modelOf} from '../../source/model/compile.js';
import {networkOf, placeBetween} from '../../source/model/network.js';
import {type Positions, positionsOf} from '../../source/model/positions.js';
import {defaultExtensions, type Scenario} from '../../source/model/scenario.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {tripsOn} from '../support/railways.js';

export const shuttle: Scenario = {
	name: 'Shuttle',
	description: 'Two trains cross at B. The platform counts are assumptions.',
	stations: [
		{name: 'A', size: 'big', capacity: 2},
		{name: 'B', size: 'small', capacity: 2},
		{name: 'C', size: 'big', capacity: 2},
	],
	segments: [
		{from: 'A', to: 'B', minutes: 1},
		{from: 'B', to: 'C', minutes: 1},
	],
	trains: {slow: 2, fast: 0},
	timeSlots: 33,
	timeWait: 1,
	timeWindow: 8,
	travelDuration: 4,
	extensions: {...defaultExtensions, endMargin: true},
};

/** Slow trains that repeat these rounds, in which "0" is the first station and "01" the track to the second. */
export const rounds = (scenario: Scenario, ...trains: string[]): Timetable =>
	tripsOn(scenario, roundPositions(scenario, trains));

function roundPositions(scenario: Scenario, trains: string[]): Positions {
	const {slots} = modelOf(scenario).clock;
	const placeOf = ([from, to]: string): number =>
		to === undefined ? Number(from) : (placeBetween(networkOf(scenario), Number(from), Number(to)) ?? -1);
	return positionsOf(
		trains.map(round => {
			const places = round.split(' ').map(placeOf);
			return {
				type: 'slow',
				places: Array.from({length: slots}, (_, slot) => places[slot % places.length]),
			};
		}),
	);
}

export const crossing = (scenario = shuttle): Timetable =>
	rounds(scenario, '0 01 1 12 2 21 1 10', '2 21 1 10 0 01 1 12');

/** Each train keeps to one segment, so A to C takes a change at B. */
export const halves = (scenario = shuttle): Timetable => rounds(scenario, '0 01 1 10', '21 1 1 12 2 2 2 2');

export function renamed(names: readonly string[]): Scenario {
	return {
		...shuttle,
		stations: shuttle.stations.map((station, g) => ({...station, name: names[g]})),
		segments: shuttle.segments.map((segment, e) => ({...segment, from: names[e], to: names[e + 1]})),
	};
}

/** The shuttle on single track, with B as its passing loop, every four minutes. */
export const branchLine: Scenario = {
	...shuttle,
	description: undefined,
	stations: shuttle.stations.with(1, {name: 'B', size: 'big', capacity: 2, passengers: false}),
	segments: shuttle.segments.map(segment => ({...segment, singleTrack: true})),
	timeSlots: 12,
	timeWindow: 4,
	extensions: {...defaultExtensions, period: 4},
};

/** One period, after which each train takes the places of the next, and the last those of the first. */
export function inTurn(scenario: Scenario, ...trains: string[]): Timetable {
	const period = roundPositions(scenario, trains).trains;
	return tripsOn(scenario, {
		trains: period.map((train, k) => ({...train, next: period[(k + 1) % period.length].name})),
	});
}

export const passingAtB = (scenario = branchLine): Timetable => inTurn(scenario, '0 01 1 12', '2 21 1 10');

/** The shuttle every eight minutes, with room for a slower timetable than the best. */
export const regular: Scenario = {...shuttle, timeSlots: 16, extensions: {...defaultExtensions, period: 8}};

/** Both trains leave A, a minute apart: passengers wait longer than with `evenly`. */
export const bunched = (scenario = regular): Timetable =>
	eachItsOwn(scenario, '0 01 1 12 2 21 1 10', '10 0 01 1 12 2 21 1');

export const evenly = (scenario = regular): Timetable =>
	eachItsOwn(scenario, '0 01 1 12 2 21 1 10', '2 21 1 10 0 01 1 12');

/** One period, after which each train does the same again. */
export const eachItsOwn = (scenario: Scenario, ...trains: string[]): Timetable =>
	tripsOn(scenario, {
		trains: roundPositions(scenario, trains).trains.map(train => ({...train, next: train.name})),
	});
