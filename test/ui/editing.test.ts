import {existsSync, mkdirSync, readFileSync} from 'node:fs';
import {describe, expect, test, vi} from 'vitest';
import {bundledScenarios} from '../../source/files/catalogue.js';
import {esc, type Harness, keys, patiently, solved, start} from './harness.js';
import {shuttle} from './shuttle.js';

const yaml = `# Two stations.
stations: [{name: A}, {name: B}]
segments: [{from: A, to: B, minutes: 2}]
trains: {slow: 1} # enough for now
timeSlots: 30
timeWait: 1
timeWindow: 10
travelDuration: 5
`;

async function opened(): Promise<Harness> {
	const app = start({files: {'line.yaml': yaml, 'other.yaml': 'mine'}, open: 'line.yaml'});
	await app.press(keys.enter);
	return app;
}

const read = (app: Harness, name: string): string => readFileSync(app.file(name), 'utf8');

describe('the editor', () => {
	test('changes the fleet, the times, a station and a segment, and solves again', async () => {
		const app = await solved();
		await app.press('e+j+j120j+j+j+j', keys.right, 'j j-jj3', keys.enter);
		const {request} = await app.job();
		expect(request.scenario).toEqual({
			...shuttle,
			...{trains: {slow: 3, fast: 1}, timeSlots: 120, timeWait: 2, timeWindow: 9, travelDuration: 5},
			stations: shuttle.stations.with(1, {name: 'B', size: 'big', capacity: 1}),
			segments: shuttle.segments.with(1, {from: 'B', to: 'C', minutes: 3}),
		});
	});

	test('opens at the segment under the cursor, beside the view', async () => {
		const app = await solved();
		await app.press('jje');
		expect(app.frame()).toMatchInlineSnapshot(`
			" railsat  Shuttle             journey time 4.1 min  ✓ feasible · lines · 0.25 s
			 s [ ] sliding  c [0] changes  d [ ] delay  m [x] margin  a [ ] period  E more
			─[1 Grid] 2 Diagram  3 Service  4 Trains  5 Stations  6 Variants  7-9 more ─ S1
			             0  1  2  3  4  5  6  7  8  9  10 11  │  slow trains           2   ┃
			            ┬▼━━━━━━━━━━━━━━━━━━━━━━┬───────────▸ │  fast trains           0   ┃
			 ■ A     2  │S1 ·  ·  ·  S2 ·  ·  · │S1 ·  ·  ·   │ Times                      ┃
			   A → B 1′ │   S1          S2      │   S1        │  timeSlots            33   ┃
			▸  B → A 1′ │         S2          S1│         S2  │  timeWait              1
			 ○ B     2  │·  ·  2× ·  ·  ·  2× · │·  ·  2× ·   │  timeWindow            8
			   B → C 1′ │         S1          S2│         S1  │  travelDuration        4
			   C → B 1′ │   S2          S1      │   S2        │ Station
			 ■ C     2  │S2 ·  ·  ·  S1 ·  ·  · │S2 ·  ·  ·   │  which                 B
			                                                  │  size              small
			 Slot 0 · B → A, 1 min · no train                 │  capacity              2
			                                                  │ Segment minutes
			                                                  │▸ to A                ◂ 1 ▸
			                                                  │  to C                  1
			                                                  │ Track to A
			                                                  │─────────────────────────────
			                                                  │ The minutes from A to B,
			                                                  │ and back.
			                                                  │
			 The platform counts are assumptions.
			 ↑↓ field  ←→ change  0-9 type  esc close  f follow  N network   ? help  q quit"
		`);
	});

	test('refuses a value with its cause', async () => {
		const app = await solved();
		await app.press('je-');
		await app.sees(/Not changed: .*at least 1/);
		expect(app.session.scenario).toEqual(shuttle);
	});

	test('undoes and redoes', async () => {
		const app = await solved();
		await app.press('e++', esc, 'uu');
		await app.sees('Undone: slow trains 2 → 3', '✓ feasible');
		expect(app.frame()).not.toContain('unsaved');
		await app.press('u');
		await app.sees('Nothing to undo.');
		await app.press('U');
		await app.sees('unsaved');
		expect(app.session.scenario.trains.slow).toBe(3);
	});
});

describe('saving', () => {
	test('keeps the comments, and keys typed meanwhile wait for it', async () => {
		const app = await opened();
		await app.press('e+wq');
		await vi.waitFor(() => expect(app.host.exit).toHaveBeenCalledWith(0), patiently);
		expect(read(app, 'line.yaml')).toBe(yaml.replace('slow: 1', 'slow: 2'));
	});

	test('asks before it replaces a file that changed on disk', async () => {
		const app = await opened();
		await app.press('e+');
		app.write('line.yaml', `${yaml}# theirs\n`);
		await app.press('w');
		await app.sees('line.yaml has changed on disk');
		await app.press('n', keys.enter);
		await app.sees('Saved line-2.yaml');
		expect(read(app, 'line.yaml')).toContain('# theirs');
		expect(read(app, 'line-2.yaml')).toContain('{slow: 2} # enough for now');
	});

	test('asks before it replaces another file', async () => {
		const app = await opened();
		await app.press('W', 'other.yaml', keys.enter);
		await app.sees('other.yaml exists already.');
		expect(read(app, 'other.yaml')).toBe('mine');
		await app.press('y');
		await app.sees('Saved other.yaml');
		expect(read(app, 'other.yaml')).toBe(yaml);
	});

	test('asks before it replaces a bundled scenario', async () => {
		const app = start();
		await app.press(keys.down, keys.enter, 'w');
		await app.sees(`${bundledScenarios()[0].name}.yaml is a bundled scenario`);
	});

	test('that fails says why, and does not quit', async () => {
		const app = await opened();
		mkdirSync(app.file('folder'));
		await app.press('e+W', 'folder', keys.enter, 'y');
		await app.sees('Not saved: folder: cannot write: this is a folder', 'unsaved');
	});
});

describe('quitting', () => {
	test('asks about edits, but not about toggles', async () => {
		const app = await opened();
		await app.press('e+q');
		await app.sees('Save the changes to line?', 'y save and quit', 'n quit without saving');
		await app.press(esc);
		expect(app.host.exit).not.toHaveBeenCalled();
		await app.press('usq');
		expect(app.host.exit).toHaveBeenCalledWith(0);
	});

	test('by Ctrl-C asks once', async () => {
		const app = await opened();
		await app.press('e+', keys.ctrlC);
		expect(app.host.exit).not.toHaveBeenCalled();
		await app.press(keys.ctrlC);
		expect(app.host.exit).toHaveBeenCalledWith(130);
		expect(read(app, 'line.yaml')).toBe(yaml);
		expect(existsSync(app.file('line-2.yaml'))).toBe(false);
	});
});

describe('a save from another editor', () => {
	test('reloads, and keeps the toggles', async () => {
		const app = await opened();
		await app.press('s');
		app.write('line.yaml', yaml.replace('timeSlots: 30', 'timeSlots: 45'));
		await app.sees('was reloaded', '45 minutes', '[x] sliding');
	});

	test('that is broken shows its error and keeps the last good scenario', async () => {
		const app = await opened();
		app.write('line.yaml', yaml.replace('minutes: 2', 'minutes: 0'));
		await app.sees('this is the last good scenario', 'line.yaml:3:');
		expect(app.session.scenario.segments[0].minutes).toBe(2);
		app.write('line.yaml', yaml.replace('minutes: 2', 'minutes: 3'));
		await app.sees('was reloaded');
		expect(app.frame()).not.toContain('last good');
	});

	test('waits while there are unsaved edits, and undo brings them back after it', async () => {
		const app = await opened();
		await app.press('e+', esc);
		app.write('line.yaml', yaml.replace('slow: 1', 'slow: 7'));
		await app.sees('The file changed on disk.', 'R reload');
		expect(app.session.scenario.trains.slow).toBe(2);
		await app.press('R');
		expect(app.session.scenario.trains.slow).toBe(7);
		await app.press('u');
		expect(app.session.scenario.trains.slow).toBe(2);
	});

	test('that takes away the station under the cursor moves the cursor to its neighbour', async () => {
		const app = await solved();
		await app.press('G', keys.end);
		app.write('shuttle.json', {
			...shuttle,
			timeSlots: 20,
			stations: shuttle.stations.slice(0, 2),
			segments: shuttle.segments.slice(0, 1),
		});
		await app.sees('was reloaded');
		expect(app.session.state.cursor).toMatchObject({place: 1, slot: 19});
	});
});
