import {expect, test} from 'vitest';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {withFleet} from '../../source/model/scenario.js';
import {esc, type Harness, keys, solved, start} from './harness.js';
import type {ScriptedJob} from './scripted-jobs.js';
import {bunched, eachItsOwn, evenly, regular, rounds, shuttle} from './shuttle.js';

// A ride takes 2, 2 or 4 minutes. Evenly spaced trains add a mean wait of 1.5, and bunched ones of 21/8.
const found = {type: 'result', result: {timetable: evenly(), journeyTime: 25 / 6}} as const;

async function improving(): Promise<[Harness, ScriptedJob]> {
	const app = await solved(regular, bunched(), {improves: true});
	await app.press('l');
	return [app, await app.job('improve')];
}

const saved = (timetable = bunched()): object => timetableJson({scenario: regular, timetable});

test('a better timetable is offered, taken with a key, compared and given back', async () => {
	const [app, job] = await improving();
	expect(job.request).toMatchObject({previous: {timetable: bunched()}, settings: {timeout: 60}});
	await app.sees('journey time 5.3 min, improving');
	const grid = app.frame().split('\n').slice(1, -1);
	job.send(found);
	await app.sees('journey time 5.3 min; 4.2 found, B takes it');
	expect(app.frame().split('\n').slice(1, -1)).toEqual(grid);

	await app.press('B');
	await app.sees('journey time 4.2 min', 'Taken: journey time 5.29 → 4.17 min', 'waiting −1.13');
	expect(app.session.shown?.timetable).toEqual(evenly());
	expect(job.cancelled).toBe(false);
	await app.press('=', keys.enter);
	await app.sees(/A +Shown before +│ +2 of 2 │ +5.29 min/, /B +On screen +│ +2 of 2 │ +4.17 min/, /A → C +1 +6.6 +5.5/);

	await app.press(esc, 'u');
	await app.sees('journey time 5.3 min; 4.2 found');
	expect(app.session.shown?.timetable).toEqual(bunched());
	await app.press('U');
	expect(app.session.shown?.timetable).toEqual(evenly());
});

test('one that the checker refuses is not taken', async () => {
	const [app, job] = await improving();
	job.send({type: 'result', result: {timetable: eachItsOwn(regular, '0', '2'), journeyTime: 1}});
	await app.press('B');
	await app.sees('The checker refused');
	expect(app.session.shown?.timetable).toEqual(bunched());
	expect(app.frame()).not.toContain('found,');
	expect(job.cancelled).toBe(true);
});

test.each([
	['a new question', 's'],
	['optimize', `o${keys.enter}`],
	['the trade-off', `oagainst${keys.enter}`],
	['the variants', '6'],
	['the picker', 'p'],
	['Escape', esc],
])('it gives way to %s', async (_, pressed) => {
	const [app, job] = await improving();
	await app.press(pressed);
	expect(job.cancelled).toBe(true);
	expect(app.jobs.filter(({request}) => request.kind === 'improve')).toHaveLength(1);
});

test('it goes on from its best with the time that is left, ends once, and ends with the app', async () => {
	const [app, first] = await improving();
	first.send(found);
	await app.press('ss');
	const second = await app.job('improve');
	expect(second.request.previous?.timetable).toEqual(evenly());
	expect(second.request.settings.timeout).toBeLessThan(60);
	second.send({type: 'done'});
	await app.press('B');
	expect(app.session.improver.isAtWork).toBe(false);
	await app.sees('journey time 4.2 min');
	await app.press('B');
	const third = await app.job('improve');
	app.stop();
	expect(third.cancelled).toBe(true);
});

test('a timetable from a file is improved only when asked, and hears how it went', async () => {
	const app = start({files: {'saved.json': saved()}, open: 'saved.json', improves: true});
	await app.sees('journey time 5.3 min', 'from the file');
	await app.press('l');
	expect(app.jobs).toEqual([]);
	await app.press('B');
	(await app.job('improve')).send({type: 'done'});
	await app.sees('none beats the one on screen');
	await app.press('B');
	(await app.job('improve')).send({type: 'failed', cause: 'crash', message: 'It broke.'});
	await app.sees('Improving stopped. It broke.', '✓ feasible');
});

test('without a period, it says how many cannot arrive', async () => {
	const scenario = {...withFleet(shuttle, {slow: 1}), everyPair: false, promises: [{from: 'A', to: 'B'}]};
	const ridership = [
		{from: 'A', to: 'B', trips: 3},
		{from: 'A', to: 'C', trips: 1},
	];
	const app = await solved({...scenario, ridership}, rounds(scenario, '0 01 1 10'), {size: {columns: 140, rows: 24}});
	await app.sees('(25% cannot arrive inside the horizon)');
});

test('a saved timetable is compared with or without its scenario, and a broken one is refused', async () => {
	const bare = ({trains}: {trains: unknown}): object => ({trains});
	const files = {
		'shuttle.json': regular,
		'own.json': saved(evenly()),
		'bare.json': bare(timetableJson({scenario: regular, timetable: evenly()})),
		'idle.json': saved(eachItsOwn(regular, '0', '2')),
	};
	const app = await solved(regular, bunched(), {files});
	for (const name of ['own.json', 'bare.json']) {
		await app.press('=', keys.enter, name, keys.enter);
		await app.sees(/B is 1.1\d min \(27%\) slower than A/, `A  ${name}`, 'Who loses most with B');
		await app.press(esc);
	}
	await app.press('=', keys.enter, 'idle.json', keys.enter);
	await app.sees('Not compared: idle.json: the timetable breaks a rule');
});
