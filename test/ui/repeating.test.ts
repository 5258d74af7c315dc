import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {withExtensions} from '../../source/model/scenario.js';
import {esc, keys, solved, solving, start} from './harness.js';
import {branchLine, inTurn, passingAtB, shuttle} from './shuttle.js';

describe('the period', () => {
	test('is switched on as the timeWindow, and off without a trace', async () => {
		const app = await solved();
		await app.press('a');
		expect((await app.job()).request.scenario).toEqual(withExtensions(shuttle, {period: 8}));
		expect(app.frame()).toMatch(/a \[x\] period 8 +E more/);
		await app.press('m');
		await app.sees('no effect with a period', /m ?\[-\] margin/);
		await app.press('ma');
		expect(app.session.scenario).toStrictEqual(shuttle);
	});

	test('can be typed, in whole slots, and takes the timeWindow along', async () => {
		const app = await solved(branchLine, passingAtB());
		await app.press('A', '4.5', keys.enter);
		expect(app.session.state.dialog).toMatchObject({problem: expect.stringContaining('4.5')});
		await app.press(esc, 'A', '6', keys.enter);
		await app.sees('period 6', 'timeWindow goes with the period: 4 → 6');
		await app.press('u');
		expect(app.session.scenario).toEqual(branchLine);
	});

	test('fits 80 columns beside every other toggle', async () => {
		const everything = {slidingWindows: true, nbChange: 2, delayLimit: 10_000, period: 1440, detourLimit: 120};
		const [app] = await solving(withExtensions(shuttle, everything));
		await app.press('m');
		expect(app.frame().split('\n')[1]).toBe(
			' s[x]sliding c[2]changes d[10000%]delay m[-]margin a[1440]period y[120]detour',
		);
	});

	test('goes when another editor takes it out of the file', async () => {
		const app = await solved(branchLine, passingAtB());
		app.write('shuttle.json', {...branchLine, extensions: {}});
		await app.sees('was reloaded', '[ ] period');
	});
});

describe('a timetable that repeats', () => {
	test('is unrolled, each train under its own name, between the borders of its periods', async () => {
		const app = await solved(branchLine, passingAtB());
		expect(app.frame().split('\n').slice(3, 12).join('\n')).toMatchInlineSnapshot(`
			"                    0  1  2  3  4  5  6  7  8  9  10 11
			                   ┳▼━━━━━━━━━━┳───────────┳───────────
			▸■ A            2  ┃S1 ·  ·  · ┃S2 ·  ·  · ┃S1 ·  ·  ·
			 │ single track 1′ ┃  ▾S1   ▴S2┃  ▾S2   ▴S1┃  ▾S1   ▴S2
			 ◇ B            2  ┃·  ·  2× · ┃·  ·  2× · ┃·  ·  2× ·
			 │ single track 1′ ┃  ▴S2   ▾S1┃  ▴S1   ▾S2┃  ▴S2   ▾S1
			 ■ C            2  ┃S2 ·  ·  · ┃S1 ·  ·  · ┃S2 ·  ·  ·

			 Slot 0 · A, 1 of 2 platforms · S1 leaves for C at 0"
		`);
		await app.press('f', keys.end);
		await app.sees('follow S1', 'Slot 11 · B–C');
	});

	test('has the same journeys in every period, even one that ends beyond the slots shown', async () => {
		const app = await solved({...branchLine, timeSlots: 4}, passingAtB());
		await app.press('3', keys.enter);
		await app.sees("A → C · the quickest in a period's 1 window", /S1 +0 A → +4 C +4 min/);
		await app.press(keys.enter);
		await app.sees('Journey of 4 minutes', 'it ends beyond the time shown');
	});

	test('is exported, kept and given to the solver as one period', async () => {
		const app = await solved(branchLine, passingAtB());
		await app.press('x');
		await app.sees('JSON');
		await app.press('json', keys.enter, keys.enter);
		await app.sees('Exported');
		const {trains} = JSON.parse(readFileSync(app.file('shuttle-timetable.json'), 'utf8'));
		expect(trains[0]).toMatchObject({next: 'S2', positions: ['A', ['A', 'B'], 'B', ['B', 'C']]});
		await app.press('w');
		await app.sees('kept its timetable');
		await app.press('s');
		expect((await app.job()).request).toMatchObject({previous: {timetable: passingAtB()}});
		await start({open: 'shuttle.json', after: app}).sees('as saved');
	});

	test('shows what a near miss misses in every period', async () => {
		const scenario = {...branchLine, trains: {slow: 1, fast: 0}};
		const [app, job] = await solving(scenario);
		const outcome = {status: 'infeasible', method: 'bounds', reason: 'Too few.', seconds: 0} as const;
		job.send({type: 'result', result: {outcome, repairs: []}});
		await app.press('n');
		(await app.job('nearMiss')).send({type: 'result', result: {timetable: inTurn(scenario, '0 01 1 10'), missed: []}});
		await app.sees('misses 2 of 2 demands');
		await app.press('G', keys.end);
		await app.sees(/Slot 11 · C.*no journey to A/, /■ C +2✗ (.✗ ?){12}/);
	});
});

test('with half-minute slots, every duration is in minutes', async () => {
	const scenario = {
		...withExtensions(branchLine, {period: 2}),
		...{slotSeconds: 30, timeSlots: 6, timeWait: 0.5, timeWindow: 2, travelDuration: 2.5, startTime: '06:00'},
		segments: branchLine.segments.map(segment => ({...segment, minutes: 0.5})),
	} as const;
	const app = await solved(scenario, passingAtB(scenario));
	await app.press('jl');
	await app.sees('0.5′', '06:00:30 · A–B, 0.5 min');
	await app.press('3');
	await app.sees('limit 2.5 min', 'worst journey 2 min, 0.5 to spare', 'longest wait 1.5 min');
	await app.press('4');
	await app.sees(/C +06:02:00 +06:02:00/);
	await app.press('i');
	await app.sees(/repeats every 2 minutes. Single track on 2 of 2 segments/, '30 seconds');
});
