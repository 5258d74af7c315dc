import {describe, expect, test} from 'vitest';
import {checkPositions, checkTimetable, operatingViolations} from '../../source/check/checker.js';
import {missedDemands} from '../../source/check/rules/journeys.js';
import {finish, within} from '../../source/common/task.js';
import {optimize, rangeFor} from '../../source/levers/optimize.js';
import {modelOf} from '../../source/model/compile.js';
import {countDemands, demandCount} from '../../source/model/demands.js';
import {moves} from '../../source/model/positions.js';
import {withExtensions, withFleet} from '../../source/model/scenario.js';
import {Board} from '../../source/search/lines/board.js';
import {searchLines} from '../../source/search/lines/lines.js';
import {recoverPlan} from '../../source/search/lines/recover.js';
import {unroll} from '../../source/search/lines/unroll.js';
import {mend} from '../../source/search/mending.js';
import {searchNearMiss} from '../../source/search/near-miss.js';
import {crawlOf} from '../../source/search/tidy/crawling.js';
import {tidy} from '../../source/search/tidy/tidy.js';
import {countInUse} from '../../source/timetable/timetable.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {forAll, longLine, metro, railway, running, scenarios, slowFast} from '../support/railways.js';
import {context, solve, statusOf} from '../support/searching.js';

const linesFor = scenario => finish(within(5000, searchLines(modelOf(scenario), 1, {})));

describe('repeating lines', () => {
	test('serve a long line, and park the trains that are not needed', () => {
		const scenario = metro({slow: 9});
		const {method, timetable} = solve(scenario);
		expect(method).toBe('lines');
		expect(checkTimetable(scenario, timetable)).toEqual([]);
		expect(countInUse(timetable)).toBe(4);
	});
	test('run expresses beside locals where only an express is quick enough', () => {
		const scenario = metro({slow: 5, fast: 5, travelDuration: 56, nbChange: 1});
		expect(checkPositions(scenario, linesFor(scenario))).toEqual([]);
	});
	test('use a period longer than the window where standing stretches the cover', () => {
		const ring = railway('A B C D', 'A>B:1 B>C:1 C>D:1 D>A:1', {
			slow: 1,
			timeSlots: 200,
			timeWait: 3,
			timeWindow: 14,
			travelDuration: 12,
			slidingWindows: true,
			endMargin: true,
		});
		expect(checkPositions(ring, linesFor(ring))).toEqual([]);
	});
	test('credit a plan only with journeys that the checker finds, unless one can change after riding in a circle', () => {
		let plans = 0;
		forAll(
			scenarios({stations: 7, trains: 5, minutes: 3, slots: [70, 90], window: [6, 16], duration: [10, 25]}),
			60,
			loose => {
				const scenario = withExtensions(loose, {endMargin: true});
				const notes = {};
				finish(within(15, searchLines(modelOf(scenario), 1, notes)));
				if (!notes.nearest || (notes.nearest.plan.period > scenario.timeWindow && scenario.extensions.nbChange > 0))
					return;
				const {plan} = notes.nearest;
				const board = new Board(modelOf(scenario), plan.period);
				board.apply({off: [], on: plan.lines});
				const timetable = unroll(modelOf(scenario), plan);
				expect(operatingViolations(modelOf(scenario), timetable)).toEqual([]);
				const missed = missedDemands(modelOf(scenario), timetable).map(
					({from, to}) => from * scenario.stations.length + to,
				);
				expect(board.shortfall().pairs).toEqual(expect.arrayContaining(missed));
				plans++;
			},
		);
		expect(plans).toBeGreaterThan(40);
	});
});

describe('after a toggle', () => {
	const scenario = metro();
	const previous = {scenario, timetable: solve(scenario).timetable};
	test('the last answer is kept while it still passes', () => {
		expect(solve(withExtensions(scenario, {nbChange: 1}), {previous})).toEqual({
			status: 'feasible',
			method: 'previous',
			timetable: previous.timetable,
		});
	});
	test('its lines can be read back', () => {
		const rows = ({trains}) =>
			trains
				.filter(({places}) => moves(places))
				.map(({places}) => places.join())
				.sort();
		expect(rows(unroll(modelOf(scenario), recoverPlan(previous)))).toEqual(rows(placesOf(previous)));
	});
	test('and are made to fit new times', () => {
		const slower = {...withFleet(scenario, {slow: 7}), timeWait: 2, travelDuration: 80, timeWindow: 28};
		expect(checkTimetable(slower, solve(slower, {previous}).timetable)).toEqual([]);
	});
	test('an answer for another network is ignored', () => {
		expect(solve(slowFast({slow: 2, fast: 1}), {previous}).status).toBe('feasible');
	});
});

test('a search that is told that the bounds have run does not run them again', () => {
	let told = 0;
	const onPastBounds = () => told++;
	expect(solve(slowFast({slow: 3}), {onPastBounds}).method).toBe('bounds');
	expect(told).toBe(0);
	expect(solve(slowFast({slow: 3}), {pastBounds: true, shares: {exact: 1}}).method).toBe('exact');
	solve(metro(), {onPastBounds});
	expect(told).toBe(1);
});

test('SAT mends a near miss', () => {
	const tight = longLine(4, {slow: 2, timeSlots: 70, timeWindow: 14, travelDuration: 16, endMargin: true});
	const start = linesFor({...tight, timeWindow: 26});
	expect(missedDemands(modelOf(tight), start)).not.toEqual([]);
	expect(checkPositions(tight, finish(mend(modelOf(tight), start, context)))).toEqual([]);
});

test('a formula too large for the memory is skipped, with the reason', () => {
	const reasons = [];
	expect(solve(metro(), {method: 'literal'}, {...context, onGiveUp: reason => reasons.push(reason)})).toBeUndefined();
	expect(reasons).toEqual([expect.stringMatching(/^out of memory: the formula would have about \d+ million clauses/)]);
});

test('a scenario that asks for nothing gets parked trains, unless they must keep moving', () => {
	expect(countInUse(solve(slowFast({slow: 3, timeSlots: 5})).timetable)).toBe(0);
	const crowded = railway('A B', 'A-B:1', {slow: 4, delayLimit: 0});
	expect(checkTimetable(crowded, solve(crowded).timetable)).toEqual([]);
});

describe('tidying', () => {
	const scenario = railway('A2 B2', 'A-B:1', {slow: 2, timeSlots: 8, timeWindow: 7, travelDuration: 7});
	const messy = running(scenario, {S1: 'A AB AB AB B BA BA A', S2: 'B BA A AB B BA A AB'});
	test('turns crawling into standing', () => {
		expect(tidy(modelOf(scenario), messy, true).trains[0]).toEqual(
			running(scenario, {S1: 'A AB B B B BA A A'}).trains[0],
		);
	});
	test('parks a train that shuttles for nobody', () => {
		expect(tidy(modelOf(scenario), messy, false).trains.filter(({places}) => moves(places))).toHaveLength(1);
	});
	test('keeps a train on its track while the stations at both ends are full', () => {
		const full = railway('A B', 'A-B:1', {slow: 3, timeSlots: 3});
		const stuck = running(full, {S1: 'A A A', S2: 'B B B', S3: 'AB AB AB'});
		expect(tidy(modelOf(full), stuck, false)).toBe(stuck);
	});
	test('leaves no crawl in what SAT finds, where there are platforms enough', () => {
		forAll(scenarios({slots: [12, 20], window: [6, 10], duration: [6, 12]}), 40, drawn => {
			const roomy = {
				...drawn,
				stations: drawn.stations.map(station => ({...station, capacity: 3})),
				trains: {slow: 3, fast: 0},
			};
			const {timetable} = solve(roomy, {method: 'exact'});
			for (const train of timetable?.trains ?? []) expect(crawlOf(modelOf(roomy).railway, train)).toBe(0);
		});
	});
});

describe('the near miss', () => {
	function nearMisses(scenario) {
		const found = [];
		finish(searchNearMiss(modelOf(scenario), context, undefined, nearMiss => found.push(nearMiss)));
		for (const {timetable, missed} of found) {
			expect(operatingViolations(modelOf(scenario), placesOf({scenario, timetable}))).toEqual([]);
			expect(missed).toEqual(missedDemands(modelOf(scenario), placesOf({scenario, timetable})));
		}
		return found;
	}
	test('misses only what cannot be done', () => {
		const scenario = slowFast({slow: 3});
		expect(nearMisses(scenario).at(-1).missed).toEqual([
			{from: 0, to: 2, first: 0, last: 10},
			{from: 2, to: 0, first: 0, last: 10},
		]);
	});
	test('serves the part of a network that can be reached', () => {
		const scenario = railway('A B C', 'A-B:1', {slow: 1, timeSlots: 13, timeWindow: 5});
		expect(countDemands(modelOf(scenario), nearMisses(scenario).at(-1).missed)).toBe(
			demandCount(modelOf(scenario)) - 4,
		);
	});
	test('does not exist when the trains do not fit', () => {
		expect(nearMisses(railway('A B', 'A-B:1', {slow: 5}))).toEqual([]);
	});
});

test.each(['trains', 'travelDuration', 'timeWindow'])(
	'the least %s is the first value that the exact search accepts',
	objective => {
		forAll(
			scenarios({stations: 3, slots: [9, 13]}).filter(
				({stations}) => stations.reduce((sum, {capacity}) => sum + capacity, 0) < 5,
			),
			12,
			scenario => {
				const range = rangeFor(scenario, objective);
				let expected = range.first;
				while (expected <= Math.min(range.last, 20) && statusOf(range.at(expected)) === 'infeasible') expected++;
				// Times can grow for thousands of slots, which is too far to follow.
				if (expected > 20 && range.last > 20) return;
				let last;
				finish(
					optimize({scenario, objective}, {side: 'both'}, context, search => {
						expect(search.lowerBound).toBeLessThanOrEqual(expected);
						last = search;
					}),
				);
				expect(last.lowerBound).toBe(expected);
				expect(last.best?.value).toBe(expected > range.last ? undefined : expected);
				if (last.best) expect(checkTimetable(range.at(expected), last.best.timetable)).toEqual([]);
			},
		);
	},
);
