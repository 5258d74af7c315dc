import {expect, test} from 'vitest';
import {tracksBetween} from '../../source/model/places.js';
import type {Scenario} from '../../source/model/scenario.js';
import {textOf} from '../../source/ui/text/spans.js';
import {conflictDrawing} from '../../source/ui/views/conflict/strip.js';
import {shuttle} from './shuttle.js';

/** Station k + 1 is joined to the station that the list has at k. Every third segment is double. */
function network(joinedTo: readonly number[]): Scenario {
	const name = (station: number): string => `Halt ${station}`;
	return {
		...shuttle,
		stations: [0, ...joinedTo].map((_, g) => ({name: name(g), size: 'big', capacity: g % 3 === 0 ? 2 : 1})),
		segments: joinedTo.map((g, k) => ({from: name(g), to: name(k + 1), minutes: 2, singleTrack: k % 3 > 0})),
	};
}

const line = (stations: number): Scenario => network([...new Array(stations - 1).keys()]);

const drawn = (scenario: Scenario, places: number[], rows = 9): string =>
	conflictDrawing(scenario, places, {columns: 80, rows})
		.map(row => `\n${textOf(row).trimEnd()}`)
		.join('');

test('nothing is drawn when no place is to blame', () => {
	expect(drawn(line(5), [])).toBe('');
});

test('twenty stations fit, with the stretch at fault between the names of its ends', () => {
	const scenario = line(20);
	expect(
		drawn(scenario, [...tracksBetween(scenario, 7, 8), 8, ...tracksBetween(scenario, 8, 9)]),
	).toMatchInlineSnapshot(`
		"
		 Halt 0                                                                Halt 19
		 ■2══■───■───■2══■───■───■2══■───■───■2══■───■───■2══■───■───■2══■───■───■2══■
		                      Halt 7  ^^^^^^^   Halt 9
		 ^ at fault  ─ single  ═ double  2 platforms"
	`);
});

test('a long line keeps its ends and the stations near each fault', () => {
	const scenario = line(200);
	expect(drawn(scenario, [...tracksBetween(scenario, 40, 41), 150])).toMatchInlineSnapshot(`
		"
		 Halt 0                                                              Halt 199
		 ■2┄■──■──■2═■──■──■2═■──■──■2═■──■──■2═■┄┄■──■──■2═■──■──■2═■──■──■2═■──■┄┄■
		              Halt 40  ^^  Halt 41                        ^^ Halt 150
		 ^ at fault  ─ single  ═ double  2 platforms  ┄ left out"
	`);
});

test('each branch at fault is drawn while there is room, and counted when there is none', () => {
	const scenario = network([0, 1, 2, 3, 4, 2, 6]);
	const places = [...tracksBetween(scenario, 4, 5), ...tracksBetween(scenario, 6, 7), 0];
	expect(drawn(scenario, places)).toMatchInlineSnapshot(`
		"
		 Halt 7                        Halt 2         Halt 3                   Halt 5
		 ■══════════════■2─────────────■──────────────■2═════════════■──────────────■
		  ^^^^^^^^^^^^^^   Halt 6      \\ to Halt 1            Halt 4  ^^^^^^^^^^^^^^
		                Halt 1         Halt 2         Halt 3                   Halt 5
		 ■2═════════════■──────────────■──────────────■2═════════════■──────────────■
		 ^^ Halt 0                     \\ to Halt 6            Halt 4  ^^^^^^^^^^^^^^
		 ^ at fault  ─ single  ═ double  2 platforms  \\ branch"
	`);
	expect(drawn(scenario, places, 5)).toContain('More is at fault on 1 other route.');
});
