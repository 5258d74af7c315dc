import {describe, expect, test} from 'vitest';
import {checkPositions, isValid, operatingViolations} from '../../source/check/checker.js';
import {missedDemands} from '../../source/check/rules/journeys.js';
import {windowStarts} from '../../source/model/clock.js';
import {modelOf} from '../../source/model/compile.js';
import {writtenOut} from '../../source/model/positions.js';
import {withExtensions, withStation} from '../../source/model/scenario.js';
import {railway, running, tripsOn} from '../support/railways.js';

/** The messages for these trains on a railway that promises nothing. `next` makes the timetable repeat. */
function faults(base, keys, rows, next) {
	const count = letter => Object.keys(rows).filter(name => name[0] === letter).length;
	const slots = Object.values(rows)[0].split(' ').length;
	const keyed = (items, own = {}) => items.map((item, k) => ({...item, ...own[k]}));
	const scenario = {
		...base,
		...keys,
		stations: keyed(base.stations, keys.stations),
		segments: keyed(base.segments, keys.segments),
		trains: {slow: count('S'), fast: count('F')},
		timeSlots: slots,
		extensions: {...base.extensions, ...(next && {period: slots})},
	};
	const trains = running(scenario, rows).trains.map(train => ({...train, next: next?.[train.name]}));
	return operatingViolations(modelOf(scenario), {trains}).map(({rule, message}) => `${rule}: ${message}`);
}

const line = railway('A2 B2 C2', 'A-B:1 B-C:1');
const long = railway('A3 B3', 'A-B:4');

test('any train may run through a loop, and nobody is promised a journey there', () => {
	expect(faults(line, {stations: {1: {passengers: false}}}, {S1: 'A AB BC C'})).toEqual([]);
	expect(modelOf(withStation(line, 1, {passengers: false})).promises.stations).toEqual([0, 2]);
});

test('nobody changes trains at a loop', () => {
	const scenario = railway('A B2 C', 'A-B:1 B-C:1', {
		slow: 2,
		timeSlots: 7,
		timeWindow: 6,
		travelDuration: 6,
		nbChange: 1,
	});
	const timetable = running(scenario, {S1: 'A AB B B BA A A', S2: 'C CB B B BC C C'});
	expect(isValid(scenario, tripsOn(scenario, timetable))).toBe(true);
	expect(missedDemands(modelOf(withStation(scenario, 1, {passengers: false})), timetable)).toHaveLength(2);
});

test("a station's own dwell replaces the scenario's, and a fast train has its own running time", () => {
	expect(faults(line, {stations: {1: {timeWait: 2}}}, {S1: 'A AB B BC C'})).toEqual([
		'dwell: S1 arrives in B in slot 2 and leaves in slot 2; timeWait is 2, counting both ends, so it cannot leave before slot 3.',
	]);
	expect(faults(long, {segments: {0: {fastMinutes: 2}}}, {F1: 'A AB AB B', S1: 'B BA BA A'})).toEqual([
		'running-time: S1 stays 2 slots on B → A from slot 1; the run takes 4.',
	]);
});

test('shorter slots count every time in slots, and say both', () => {
	const halves = {...railway('A B', 'A-B:2', {slow: 1, timeSlots: 2.5}), slotSeconds: 30};
	expect(checkPositions(halves, running(halves, {S1: 'A AB AB AB B'})).map(({message}) => message)).toEqual([
		'S1 stays 3 slots on A → B from slot 1; the run takes 4 slots (2 minutes).',
	]);
});

describe('turning', () => {
	test('takes the turn-round time, where it is allowed at all', () => {
		expect(faults(line, {turnRound: 2}, {S1: 'A AB B B BA A'})).toEqual([]);
		expect(faults(line, {turnRound: 2}, {S1: 'A AB B BA A'})).toEqual([
			'turning: S1 turns at B, arriving in slot 2 and leaving in slot 2; turnRound is 2, counting both ends, so it cannot leave before slot 3.',
		]);
		expect(faults(line, {stations: {1: {canTurn: false}}}, {S1: 'AB B B B BA'})).toEqual([
			'turning: S1 turns at B in slot 4; no train can turn there.',
		]);
	});
	test('is not held against a train whose way in the horizon hides', () => {
		expect(faults(line, {stations: {1: {canTurn: false}}}, {S1: 'B BA A'})).toEqual([]);
	});
});

test('a junction lets trains through by its ways alone, in either direction, and lets them turn', () => {
	const star = railway('A B C D', 'A-B:1 B-C:1 B-D:1');
	const keys = {stations: {1: {through: [['C', 'A']]}}};
	expect(faults(star, keys, {S1: 'AB B BC C CB B BA A AB B BA'})).toEqual([]);
	expect(faults(star, keys, {S1: 'AB B BD'})).toEqual([
		'junction: S1 goes from A through B on to D in slot 2; no track there joins the two.',
	]);
});

describe('a headway', () => {
	test('lets trains follow each other on one track', () => {
		const rows = {S1: 'A AB AB AB AB B B B', S2: 'A A A AB AB AB AB B'};
		expect(faults(long, {headway: 2}, rows)).toEqual([]);
		expect(faults(long, {headway: 3}, rows)).toEqual([
			'headway: S2 enters A → B in slot 3, 2 slots after S1; the headway is 3.',
		]);
	});
	test('holds at the far end too, and keeps the order', () => {
		expect(faults(long, {headway: 2}, {S1: 'A AB AB AB AB AB B B', S2: 'A A A AB AB AB AB B'})).toEqual([
			'headway: S2 leaves A → B in slot 7, 1 slot after S1; the headway is 2.',
		]);
		const overtaking = {S1: 'A AB AB AB AB AB AB AB', S2: 'A A A AB AB AB AB B'};
		expect(faults(long, {headway: 2}, overtaking)).toEqual(['headway: S2 overtakes S1 on A → B, in slot 6 or before.']);
		expect(faults(long, {headway: 0}, overtaking)).toEqual([]);
	});
	test('counts a train against itself a period later', () => {
		expect(faults(line, {headway: 5}, {S1: 'A AB B BA'}, {S1: 'S1'})).toHaveLength(2);
	});
});

describe('single track', () => {
	const single = {segments: {0: {singleTrack: true}, 1: {singleTrack: true}}};
	test('must be clear for a slot between opposite trains', () => {
		expect(faults(line, single, {S1: 'A AB B B B', S2: 'B B B BA A'})).toEqual([]);
		expect(faults(line, single, {S1: 'A AB B B B', S2: 'B B BA A A'})).toEqual([
			'single-track: S1 is on A → B from slot 1, and S2 is on B → A in slot 2; single track must be clear for a slot between trains in opposite directions.',
		]);
	});
	test('makes a train that runs through take a platform', () => {
		const loop = capacity => ({...single, stations: {1: {passengers: false, capacity}}});
		const rows = {S1: 'CB B B B BA', S2: 'A A AB BC C'};
		expect(faults(line, loop(2), rows)).toEqual([]);
		expect(faults(line, loop(1), rows)).toEqual(['capacity: S1 and S2 are in B in slot 2; it holds 1 train.']);
	});
});

describe('with a period', () => {
	const rows = {S1: 'A AB B', S2: 'B BA A'};
	test('each train has a next of its type, and is the next of one', () => {
		expect(faults(line, {}, rows, {S1: 'S2', S2: 'S1'})).toEqual([]);
		expect(faults(line, {}, rows, {S1: 'S2', S2: 'S2'})).toEqual(['period: S1 and S2 both have S2 as their next.']);
		expect(faults(line, {}, rows, {S1: 'S9'})).toEqual([
			'period: The next of S1 is S9, but no slow train has that name.',
			'period: S2 has no next; with a period, each train names the one that it becomes.',
		]);
	});
	test('the rules reach across its end', () => {
		expect(faults(line, {timeWait: 2}, rows, {S1: 'S2', S2: 'S1'})).toEqual([]);
		expect(faults(line, {timeWait: 3}, rows, {S1: 'S2', S2: 'S1'})).toHaveLength(2);
		expect(faults(line, {}, rows, {S1: 'S1', S2: 'S2'})[0]).toMatch(/^continuity/);
	});
	test('a train may stay on a track for ever, unless there is a delay limit', () => {
		expect(faults(line, {}, {S1: 'AB AB'}, {S1: 'S1'})).toEqual([]);
		expect(faults(withExtensions(line, {delayLimit: 500}), {}, {S1: 'AB AB'}, {S1: 'S1'})).toEqual([
			'delay: S1 stays on A → B for ever; the delay limit allows 6.',
		]);
	});
	test('windows start at every multiple of what the window and the period share', () => {
		const starts = options =>
			windowStarts(modelOf(railway('A B', 'A-B:1', {period: 12, timeWindow: 8, ...options})).promises.usual.windows);
		expect(starts({endMargin: true})).toEqual([0, 4, 8]);
		expect(starts({slidingWindows: true})).toHaveLength(12);
	});
	test('each physical train keeps its name when the timetable is written out', () => {
		const trains = running(line, rows).trains.map(train => ({...train, next: train.name === 'S1' ? 'S2' : 'S1'}));
		expect(writtenOut({trains}, 7)).toEqual(running(line, {S1: 'A AB B B BA A A', S2: 'B BA A A AB B B'}));
	});
});
