import fc from 'fast-check';
import {expect, test} from 'vitest';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {modelOf} from '../../source/model/compile.js';
import type {Scenario} from '../../source/model/scenario.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {tripsOn} from '../support/railways.js';
import {esc, feasible, type Harness, keys, start} from './harness.js';
import {branchLine, bunched, crossing, eachItsOwn, evenly, halves, regular, rounds, shuttle} from './shuttle.js';

const opening = (scenario: Scenario, timetable: Timetable, overrides = {}): Harness =>
	start({files: {'t.json': timetableJson({scenario, timetable})}, open: 't.json', overrides});

const timed = {...regular, startTime: '07:00'};

test('a timetable that lets pairs down opens, and is never shown as valid', async () => {
	const app = opening(shuttle, halves());
	await app.sees('✗ not valid', 'NOT VALID  2 of 6 pairs let down', /A → C +0–23 +no direct journey at all/);
	for (const view of '234571') {
		await app.press(view);
		expect(app.frame()).toContain('NOT VALID');
		expect(app.frame()).not.toContain('feasible');
	}
	await app.press('x');
	await app.sees('only the formula');
	await app.press(esc, 'B');
	await app.sees('Only a valid timetable can be improved');
	expect(app.jobs).toEqual([]);
});

test('operating faults are marked, told and gone through in order of time', async () => {
	const scenario = {...shuttle, timeSlots: 9, trains: {slow: 1, fast: 0}};
	const app = opening(scenario, rounds(scenario, '0 01 1 1 2 2 2 0 0'));
	await app.sees('2 operating faults');
	await app.press('>');
	expect(app.session.state.cursor).toMatchObject({slot: 4, place: 2});
	await app.sees('✗S1', '1 of 2', /✗ S1 .* from B to C/);
	await app.press('>');
	expect(app.session.state.cursor).toMatchObject({slot: 7, place: 0});
	await app.press('<', '2');
	expect(app.session.state.cursor.slot).toBe(4);
	await app.sees(/C ■ .*✗/, /A ■ .*✗/);
	await app.press('n', keys.down, keys.enter);
	await app.sees('2 of 2. continuity, 7: S1');
});

test('an edit keeps the opened timetable on screen, and says who is let down and by how much', async () => {
	const app = opening(timed, bunched(timed));
	await app.sees('feasible · from the file');
	await app.press('s');
	await app.sees('feasible · from the file');
	await app.press('e');
	while (!app.frame().includes('▸ timeWindow')) await app.press('j');
	await app.press('5', keys.enter, esc);
	await app.sees('NOT VALID  6 of 6 pairs let down', /A → B +07:01–07:08 +gap of 7 min, window 5/);
	expect(app.session.shown?.timetable).toEqual(bunched());
	await app.press('>', '3');
	await app.sees('missed in 2 of 8 windows', 'gap of 7 min, window 5');
	await app.press('u');
	await app.sees('feasible · from the file');
	expect(app.jobs).toEqual([]);
});

test('solving is one key away; the opened timetable is compared, and undo brings it back', async () => {
	const app = opening(regular, bunched(), {timeWindow: 5, slidingWindows: true});
	await app.press('S');
	(await app.job()).send({type: 'result', result: feasible(evenly())});
	await app.sees('✓ feasible');
	await app.press('=', keys.enter);
	await app.sees(
		/A +Opened, not valid +│ +2 of 2 │ +5.29 min/,
		/B +On screen +│ +2 of 2 │ +4.17/,
		'6 of 6 pairs let down',
	);
	await app.press(esc, 'u');
	await app.sees('✗ not valid');
	expect(app.session.shown?.timetable).toEqual(bunched());
	await app.press('U');
	expect(app.session.shown?.timetable).toEqual(evenly());
});

test('a timetable that does not fit says why', async () => {
	const app = opening(shuttle, crossing());
	await app.press('a');
	await app.sees('does not fit this scenario', 'S1 has 33 positions; the period has 8 slots.', '✗ not valid');
	await app.press('u');
	await app.sees('feasible · from the file');
	await opening(regular, rounds(regular, '0', '2')).sees('S1 has no next', 'S solves');
});

test('every view draws trains that jump about, and a wrong fleet', async () => {
	const place = fc.nat(modelOf(branchLine).railway.placeCount - 1);
	const fleets = fc.array(fc.array(place, {minLength: 4, maxLength: 4}), {maxLength: 4});
	for (const rows of fc.sample(fleets, {numRuns: 4, seed: 3})) {
		const {trains} = placesOf({scenario: branchLine, timetable: eachItsOwn(branchLine, ...rows.map(() => '0'))});
		const app = opening(
			branchLine,
			tripsOn(branchLine, {trains: trains.map((train, k) => ({...train, places: rows[k]}))}),
		);
		for (const view of '123457') {
			await app.press(view, '>');
			expect(app.frame()).toContain('NOT VALID');
		}
		app.stop();
	}
});
