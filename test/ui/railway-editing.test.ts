import {expect, test} from 'vitest';
import type {Scenario} from '../../source/model/scenario.js';
import {type Harness, keys, marked, solving} from './harness.js';
import {shuttle} from './shuttle.js';

/** With the editor open at station B, and at the first field under the heading with this number, counted from 0. */
async function editing(heading: number, scenario: Scenario = shuttle): Promise<Harness> {
	const [app] = await solving(scenario);
	await app.press('eJJl', 'KK', 'J'.repeat(heading));
	return app;
}

const [trackToA, atB, wholeRailway] = [4, 6, 7];

test("a station's rules are edited, and undone one by one", async () => {
	const app = await editing(atB);
	await app.press(' j2j j3j4j j ');
	const rules = {passengers: false, timeWait: 2, canTurn: false, turnRound: 3, changeTime: 4, through: []};
	expect(app.session.scenario.stations[1]).toEqual({...shuttle.stations[1], ...rules});
	await app.sees(/A–C +◂ no ▸/);
	await app.press('uuuuuuu');
	expect(app.session.scenario).toEqual(shuttle);
});

test('an optional value steps from what it inherits, and can be unset again', async () => {
	const scenario = {...shuttle, turnRound: 4};
	const app = await editing(atB, scenario);
	await app.press('jjj');
	await app.sees(/turnRound +◂ \(4\) ▸/, 'space set');
	await app.press('+');
	await app.sees(/turnRound +◂ 5 ▸/, 'space unset');
	await app.press(' ');
	expect(app.session.scenario).toStrictEqual(scenario);
});

test('single track keeps two one-way entries agreeing, and the other values stay with their own', async () => {
	const there = {from: 'A', to: 'B', minutes: 3, oneWay: true};
	const back = {from: 'B', to: 'A', minutes: 4, oneWay: true};
	const app = await editing(trackToA, {...shuttle, segments: [there, back, shuttle.segments[1]]});
	await app.press(' j-j2', keys.enter);
	expect(app.session.scenario.segments.slice(0, 2)).toEqual([
		{...there, singleTrack: true, fastMinutes: 2, headway: 2},
		{...back, singleTrack: true},
	]);
});

test('times step by one slot and take a decimal point, once slots are short enough', async () => {
	const app = await editing(wholeRailway);
	await app.press('j2.5', keys.enter);
	await app.sees('Not changed');
	await app.press('jjj-', 'k+', 'k+++', 'k');
	await app.receive([marked('2.5')]);
	await app.press('k ');
	const extensions = {...shuttle.extensions, period: 8};
	expect(app.session.scenario).toEqual({
		...shuttle,
		slotSeconds: 30,
		headway: 1.5,
		turnRound: 2.5,
		changeTime: 1,
		extensions,
	});
	await app.press('jjjj+');
	await app.sees('Not changed', /slotSeconds +◂ 30 ▸/);
});
