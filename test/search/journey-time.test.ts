import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {sameMinutes} from '../../source/answers/outcome.js';
import {checkTimetable} from '../../source/check/checker.js';
import {Random} from '../../source/common/random.js';
import {finish, within} from '../../source/common/task.js';
import {improve, JourneyTimeSearch, rated} from '../../source/levers/journey-time.js';
import {modelOf} from '../../source/model/compile.js';
import {journeyTimeFloor, roughPasses} from '../../source/proofs/floor/floor.js';
import {waitingOf} from '../../source/proofs/floor/waits.js';
import {recoverPlan} from '../../source/search/lines/recover.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {planted} from '../support/planting.js';
import {withPromises} from '../support/promised.js';
import {forAll, metro, railway, tripsOn} from '../support/railways.js';
import {solve} from '../support/searching.js';

function floorOf(scenario) {
	const floors = [];
	finish(journeyTimeFloor(modelOf(scenario), minutes => void floors.push(minutes), roughPasses));
	return floors.at(-1);
}

function search(scenario, {runs = 5, enough = 0, keepsFleet = false, from} = {}) {
	const told = [];
	const searching = new JourneyTimeSearch(scenario, {keepsFleet, seed: 1}, best => told.push(best));
	if (from) searching.startFrom(rated({scenario, timetable: tripsOn(scenario, from)}));
	while (searching.trips.runs < runs && !(told.at(-1)?.value <= enough + 1e-6)) finish(searching.trips.run());
	return told;
}

/** A trunk A–B–C, with a busy branch to D and a quiet one to E. */
const fork = options => ({
	...railway('A3 B3 C3 D3 E3', 'A-B:3 B-C:3 C-D:4 C-E:4', {
		period: 24,
		timeWindow: 24,
		travelDuration: 60,
		nbChange: 1,
		timeSlots: 100,
		...options,
	}),
	headway: 1,
});

describe('the search', () => {
	test('spaces the trains of a line evenly, which the floor proves best', () => {
		const scenario = railway('A2 B2 C2', 'A-B:2 B-C:2', {slow: 3, period: 12, timeWindow: 12, travelDuration: 9});
		const best = search(scenario, {runs: 30, enough: floorOf(scenario)}).at(-1);
		// Rides of 3, 3 and 6 minutes, and a train every 4.
		expect(best.value).toBeCloseTo(4 + 1.5, 9);
		expect(floorOf(scenario)).toBeCloseTo(best.value, 6);
	});

	test('sends the trains where the passengers are, and still keeps every promise', () => {
		const scenario = {
			...fork({slow: 5}),
			ridership: [
				{from: 'A', to: 'D', trips: 100},
				{from: 'D', to: 'A', trips: 100},
			],
		};
		const best = search(scenario, {runs: 8}).at(-1);
		const callsAt = station =>
			placesOf(best).trains.flatMap(({places}) =>
				places.filter((place, slot) => place === station && places[slot + 1] !== station),
			).length;
		expect(checkTimetable(best.scenario, best.timetable)).toEqual([]);
		expect(callsAt(3)).toBeGreaterThan(callsAt(4));
	});

	test('runs an express where that saves most', () => {
		const plain = railway('A3 b3 c3 d3 E3', 'A-B:1 B-C:1 C-D:1 D-E:1', {
			slow: 1,
			fast: 1,
			timeWait: 3,
			period: 32,
			timeWindow: 32,
			travelDuration: 40,
		});
		const best = search({...plain, ridership: [{from: 'A', to: 'E', trips: 1}], headway: 1}).at(-1);
		expect(placesOf(best).trains.find(({type}) => type === 'fast').places).not.toContain(2);
	});

	test('leaves out a train that could only be in the way, unless it must keep the fleet', () => {
		const scenario = railway('A B', 'A-B:1', {slow: 4, period: 4, timeWindow: 4, delayLimit: 0, timeWait: 3});
		expect(search({...scenario, trains: {slow: 5, fast: 0}}).at(-1).scenario.trains.slow).toBeLessThan(5);
		for (const {timetable} of search(fork({slow: 3}), {keepsFleet: true, runs: 2}))
			expect(timetable.blocks).toHaveLength(3);
	});

	test('improves a timetable over a horizon, for the same scenario', () => {
		const scenario = metro({slow: 10, nbChange: 1});
		const first = rated({scenario, timetable: solve(scenario).timetable});
		const better = [];
		finish(
			within(
				400,
				improve(first, 1, found => better.push(found)),
			),
		);
		expect(better.at(-1).value).toBeLessThan(first.value - 3);
		expect(checkTimetable(scenario, better.at(-1).timetable)).toEqual([]);
	});
});

test('from a planted timetable, each one told of is valid and better, and none is under the floor', () => {
	const seen = {improved: 0, waitingCounted: 0};
	forAll(fc.noBias(fc.nat()), 25, seed => {
		const {scenario: plain, timetable} = planted(seed) ?? {};
		if (!plain?.extensions.period) return;
		const {ridership, changePenalty} = withPromises(plain, new Random(seed));
		const scenario = {...plain, ridership, changePenalty};
		const told = search(scenario, {from: timetable, runs: 2});
		for (const [k, {scenario: own, timetable: found, value}] of told.entries()) {
			expect(checkTimetable(own, found)).toEqual([]);
			const before = told[k - 1] ?? {value: Number.POSITIVE_INFINITY};
			if (value > before.value - sameMinutes) expect(found.blocks.length).toBeLessThan(before.timetable.blocks.length);
			expect(value).toBeLessThan(before.value + sameMinutes);
		}
		expect(floorOf(scenario)).toBeLessThanOrEqual(told.at(-1).value + sameMinutes);
		if (told.length > 1) seen.improved++;
		if (floorOf(scenario) > finish(waitingOf(modelOf(scenario))).riding + 1) seen.waitingCounted++;
	});
	expect(Math.min(seen.improved, seen.waitingCounted)).toBeGreaterThan(5);
});

test('the search reckons a journey time as the model does', () => {
	const scenario = {...fork({slow: 5}), changeTime: 2, changePenalty: 3};
	const searching = new JourneyTimeSearch(scenario, {keepsFleet: false, seed: 1}, () => {});
	finish(searching.trips.run());
	expect(searching.trips.best.cost).toBeCloseTo(searching.best.value, 6);
});

test('a first answer is lines out and back between the ends of the network, standing only there', () => {
	const scenario = railway('A2 B2 C3 D2 E2 F2 G2 H2 I2', 'A-B:4 B-C:4 C-D:4 D-E:4 F-G:4 G-C:4 C-H:4 H-I:4', {
		slow: 6,
		timeSlots: 200,
		timeWindow: 25,
		travelDuration: 60,
		nbChange: 1,
		slidingWindows: true,
		endMargin: true,
	});
	const {lines} = recoverPlan({scenario, timetable: solve(scenario).timetable});
	const ends = lines.map(({circuit}) =>
		circuit.stops.filter(({turns}) => turns).map(({station}) => scenario.stations[station].name),
	);
	expect(ends.map(own => own.length)).toEqual([2, 2]);
	expect(ends.flat().sort()).toEqual(['A', 'E', 'F', 'I']);
	expect(lines.flatMap(({circuit}) => circuit.stops).filter(({turns, first, last}) => !turns && last > first)).toEqual(
		[],
	);
});
