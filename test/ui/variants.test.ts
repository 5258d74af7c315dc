import {expect, test} from 'vitest';
import {withExtensions} from '../../source/model/scenario.js';
import {keys, solved} from './harness.js';
import {halves, shuttle} from './shuttle.js';

const changing = nbChange => withExtensions({...shuttle, travelDuration: 11}, {nbChange});
const noThroughTrain = {status: 'infeasible', method: 'exact', reason: 'No train runs through.', seconds: 1.5};

const rowOf = (app, number) => app.frame().match(new RegExp(`^│ .{2} {1,2}${number} .*`, 'm'))?.[0];

async function compared(nbChange = 1) {
	const app = await solved(changing(nbChange), halves());
	await app.press('6');
	const job = await app.job('solve');
	expect(job.request.scenario.extensions).toMatchObject({slidingWindows: false, nbChange: 0, delayLimit: null});
	job.send({type: 'result', result: noThroughTrain});
	await app.sees(/1\d of 1\d answered/, /1 fixed +0 +off │ ✗/);
	return app;
}

test('variants fill in from what follows, and each says whose answer it has', async () => {
	const app = await compared();
	await app.press('j');
	// The spinner turns with the real clock.
	expect(app.frame().replace(/. solving/, '* solving')).toMatchInlineSnapshot(`
		" railsat  Shuttle             journey time 8.1 min  ✓ feasible · lines · 0.25 s
		 s [ ] sliding  c [1] change  d [ ] delay  m [x] margin  a [ ] period  E more
		─ 1 Grid  2 Diagram  3 Service  4 Trains  5 Stations [6 Variants] 7-9 more ─ S1
		│       Windows  Changes  Delay │ Verdict      │ Time     │ Trains  │ Worst    │
		│     1 fixed          0    off │ ✗ infeasible │   1.50 s │         │          │
		│     2 fixed          0   100% │ ✗ infeasible │   from 1 │         │          │
		│  ●  3 fixed          1    off │ ✓ feasible   │   0.25 s │     2/2 │    8 min │
		│ ▸   4 fixed          1   100% │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│     5 fixed          2    off │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│     6 fixed          2   100% │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│     7 sliding        0    off │ ✗ infeasible │   from 1 │         │          │
		│     8 sliding        0   100% │ ✗ infeasible │   from 1 │         │          │
		│     9 sliding        1    off │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│    10 sliding        1   100% │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│    11 sliding        2    off │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│    12 sliding        2   100% │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│    13 as 3, period 8          │ * solving    │          │         │          │
		│    14 as 3, detour limit 10   │ ✓ feasible   │   from 3 │     2/2 │    8 min │
		│    15 as 3, no end margin     │   waiting    │          │         │          │
		 ● open now · Trains: in use · Worst: journey · 13 of 15 answered
		 Fixed windows, 1 change and a delay limit of 100%: the timetable of row 3
		 passes the checker here too. The figures are that timetable's, under these
		 The platform counts are assumptions.
		 ↑↓ variant  enter open  esc stop  e edit  N network  : actions  ? help  q quit"
	`);
});

test('Enter opens a variant without solving', async () => {
	const app = await compared();
	await app.press('jjjjjjjjj', keys.enter);
	expect(app.frame()).toMatch(/✓ feasible[\s\S]*\[x\] sliding +c ?\[2\] changes[\s\S]*S1/);
	await app.press('6gj', keys.enter);
	await app.sees('No timetable exists.', 'Even with fixed windows, no changes and no delay limit');
	expect((await app.job()).request.scenario.extensions).toMatchObject({nbChange: 0, delayLimit: 100});
});

test('after a toggle or an edit, the cursor and the mark are both on the open settings', async () => {
	const app = await compared();
	await app.press('Gc');
	await app.sees(/▸● +5 fixed +2 +off/, 'as 5, period 8');
	expect(rowOf(app, 5)).toContain('from 3');
	await app.press('gel', keys.escape, '6');
	await app.sees(/▸● +5 fixed +2 +off/);
	expect(app.frame().match(/●/g)).toHaveLength(2);
});

test('settings outside the twelve have a row of their own', async () => {
	const app = await compared(5);
	await app.sees(/▸● 13 fixed +5 +off │ ✓ feasible/, 'of 16 answered');
	expect(rowOf(app, 3)).toContain('from 13');
});

test('a further variant opens with its one toggle changed', async () => {
	const app = await compared();
	await app.press('G', keys.enter);
	expect(app.session.scenario).toEqual(withExtensions(changing(1), {endMargin: false}));
});
