import {expect, test} from 'vitest';
import {operatingViolations} from '../../source/check/checker.js';
import {Random} from '../../source/common/random.js';
import {modelOf} from '../../source/model/compile.js';
import {lineInWords, lineName} from '../../source/timetable/line-words.js';
import {callAt, columnsShown, linesOf} from '../../source/timetable/lines.js';
import {callsAlong, departureOf, isWithin} from '../../source/timetable/timetable.js';
import {wandering} from '../support/plain-rules.js';
import {forAll, railway, running, scenarios, tripsOn} from '../support/railways.js';

/** With a period, each row is all that one rota does, and is cut into as many trains as it has periods. */
function solutionOf(stations: string, segments: string, rows: Record<string, string>, period?: number) {
	const timeSlots = Object.values(rows)[0].split(' ').length;
	const network = {...railway(stations, segments, {timeSlots, period}), headway: 0};
	const trains = running(network, rows).trains.flatMap(train => {
		if (!period) return [train];
		const count = train.places.length / period;
		return Array.from({length: count}, (_, k) => ({
			...train,
			name: `${train.name}.${k}`,
			next: `${train.name}.${(k + 1) % count}`,
			places: train.places.slice(k * period, (k + 1) * period),
		}));
	});
	const fast = trains.filter(({type}) => type === 'fast').length;
	const scenario = {...network, trains: {slow: trains.length - fast, fast}};
	expect(operatingViolations(modelOf(scenario), {trains})).toEqual([]);
	return {scenario, timetable: tripsOn(scenario, {trains})};
}

function described(...given: Parameters<typeof solutionOf>): string[] {
	const solution = solutionOf(...given);
	const model = modelOf(solution.scenario);
	return linesOf(solution).map(line => `${lineName(model, line)}: ${lineInWords(model, line).join(' ')}`);
}

const row = ['A9 b9 C9', 'A-B:1 B-C:1'] as const;
const ring = ['A9 B9 C9', 'A-B:1 B-C:1 C-A:1'] as const;

test('a stopping line, an express and a short working are three lines, and a spare is none', () => {
	const rows = {
		S1: 'A AB B BC C C C CB B BA A A',
		F1: 'AB BC C CB BA A',
		S2: 'B BC C CB B B',
		S3: 'A A A A A A',
	};
	expect(described(...row, rows, 6)).toEqual([
		'A – C: Every 6 min; runs through B. 1 fast train, with a round trip of 6 min. Turning takes 0 min at A and 0 min at C.',
		'A – C: Every 6 min; all 3 stations. 2 slow trains, with a round trip of 12 min. Turning takes 2 min at A and 2 min at C.',
		'B – C: Every 6 min; non-stop. 1 slow train, with a round trip of 6 min. Turning takes 2 min at B and 0 min at C.',
	]);
});

test('a line may run several times a period, unevenly', () => {
	expect(described('A9 B9', 'A-B:1', {S1: 'A AB B BA A AB B B B BA'}, 10)).toEqual([
		'A – B: Every 4–6 min; non-stop. 1 train, with a round trip of 5 min. Turning takes 0 min at A and 0–2 min at B.',
	]);
});

test('lines that swap trains at a terminus stay two, and share the fleet', () => {
	const lines = linesOf(solutionOf(...row, {S1: 'A AB B BC C CB B BA A A AB B B B BA'}, 5));
	expect(lines).toMatchObject([
		{trains: 1.8, roundTrip: 9, interval: {least: 5, most: 5}, sharesWith: [2]},
		{trains: 1.2, roundTrip: 6, interval: {least: 5, most: 5}, sharesWith: [1]},
	]);
});

test('an express that stops on its way back is one line', () => {
	expect(described(...row, {F1: 'A AB BC C CB B BA'}, 7)).toEqual([
		expect.stringContaining('A – C: Every 7 min; out: runs through B; back: all 3 stations. 1 fast train,'),
	]);
});

test('a ring is counted from where its trains stand longest, in both directions', () => {
	expect(described(...ring, {S1: 'A AB B B BC C CA', S2: 'C CB B B BA A AC'}, 7)).toEqual([
		'Ring from B: Every 7 min; all 3 stations. 2 trains, with a round trip of 7 min. It stands 1 min at B.',
	]);
	const laps = `C CA ${'A A AB B BC C CA '.repeat(3)}A A AB B`;
	expect(described(...ring, {S1: laps})).toEqual([
		'Ring from A: Every 7 min; all 3 stations. 1 train, with a round trip of 7 min. It stands 1 min at A.',
	]);
});

test('trips that the horizon cuts belong to the line that they are part of', () => {
	const [line, ...others] = linesOf(solutionOf(...row, {S1: 'B BC C CB B BA A AB B BC C CB B'}));
	expect([line.trains, line.roundTrip, line.interval, others]).toEqual([1, 8, {least: 8, most: 8}, []]);
	const departures = line.directions[0].columns.map(column =>
		[0, 1, 2].map(waypoint => callAt(column, waypoint)?.departure),
	);
	expect(departures).toEqual([
		[undefined, 0, 2],
		[6, 8, 10],
	]);
});

test('a repeating line is shown for timeSlots', () => {
	const {scenario, timetable} = solutionOf('A9 B9', 'A-B:1', {S1: 'BA A AB B'}, 4);
	const shown = {...scenario, timeSlots: 13};
	const [there] = linesOf({scenario: shown, timetable})[0].directions;
	expect(columnsShown(modelOf(shown).clock, there).map(departureOf)).toEqual([1, 5, 9]);
});

test('however trains wander, each run between two stations is in exactly one trip, on its own way', () => {
	forAll(scenarios(), 150, scenario => {
		const timetable = tripsOn(scenario, wandering(scenario, new Random(scenario.timeSlots)));
		const trips = linesOf({scenario, timetable})
			.flatMap(({directions}) => directions)
			.flatMap(({way, columns}) => columns.map(column => ({...column, way})));
		const runs = timetable.blocks.map(({trips}) =>
			Math.max(0, callsAlong(trips).filter(call => isWithin(call, timetable.slots)).length - 1),
		);
		expect(trips.reduce((sum, {calls}) => sum + calls.length - 1, 0)).toBe(runs.reduce((a, b) => a + b, 0));
		for (const {calls, way, offset} of trips)
			expect(calls.map(({station}) => station)).toEqual(
				way.slice(offset, offset + calls.length).map(({station}) => station),
			);
	});
});

test('a turn is the difference of the printed times, so that runs and turns add up to the round trip', () => {
	const [{directions, roundTrip}] = linesOf(solutionOf(...row, {S1: 'A A A AB B BC C C CB B BA'}, 11));
	expect(directions.map(({runningTime, turn}) => [runningTime?.most, turn?.most])).toEqual([
		[4, 1],
		[4, 2],
	]);
	expect(roundTrip).toBe(11);
});
