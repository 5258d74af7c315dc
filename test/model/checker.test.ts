import {describe, expect, test} from 'vitest';
import {checkPositions, checkTimetable, firstViolation} from '../../source/check/checker.js';
import {railway, running, worked} from '../support/railways.js';

/** Checks rows on A – small B – C, with the horizon and the fleet that the rows imply and no window. */
function violations(rows, options = {}, segments = 'A-B:2 B-C:1') {
	const names = Object.keys(rows);
	const fast = names.filter(name => name[0] === 'F').length;
	const timeSlots = rows[names[0]].split(' ').length;
	const scenario = railway('A2 b C', segments, {slow: names.length - fast, fast, timeSlots, ...options});
	const found = checkPositions(scenario, running(scenario, rows));
	const timetable = worked(scenario, rows);
	expect(checkTimetable(scenario, timetable)).toEqual(found);
	expect(firstViolation(scenario, timetable)).toEqual(found[0]);
	return found;
}
const rules = (...args) => violations(...args).map(({rule}) => rule);
const messages = (...args) => violations(...args).map(({message}) => message);

describe('continuity', () => {
	test('a train goes from a station onto a segment that leaves it, and from there into its end', () => {
		expect(rules({S1: 'A AB AB B BC C'})).toEqual([]);
	});
	test.each(['A B', 'A BA', 'AB A', 'AB C', 'A BC', 'AB CB'])('%s is a jump', row => {
		expect(rules({F1: row})).toEqual(['continuity']);
	});
	test('a jump is named with its train, places and slot', () => {
		expect(violations({S1: 'A A C'})).toEqual([
			{rule: 'continuity', trains: ['S1'], place: 2, slot: 2, message: 'S1 jumps from A to C in slot 2.'},
		]);
	});
});

describe('stopping', () => {
	test('a fast train runs through a small station, or turns back there', () => {
		expect(rules({F1: 'AB BC'})).toEqual([]);
		expect(rules({F1: 'AB BA'})).toEqual([]);
	});
	test('a slow train does not', () => {
		expect(messages({S1: 'AB BC'})).toEqual(['S1 runs through B in slot 1; slow trains stop everywhere.']);
	});
	test('no train runs through a big station', () => {
		expect(messages({F1: 'BC CB'})).toEqual(['F1 runs through C in slot 1; every train stops at a big station.']);
	});
});

describe('dwell and running time', () => {
	test('a stay of exactly timeWait is enough, and one slot less is not', () => {
		expect(rules({S1: 'AB B B B BC'}, {timeWait: 3})).toEqual([]);
		expect(messages({S1: 'AB B B BC'}, {timeWait: 3})).toEqual([
			'S1 arrives in B in slot 1 and leaves in slot 2; timeWait is 3, counting both ends, so it cannot leave before slot 3.',
		]);
	});
	test('a stay that starts in the second slot, or ends in the last but one, is whole', () => {
		expect(rules({S1: 'AB B BC'}, {timeWait: 2})).toEqual(['dwell']);
		expect(messages({S1: 'A AB B'})).toEqual(['S1 stays 1 slot on A → B from slot 1; the run takes 2.']);
	});
	test('stays cut by the horizon may be short', () => {
		expect(rules({S1: 'B BC C'}, {timeWait: 3})).toEqual([]);
		expect(rules({S1: 'AB B BA'})).toEqual([]);
	});
});

describe('delay', () => {
	test('without a limit a train may stay on a segment all day', () => {
		expect(rules({S1: 'AB AB AB AB AB AB AB'})).toEqual([]);
	});
	test.each([
		[0, 2],
		[49, 2],
		[50, 3],
		[100, 4],
	])('%i percent of 2 minutes allows %i slots, even in a stay cut by the horizon', (delayLimit, most) => {
		expect(rules({S1: `${'AB '.repeat(most)}B`}, {delayLimit})).toEqual([]);
		expect(rules({S1: `${'AB '.repeat(most + 1)}B`}, {delayLimit})).toEqual(['delay']);
		expect(rules({S1: `A${' AB'.repeat(most + 1)}`}, {delayLimit})).toEqual(['delay']);
	});
});

describe('segment and capacity', () => {
	test('the two directions are separate tracks, and one train may enter as another leaves', () => {
		expect(rules({S1: 'AB AB B', S2: 'BA BA A'})).toEqual([]);
		expect(rules({S1: 'AB B', S2: 'A AB'})).toEqual([]);
	});
	test('two trains on one track are named', () => {
		expect(messages({S1: 'AB AB', S2: 'A AB'})).toEqual(['S1 and S2 are on A → B in slot 1; it holds 1 train.']);
	});
	test('a station holds its capacity and no more', () => {
		expect(rules({S1: 'A A', S2: 'A A'})).toEqual([]);
		expect(messages({S1: 'A A', S2: 'A A', S3: 'BA A'})).toEqual([
			'S1, S2 and S3 are in A in slot 1; it holds 2 trains.',
		]);
	});
});

describe('shape', () => {
	test('the fleet must be the scenario’s, type by type', () => {
		expect(rules({F1: 'A A'}, {slow: 1, fast: 0})).toEqual(['fleet', 'fleet']);
	});
	test('every train needs a place in every slot', () => {
		expect(messages({S1: 'A A', S2: 'A'})).toEqual(['S2 has 1 position; the scenario has 2 slots.']);
		expect(messages({S1: 'A AC'})).toEqual(['S1 is nowhere in slot 1.']);
	});
});

test('a missed demand is named with its pair and slots', () => {
	const scenario = railway('A B', 'A-B:1', {slow: 1, timeSlots: 4, timeWindow: 3});
	expect(checkPositions(scenario, running(scenario, {S1: 'A AB B B'})).map(({message}) => message)).toEqual([
		'No journey from B to A of at most 5 minutes leaves in slots 0 to 2.',
	]);
});

test('each missed demand is worded with its own pair and windows', () => {
	const found = messages({S1: 'A AB AB B B B B B'}, {timeWindow: 3, travelDuration: 4});
	expect(found.slice(0, 3)).toEqual([
		'No journey from A to B of at most 4 minutes leaves in slots 3 to 5.',
		'No journey from A to C of at most 4 minutes leaves in slots 0 to 5.',
		'No journey from B to A of at most 4 minutes leaves in slots 0 to 5.',
	]);
});
