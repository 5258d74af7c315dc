import fc from 'fast-check';
import {expect, test} from 'vitest';
import {isValid} from '../../source/check/checker.js';
import {finish, within} from '../../source/common/task.js';
import {fitService} from '../../source/editing/fitting.js';
import {addStation} from '../../source/editing/network-edit.js';
import {newLineScenario} from '../../source/editing/new-line.js';
import {pastedStations} from '../../source/editing/typed-values.js';
import {modelOf} from '../../source/model/compile.js';
import {demandCount} from '../../source/model/demands.js';
import {decide} from '../../source/search/strategy.js';
import {forAll} from '../support/railways.js';
import {context} from '../support/searching.js';

const lineOf = (minutes, singleTrack) => ({names: [0, ...minutes].map((_, k) => `S${k}`), minutes, singleTrack});

function expectSolved(scenario) {
	const finding = finish(within(20_000, decide(modelOf(scenario), context)));
	expect(demandCount(modelOf(scenario))).toBeGreaterThan(0);
	expect(finding?.status).toBe('feasible');
	expect(isValid(scenario, finding.timetable)).toBe(true);
}

const minutesOf = count =>
	fc.tuple(fc.constantFrom(3, 8, 25), fc.constantFrom(1, 1, 0.5)).chain(([most, step]) =>
		fc.array(
			fc.integer({min: 1, max: most / step}).map(slots => slots * step),
			count,
		),
	);

test.each([
	['double', false],
	['single', true],
])('a new line of %s track has a timetable', (_, singleTrack) => {
	const solved = minutes => expectSolved(newLineScenario(lineOf(minutes, singleTrack)));
	forAll(minutesOf({minLength: 1, maxLength: 9}), 15, solved);
	solved(Array.from({length: 39}, (_, k) => 2 + ((k * 7) % 5)));
});

test('a line with a branch has a timetable once its trains and targets are fitted', () => {
	forAll(fc.tuple(minutesOf({minLength: 2, maxLength: 6}), fc.boolean()), 6, ([minutes, singleTrack]) => {
		const branched = addStation(newLineScenario(lineOf(minutes, singleTrack)), 'S1', 'X', minutes[0]).scenario;
		expectSolved(fitService(branched).scenario);
	});
});

test('five stations on single track get two trains that have to pass', () => {
	expect(newLineScenario(lineOf([5, 5, 5, 5], true))).toMatchObject({
		name: 'S0 to S4',
		trains: {slow: 2},
		timeWindow: 30,
		travelDuration: 30,
		extensions: {period: 30},
	});
});

test('slots are only as short as the minutes need', () => {
	const lengths = [3, 2.5, 2.25].map(minutes => newLineScenario(lineOf([4, minutes], false)).slotSeconds);
	expect(lengths).toEqual([undefined, 30, 15]);
});

test('a line that no timetable could cover is refused with the limit', () => {
	expect(() => newLineScenario(lineOf(new Array(30).fill(600), false))).toThrow(/too long.* 10,080 minutes/);
});

test.each([
	['A, B;C ,, ', 'A|B|C'],
	['A\tB, upper\tC\n', 'A|B, upper|C'],
	['A\r\n\r\nWashington, DC\r\n"The ""Halt"""\r\n', 'A|Washington, DC|The "Halt"'],
	['A,\nB,\nC', 'A|B|C'],
	['1\n2\n3', '1|2|3'],
	['Station\nA\nB', 'A|B'],
	['A\t4\nB\t2,5\nC', 'A 4|B 2,5|C'],
	['A,4\nB, upper, 6 min\nC,', 'A 4|B, upper 6 min|C'],
	['A;2,5\nB;3\nC', 'A 2,5|B 3|C'],
	['Halte\tMinuten\nA\t\nB\t4\nC\t6', 'A 4|B 6|C'],
	['name,minutes\nA,0\nB,6\nC,4', 'A 6|B 4|C'],
	['A\t0\nB\t4\nC\t10', 'A 4|B 6|C'],
	['A\t4\n\t5\nC\tsoon\nD', 'A 4| 5|C soon|D'],
])('the paste %j is read as %s', (text, rows) => {
	const read = pastedStations(text).rows.map(({name, minutes}) => (minutes ? `${name} ${minutes}` : name));
	expect(read.join('|')).toBe(rows);
});
