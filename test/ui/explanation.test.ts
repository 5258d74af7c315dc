import {expect, test} from 'vitest';
import type {Conflict, Explanation, Repair} from '../../source/answers/outcome.js';
import {esc, keys, solving} from './harness.js';
import {crossing, halves, rounds, shuttle} from './shuttle.js';

const tight = {...shuttle, travelDuration: 3};
const outcome = {status: 'infeasible', method: 'bounds', reason: 'A to C is too far.', seconds: 0.1} as const;
const demand = {from: 0, to: 2, window: 0};
const rough: Conflict = {
	minimal: false,
	demands: [demand, {...demand, window: 8}],
	rules: [],
	places: [],
	text: ['Two demands clash.'],
};
const minimal: Conflict = {
	minimal: true,
	demands: [demand],
	rules: [{rule: 'stopping'}],
	places: [],
	text: ['A to C takes 4 minutes.', '• Slow trains stop at B.'],
};
const repairOf = (travelDuration: number, lever: string, least: boolean): Repair => {
	const scenario = {...shuttle, travelDuration};
	return {scenario, timetable: crossing(scenario), lever, least, summary: `Allow ${travelDuration} minutes`};
};
const result = (parts: Partial<Explanation>) => ({type: 'result', result: {outcome, repairs: [], ...parts}}) as const;

test('the conflict shrinks on screen while repairs arrive', async () => {
	const [app, job] = await solving(tight);
	job.send(result({conflict: rough}));
	await app.sees('No timetable exists.', 'not minimal yet: 2 demands', 'Two demands clash.', 'Looking for repairs');
	job.send(result({conflict: minimal, repairs: [repairOf(4, 'one', true), repairOf(5, 'other', false)]}));
	job.send({type: 'done'});
	await app.sees('Allow 5');
	expect(app.frame()).toMatchInlineSnapshot(`
		" railsat  Shuttle                                ✗ infeasible · bounds · 0.10 s
		 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
		─[1 Grid] 2 Diagram  3 Service  4 Trains  5 Stations  6 Variants  7-9 more ─────

		 No timetable exists.  minimal conflict: 1 demand, 1 rule

		 A to C takes 4 minutes.
		 • Slow trains stop at B.

		─ Changes that work ───────────────────────────── each has a checked timetable ─
		▸ Allow 4 minutes  ✓ proved least
		  Allow 5 minutes  not proved least










		 The platform counts are assumptions.
		 ↑↓ choose  enter apply  n near miss  e edit          : actions  ? help  q quit"
	`);
});

test('a conflict that ran out of time is marked as not minimal', async () => {
	const [app, job] = await solving(tight);
	job.send(result({conflict: rough}));
	job.send({type: 'done'});
	await app.sees('not proved minimal', 'No repair was found in the time allowed.');
});

test('choosing a repair opens its timetable, and one key undoes it', async () => {
	const [app, job] = await solving(tight);
	job.send(result({conflict: minimal, repairs: [repairOf(4, 'one', true), repairOf(5, 'other', false)]}));
	await app.press(keys.down, keys.enter);
	await app.sees('feasible · from a repair', 'Applied: Allow 5 minutes', 'S1');
	expect(app.session.scenario.travelDuration).toBe(5);
	await app.press('u');
	expect(app.session.scenario).toEqual(tight);
	// The interrupted search starts over, and what it had proved stays.
	(await app.job()).send(result({conflict: rough}));
	await app.sees('minimal conflict', 'A to C takes 4 minutes.', 'Allow 4 minutes');
});

test('a repair whose timetable fails the checker is not applied', async () => {
	const [app, job] = await solving(tight);
	job.send(result({repairs: [{...repairOf(4, 'one', true), timetable: halves()}]}));
	await app.press(keys.enter);
	await app.sees('The checker refused');
	expect(app.session.scenario).toEqual(tight);
});

test('a long argument scrolls, and leaves the repairs in sight', async () => {
	const [app, job] = await solving(tight);
	const text = Array.from({length: 30}, (_, k) => `• Point ${k + 1}.`);
	job.send(result({conflict: {...minimal, text}, repairs: [repairOf(4, 'one', true)]}));
	await app.sees('Point 1.', 'Allow 4', 'pgdn read');
	expect(app.frame()).not.toContain('Point 30.');
	await app.press(keys.pageDown.repeat(20));
	await app.sees('Point 30.', 'Allow 4');
	await app.press(keys.pageUp);
	expect(app.frame()).not.toContain('Point 30.');
});

test('the near miss is marked as one, with its missed demands listed and on the grid', async () => {
	const [app, job] = await solving(tight);
	job.send(result({conflict: minimal}));
	await app.press('n');
	await app.sees('Looking for a near miss');
	const search = await app.job('nearMiss');
	search.send({type: 'result', result: {timetable: crossing(), missed: []}});
	search.send({type: 'done'});
	await app.sees(/NEAR MISS.*demands$/m);
	expect(app.frame()).toMatchInlineSnapshot(`
		" railsat  Shuttle                                ✗ infeasible · bounds · 0.10 s
		 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
		─[1 Grid] 2 Diagram  3 Service  4 Trains  5 Stations  6 Variants  7-9 more ─ S1
		  NEAR MISS  Not a solution: misses 6 of 18 demands
		             0  1  2  3  4  5  6  7  8  9  10 11 12 13 14 15 16 17 18 19 20 21
		            ┬▼━━━━━━━━━━━━━━━━━━━━━━┬───────────────────────┬─────────────────▸
		▸■ A     2✗ ✗S1 ✗  ✗  ✗  S2 ✗  ✗  ✗ ✗S1 ✗  ✗  ✗  S2 ✗  ✗  ✗ ✗S1 ✗  ✗  ✗  S2 ✗
		   A → B 1′ │   S1          S2      │   S1          S2      │   S1          S2
		   B → A 1′ │         S2          S1│         S2          S1│         S2
		 ○ B     2  │·  ·  2× ·  ·  ·  2× · │·  ·  2× ·  ·  ·  2× · │·  ·  2× ·  ·  ·
		   B → C 1′ │         S1          S2│         S1          S2│         S1
		   C → B 1′ │   S2          S1      │   S2          S1      │   S2          S1
		 ■ C     2✗ ✗S2 ✗  ✗  ✗  S1 ✗  ✗  ✗ ✗S2 ✗  ✗  ✗  S1 ✗  ✗  ✗ ✗S2 ✗  ✗  ✗  S1 ✗

		 Slot 0 · A, 1 of 2 platforms · ✗ no journey to C · S1 leaves for B at 0

		─ Missed demands ───────────────────────────────────────────────────────────────
		 ✗ A → C  leaving 0–23 (3 windows)
		 ✗ C → A  leaving 0–23 (3 windows)



		 The platform counts are assumptions.
		 n missed demands  esc back  ←↓↑→ move  e edit        : actions  ? help  q quit"
	`);
	await app.press('n', 'C → A', keys.enter);
	await app.sees('▸■ C', 'no journey to A');
	await app.press(esc);
	await app.sees('No timetable exists.');
});

test('a near miss that misses nothing decides an undecided scenario', async () => {
	const [app, job] = await solving();
	job.send(result({outcome: {status: 'unknown', reason: 'time', seconds: 1}}));
	await app.press('n');
	(await app.job('nearMiss')).send({type: 'result', result: {timetable: crossing(), missed: []}});
	await app.sees('✓ feasible');
	expect(app.frame()).not.toContain('NEAR MISS');
});

test('a near miss that breaks an operating rule is not shown', async () => {
	const [app, job] = await solving(tight);
	job.send(result({}));
	await app.press('n');
	(await app.job('nearMiss')).send({type: 'result', result: {timetable: rounds(tight, '0 2', '1'), missed: []}});
	await app.sees('No near miss was found.', 'jumps from A to C');
});
