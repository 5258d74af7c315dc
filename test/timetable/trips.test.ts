import fc from 'fast-check';
import {strFromU8, unzipSync} from 'fflate';
import {describe, expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {modulo} from '../../source/common/arithmetic.js';
import {Random} from '../../source/common/random.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {modelOf} from '../../source/model/compile.js';
import {positionsOf} from '../../source/model/positions.js';
import {withStation} from '../../source/model/scenario.js';
import {lineName} from '../../source/timetable/line-words.js';
import {linesOf} from '../../source/timetable/lines.js';
import {movementsOf} from '../../source/timetable/movements.js';
import {passengerTrips} from '../../source/timetable/rounds.js';
import {departureOf, laterCall} from '../../source/timetable/timetable.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {wandering} from '../support/plain-rules.js';
import {planted} from '../support/planting.js';
import {forAll, itself, railway, scenarios, startedLater, tripsOn, worked} from '../support/railways.js';

const seeds = fc.noBias(fc.nat());

/** Any places at all, so that trains jump, turn anywhere and stand on tracks. With a period, they follow each other in turn. */
function scrambled(seed: number, repeats: boolean) {
	const random = new Random(seed);
	const [slots, count] = [1 + random.below(7), 1 + random.below(3)];
	const scenario = railway('A B C', 'A-B:1 B-C:1 C>A:1', {timeSlots: slots, period: repeats ? slots : undefined});
	const someRow = (_, train: number) => ({
		type: 'slow' as const,
		places: Array.from({length: slots}, () => random.below(8)).map((place, slot, all) =>
			random.chance(0.4) ? all[Math.max(0, slot - 1)] : place,
		),
		nextRow: repeats ? (train + 1) % count : undefined,
	});
	return {scenario, timetable: positionsOf(Array.from({length: count}, someRow))};
}

describe('positions → trips → positions is the identity', () => {
	const expectSame = ({scenario, timetable: positions}) => {
		const timetable = tripsOn(scenario, positions);
		expect(timetable.misshapen).toBeUndefined();
		expect(placesOf({scenario, timetable})).toEqual(positions);
	};

	test('for timetables that keep the rules', () => {
		const seen = new Set();
		forAll(seeds, 60, seed => {
			const solution = planted(seed);
			if (!solution) return;
			expectSame(solution);
			seen.add(modelOf(solution.scenario).clock.repeats);
		});
		expect(seen.size).toBe(2);
	});

	test('for trains that wander', () => {
		forAll(scenarios(), 150, scenario =>
			expectSame({scenario, timetable: wandering(scenario, new Random(scenario.timeSlots))}),
		);
	});

	test.each([false, true])('for any places at all; repeating: %s', repeats => {
		forAll(seeds, 400, seed => expectSame(scrambled(seed, repeats)));
	});
});

test('turning the clock changes no trip and no line', () => {
	/** With each time as it would be had the clock not been turned, and without the train, which changes at the seam. */
	function seenFrom(solution, turned: number) {
		const {slots, blocks} = solution.timetable;
		const text = trip => {
			const shift = modulo(departureOf(trip) + turned, slots) - departureOf(trip);
			return JSON.stringify(trip.calls.map(call => laterCall(call, shift)));
		};
		const lines = linesOf(solution).map(({directions, trains, roundTrip, ...line}) => ({
			...line,
			figures: [trains.toFixed(6), roundTrip?.toFixed(6)],
			directions: directions.map(({columns, ...direction}) => ({...direction, trips: columns.map(text).sort()})),
		}));
		return {trips: blocks.flatMap(({trips}) => trips.map(text)).sort(), lines};
	}

	let rings = 0;
	forAll(seeds, 300, seed => {
		const {scenario, timetable} = (seed % 5 === 0 && planted(seed)) || scrambled(seed, true);
		if (!modelOf(scenario).clock.repeats) return;
		const solution = {scenario, timetable: tripsOn(scenario, timetable)};
		const expected = seenFrom(solution, 0);
		for (let turned = 1; turned < solution.timetable.slots; turned++)
			expect(seenFrom(startedLater(solution, turned), turned)).toEqual(expected);
		if (expected.lines.some(({isRing}) => isRing)) rings++;
	});
	expect(rings).toBeGreaterThan(10);
});

describe("a ring's trips begin where it waits", () => {
	const ring = options => {
		const plain = railway('A2 B2 C2 D2', 'A>B:1 B>C:1 C>D:1 D>A:1', {slow: 1, travelDuration: 10, ...options});
		return {...plain, stations: plain.stations.map((station, g) => ({...station, lat: g, lon: 0}))};
	};
	const lap = 'C C C CD D DA A AB B BC';
	const starts = timetable => timetable.blocks.map(({trips}) => trips.map(({calls}) => calls[0].station));

	test.each([0, 1, 3, 7])('in every output, with the clock turned by %d', async turned => {
		const scenario = ring({period: 10, timeSlots: 20});
		const solution = startedLater({scenario, timetable: worked(scenario, {S1: lap}, itself)}, turned);
		expect(starts(solution.timetable)).toEqual([[2]]);
		expect(linesOf(solution).map(line => lineName(modelOf(scenario), line))).toEqual(['Ring from C']);
		expect(new Set(movementsOf(solution).stops[0].map(({towards}) => towards))).toEqual(new Set([2]));
		const feed = unzipSync((await exportTimetable('gtfs', solution, {timeZone: 'UTC'})) as Uint8Array);
		expect(new Set(strFromU8(feed['stop_times.txt']).match(/station\d(?=,1$)/gm))).toEqual(new Set(['station3']));
	});

	test('also for a train of which the horizon shows less than a lap', () => {
		const rows = {S1: `BC ${lap} C C C CD`, S2: `A A A A A A A A A AB B BC C CD D`};
		expect(starts(worked(ring({slow: 2, timeSlots: 15}), rows))).toEqual([
			[1, 2, 2],
			[0, 2],
		]);
	});
});

test('positions that are no timetable are kept for the checker to say why', () => {
	const scenario = railway('A2 B2', 'A-B:1', {slow: 2, timeSlots: 3});
	const timetable = worked(scenario, {S1: 'A AB B', S2: 'A A'});
	expect(checkTimetable(scenario, timetable).map(({message}) => message)).toEqual([
		'S2 has 2 positions; the scenario has 3 slots.',
	]);
});

test('a train that turns in a siding still takes passengers from its last stop to its next', () => {
	const scenario = withStation(railway('A B C', 'A-B:1 B-C:1', {fast: 1, timeSlots: 7}), 2, {passengers: false});
	const [{trips}] = worked(scenario, {F1: 'A AB B BC CB BA A'}).blocks;
	const carried = passengerTrips(modelOf(scenario).railway, trips, 7);
	expect(carried.map(({calls}) => calls.map(({station}) => station))).toEqual([
		[0, 1],
		[1, 0],
	]);
});
