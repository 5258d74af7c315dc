import {describe, expect, test} from 'vitest';
import {withExtensions} from '../../source/model/scenario.js';
import {esc, keys, solved} from './harness.js';
import {crossing, halves, rounds, shuttle} from './shuttle.js';

describe('the grid', () => {
	test('has a row for each station and track, in the order of the line', async () => {
		const app = await solved();
		await app.press('jjjll');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 4.1 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─[1 Grid] 2 Diagram  3 Service  4 Trains  5 Stations  6 Variants  7-9 more ─ S1
			             0  1  2  3  4  5  6  7  8  9  10 11 12 13 14 15 16 17 18 19 20 21
			            ┬━━━━━━▼━━━━━━━━━━━━━━━━┬───────────────────────┬─────────────────▸
			 ■ A     2  │S1 ·  ·  ·  S2 ·  ·  · │S1 ·  ·  ·  S2 ·  ·  · │S1 ·  ·  ·  S2 ·
			   A → B 1′ │   S1          S2      │   S1          S2      │   S1          S2
			   B → A 1′ │         S2          S1│         S2          S1│         S2
			▸○ B     2  │·  ·  2× ·  ·  ·  2× · │·  ·  2× ·  ·  ·  2× · │·  ·  2× ·  ·  ·
			   B → C 1′ │         S1          S2│         S1          S2│         S1
			   C → B 1′ │   S2          S1      │   S2          S1      │   S2          S1
			 ■ C     2  │S2 ·  ·  ·  S1 ·  ·  · │S2 ·  ·  ·  S1 ·  ·  · │S2 ·  ·  ·  S1 ·

			 Slot 2 · B, 2 of 2 platforms · S1 leaves for C at 2 · S2 leaves for A at 2








			 The platform counts are assumptions.
			 ←↓↑→ move  f follow  [ ] event  e edit  N network    : actions  ? help  q quit"
		`);
	});

	test('names the trains that share a cell when there is room', async () => {
		const scenario = {...shuttle, timeSlots: 13};
		const app = await solved(scenario, crossing(scenario), {size: {columns: 100, rows: 24}});
		await app.sees(/○ B.*S1\+S2/);
	});

	test('zooms out until the horizon fits, and folds the segments away', async () => {
		const app = await solved({...shuttle, timeSlots: 100});
		await app.press('---z');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 4.2 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─[1 Grid] 2 Diagram  3 Service  4 Trains  5 Stations  6 Variants  7-9 more ─ S1
			 2 min      0   8   16  24  32  40  48  56  64  72  80  88  96
			 folded     ▼━━━┬───┬───┬───┬───┬───┬───┬───┬───┬───┬───┬───┬┄
			▸■ A     2  ●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·
			 ○ B     2  ·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●·●
			 ■ C     2  ▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·●·▪·

			 Slots 0–1 · A, 2 platforms · S1 leaves for B at 0












			 The platform counts are assumptions.
			 ←↓↑→ move  f follow  [ ] event  e edit  N network    : actions  ? help  q quit"
		`);
		await app.press('0z');
		await app.sees('A → B', 'S1');
	});

	test('follows a train, until the cursor leaves its row', async () => {
		const app = await solved();
		await app.press('Gflll');
		await app.sees('follow S2', 'Slot 3 · B → A', 'S2 reaches A at 4');
		await app.press(']');
		await app.sees('Slot 4 · A');
		await app.press('jll');
		await app.sees('─ S2', 'Slot 6 · A → B');
	});

	test('jumps to a slot, a clock time, an event and a station', async () => {
		const app = await solved({...shuttle, startTime: '23:50'});
		await app.press(':00:05\r');
		await app.sees('00:05 · A');
		await app.press('@');
		await app.sees('Slot 15 · A');
		await app.press('[');
		await app.sees('Slot 12 · A');
		await app.press('/c\r', ':33');
		await app.sees('Type a slot from 0 to 32, or a time in 23:50–00:22');
		await app.press(keys.backspace, '2\r');
		await app.sees('Slot 32 · C');
	});
});

describe('the diagram', () => {
	test('draws each train in braille, with its name', async () => {
		const app = await solved();
		await app.press('2');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 4.1 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─ 1 Grid [2 Diagram] 3 Service  4 Trains  5 Stations  6 Variants  7-9 more ─ S1
			     0   1   2   3   4   5   6   7   8   9   10  11  12  13  14  15  16  17  18
			     ▼━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━┬───────────────────────────────┬─────────▸
			▸A ■ ⡄ · · · · · · ·⢀⡄ · · · · · · ·⢀⡄ · · · · · · ·⢀⡄ · · · · · · ·⢀⡄ · · · ·
			   │ ⠘⡄            ⢠⠃⠘⡄            ⢠⠃⠘⡄            ⢠⠃⠘⡄            ⢠⠃⠘⡄
			   │ │S1          ⡠⠃  ⠈⢆          ⡠⠃  S1          ⡠⠃  ⠈⢆          ⡠⠃  S1
			   │ │ ⠈⢆        ⡰⠁    ⠈⢆        ⡰⠁    ⠈⢆        ⡰⠁    ⠈⢆        ⡰⠁    ⠈⢆
			   │ │   ⢣      ⡔⠁       ⢣      ⡔⠁       ⢣      ⡔⠁       ⢣      ⡔⠁       ⢣
			   │ │    ⠣⡀   ⡜          ⠣⡀   ⡜          ⠣⡀   ⡜          ⠣⡀   ⡜          ⠣⡀
			   │ │     ⠱⡀⢀⠎            ⠱⡀⢀⠎            ⠱⡀⢀⠎            ⠱⡀⢀⠎            ⠱⡀⢀⠎
			 B ○ │ · · ·⢑⡎ · · · · · · ·⢑⡎ · · · · · · ·⢑⡎ · · · · · · ·⢑⡎ · · · · · · ·⢑⡎
			   │ │     ⡠⠃⠈⢆            ⡠⠃⠈⢆            ⡠⠃⠈⢆            ⡠⠃⠈⢆            ⡠⠃⠈⢆
			   │ │    ⡔⠁   ⠣⡀         ⡔⠁   ⠣⡀         ⡔⠁   ⠣⡀         ⡔⠁   ⠣⡀         ⡔⠁
			   │ │  ⢀⠎      ⠑⡄      ⢀⠎      ⠑⡄      ⢀⠎      ⠑⡄      ⢀⠎      ⠑⡄      ⢀⠎
			   │ │ ⡠⠃        ⠈⢆    ⡠⠃        ⠈⢆    ⡠⠃        ⠈⢆    ⡠⠃        ⠈⢆    ⡠⠃
			   │ │S2           ⠣⡀ ⡔⠁           ⠣⡀ S2           ⠣⡀ ⡔⠁           ⠣⡀ S2
			 C ■ ⠎ · · · · · · ·⠑⠎ · · · · · · ·⠑⠎ · · · · · · ·⠑⠎ · · · · · · ·⠑⠎ · · · ·
			 ━ 1: A – C
			 Slot 0 · A, 1 of 2 platforms · S1 leaves for B at 0

			 The platform counts are assumptions.
			 ←↓↑→ move  f follow  [ ] event  e edit  N network    : actions  ? help  q quit"
		`);
	});

	test('goes along the chosen branch', async () => {
		const stations = [...shuttle.stations, {name: 'Spur', size: 'big', capacity: 1} as const];
		const scenario = {
			...shuttle,
			timeWindow: 40,
			stations,
			segments: [...shuttle.segments, {from: 'B', to: 'Spur', minutes: 2}],
		};
		const app = await solved(scenario);
		await app.press('2b', 'between\r', 'spur\r', 'c\r');
		await app.sees('Route Spur – C', /Spur ■[\s\S]*B ○[\s\S]*C ■/);
		expect(app.frame()).not.toContain('A ■');
	});
});

describe('service', () => {
	test('marks the pairs with no slack', async () => {
		const app = await solved();
		await app.press('3]');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 4.1 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─ 1 Grid  2 Diagram [3 Service] 4 Trains  5 Stations  6 Variants  7-9 more ─ S1
			 [worst journey] longest wait  changes  journey time
			 2 ░▒▓█ 4 · limit 4 min · ! 2 pairs with no slack
			     A  B  C
			▸ A  ·  2░ 4!
			  B  2░ ·  2░
			  C  4! 2░ ·

			 A → C · worst journey 4 min, no slack · longest wait 3 min · direct











			 The platform counts are assumptions.
			 enter journeys  v measure  P worst pairs  e edit     : actions  ? help  q quit"
		`);
		await app.press('v');
		await app.sees('[longest wait]', /A +· +3░ +3░/);
	});

	test("lists a pair's journeys leg by leg, and shows one on the grid", async () => {
		const scenario = withExtensions({...shuttle, travelDuration: 11}, {nbChange: 1});
		const app = await solved(scenario, halves(scenario));
		await app.press('3l', keys.enter, 'j');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 8.1 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [1] change  d [ ] delay  m [x] margin  a [ ] period  E more
			─ 1 Grid  2 Diagram [3 Service] 4 Trains  5 Stations  6 Variants  7-9 more ─ S1
			 A → C · the quickest journey in each of 2 windows
			  Window   Leaves  Arrives  Minutes  Trains and changes
			  0–7           4       12       8   S1 · B · S2
			▸ 8–15         12       20       8   S1 · B · S2
			─ Window 8–15, leg by leg ──────────────────────────────────────────────────────
			 S1  12 A → 14 B  2 min
			        change at B, 4 min
			 S2  18 B → 20 C  2 min











			 The platform counts are assumptions.
			 ↑↓ window  enter show on grid  esc back  e edit      : actions  ? help  q quit"
		`);
		await app.press(keys.enter);
		await app.sees('[1 Grid]', 'Journey of 8 minutes, 1 change', 'Slot 12 · A');
		await app.press('jjl', esc);
		await app.sees('A → C', 'Window 8–15, leg by leg');
	});
});

describe('trains and stations', () => {
	test("list a train's stops and its shares of time", async () => {
		const scenario = {...shuttle, timeSlots: 20, timeWindow: 10, travelDuration: 6};
		const app = await solved(scenario, rounds(scenario, '0 01 01 1 12 2 2 21 1 10', '1'));
		await app.press('4ll');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 7.8 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─ 1 Grid  2 Diagram  3 Service [4 Trains] 5 Stations  6 Variants  7-9 more ─ S1
			  Train  Run  Stand  Delay   │  S1 slow train, 8 stops
			▸ S1     80%    10%    10%   │  At 5: C
			  S2      0%   100%     0%   │  Station Arrives  Leaves
			                             │  A             –       0
			                             │  B             3       3
			                             │▸ C             5       6
			                             │  B             8       8
			                             │  A            10      10
			                             │  B            13      13
			                             │  C            15      16
			                             │  B            18      18
			                             │
			                             │
			                             │
			                             │
			                             │
			                             │
			                             │
			                             │
			 The platform counts are assumptions.
			 ↑↓ train  ←→ stop  enter departure board  e edit     : actions  ? help  q quit"
		`);
	});

	test('share the cursor and the train with the departure board and the grid', async () => {
		const app = await solved();
		await app.press('4jl', keys.enter);
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 4.1 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─ 1 Grid  2 Diagram  3 Service  4 Trains [5 Stations] 6 Variants  7-9 more ─ S2
			  Station  Use   │  B · small station · trains here
			  ■ A      14%   │  2 platforms, 24% used, at most 2 at once
			▸ ○ B      24%   │  ··█···█···█···█···█···█···█···█··
			  ■ C      14%   │    ▴ 2 at 2
			                 │  Arrives  Leaves  Train  Towards               Next stop
			                 │        2       2  S1     C                     C            ┃
			                 │▸       2       2  S2     A                     A            ┃
			                 │        6       6  S1     A                     A            ┃
			                 │        6       6  S2     C                     C            ┃
			                 │       10      10  S1     C                     C            ┃
			                 │       10      10  S2     A                     A            ┃
			                 │       14      14  S1     A                     A            ┃
			                 │       14      14  S2     C                     C            ┃
			                 │       18      18  S1     C                     C            ┃
			                 │       18      18  S2     A                     A            ┃
			                 │       22      22  S1     A                     A            ┃
			                 │       22      22  S2     C                     C            ┃
			                 │       26      26  S1     C                     C
			                 │       26      26  S2     A                     A
			 The platform counts are assumptions.
			 ↑↓ station  ←→ departure  enter train  e edit        : actions  ? help  q quit"
		`);
		await app.press('l1');
		await app.sees('─ S1', 'Slot 6 · B');
	});
});
