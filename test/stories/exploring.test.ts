import {readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {exploring, folderWith, keys, railsat} from './story.js';

test('pick Caltrain, solve it, scroll the grid to its four edges, and toggle each extension', async () => {
	const app = await railsat([]).sees('Pick a scenario');
	await app.press('caltr').sees('assumptions', /San Francisco +│ big/);
	await app.press(keys.enter).sees('Extensions', 'A window starts in every minute');
	await app.press(keys.enter).sees('✓ feasible', '▸■ San Francisco', '06:00 · San Francisco', 'assumptions');
	await app.press(keys.end).sees('10:59 · San Francisco', '▸■ San Francisco');
	await app.press('G').sees('10:59 · San Jose Diridon');
	await app.press(keys.home).sees('06:00 · San Jose Diridon');
	await app.press(keys.pageUp.repeat(5)).sees('06:00 · San Francisco');
	await app.press('m').sees(/\[ \] (end )?margin/, '✗ infeasible');
	await app.press('ms').sees('[ ] sliding', '✓ feasible');
	await app.press('c').sees('[1] change', '✓ feasible');
	await app.press('d').sees('[ ] delay', '✓ feasible');
	await app.press('?').sees('Legend', 'Each row is a station or a track');
	await app.press('q').sees('✓ feasible');
	expect(await app.quit()).toBe(0);
});

test('follow a train over the grid, zoomed out and folded', async () => {
	const app = await exploring('caltrain');
	await app.press('/').sees('type to filter');
	await app.press('palo', keys.enter).sees('· Palo Alto');
	await app.press(':07:15', keys.enter).sees('07:15 · Palo Alto');
	await app.press(']f').sees(/follow S\d/, /S\d leaves for/);
	await app.press(']]]]0z').sees('min a cell', 'folded');
	expect(app.text).not.toContain('↓ to');
	expect(app.lines[4]).not.toMatch(/[◂▸]/);
});

test('read the diagram along another branch', async () => {
	const app = await exploring('path', {columns: 120, rows: 30});
	await app.press('2').sees(/Route .*33rd Street/, /[\u2801-\u28ff]/);
	await app.press('b').sees('Draw along');
	await app.press('world', keys.enter).sees(/Route .*World Trade Center/, 'World Trade Center ■');
});

test('find a pair with no slack, list its journeys, and see one on the grid', async () => {
	const app = await exploring('slow-fast');
	await app.press('3]').sees('A → C · worst journey 3 min, no slack', '3!');
	await app.press(keys.enter).sees('the quickest journey in each of 2 windows', /F1 +\d+ A → +\d+ C +3 min/);
	await app.press(keys.enter).sees('[1 Grid]', 'Journey of 3 minutes, direct');
});

test("go from a train's stops to a departure board", async () => {
	const app = await exploring('slow-fast');
	await app.press('4').sees('F1 fast train', /Run +Stand +Delay/, /Station +Arrives +Leaves/);
	await app.press(keys.enter).sees('[5 Stations]', /platforms, \d+% used/, /▸ +\S+ +\S+ +F1/);
});

test('compare the variants, and open the one that works', async () => {
	// The row with no end margin needs a long proof. With little effort it is answered either way.
	const app = await railsat(['change-trains', '--workers=1', '--effort=500']).sees('Extensions');
	await app.press(keys.enter).sees(/[✓✗] (in)?feasible/);
	await app.press('6').sees('15 of 15 answered', /fixed +0 +off │ ✗ infeasible/, /fixed +1 +off │ ✓ feasible/);
	await app.press('gjj', keys.enter).sees('[1 Grid]', '[1] change', '✓ feasible', 'Slot 0');
});

test('learn why there is no timetable, see the near miss, apply a repair and undo it', async () => {
	const app = await exploring('no-express');
	await app.sees('minimal conflict', 'A to C takes at least 6 minutes', '✓ proved least');
	await app.press('n').sees('NEAR MISS', '✗ A → C');
	await app.press(keys.escape).sees('No timetable exists.');
	await app.press(keys.enter).sees('✓ feasible', 'Applied:', 'Slot 0');
	await app.insist('u', ({text}) => text.includes('Undone:'));
	await app.sees('✗ infeasible');
});

test('find the smallest fleet', async () => {
	const app = await exploring('slow-fast');
	await app.press('o', keys.enter).sees(/Optimal: \d/);
	await app.press(keys.enter).sees('✓ feasible', 'Slot 0');
});

const line = `# A branch line.
stations: [{name: Halt, capacity: 2}, {name: Town, capacity: 2}]
segments:
  - {from: Halt, to: Town, minutes: 3} # uphill
trains: {slow: 1}
timeSlots: 45
timeWait: 1
timeWindow: 8
travelDuration: 4
`;

test('edit until it fails, mend it, save, and pick up a save from another editor', async () => {
	const cwd = folderWith({'line.yaml': line});
	const file = path.join(cwd, 'line.yaml');
	const app = await exploring('line.yaml', {cwd});
	await app.press('je+').sees('✗ infeasible', 'unsaved');
	await app.press('kkkk5', keys.enter).sees(/travelDuration +◂ 5 ▸/);
	await app.press('k10', keys.enter).sees(/timeWindow +◂ 10 ▸/, '✓ feasible');
	await app.insist('q', ({text}) => text.includes('Save the changes to line?'));
	await app.press(keys.escape).until(({text}) => !text.includes('Save the changes'));
	await app.insist('w', ({text}) => text.includes('Saved line.yaml'));
	const saved = line
		.replace('minutes: 3', 'minutes: 4')
		.replace('Window: 8', 'Window: 10')
		.replace('Duration: 4', 'Duration: 5');
	expect(readFileSync(file, 'utf8')).toBe(saved);

	writeFileSync(file, saved.replace('to: Town', 'to: Twon'));
	await app.sees('last good scenario', 'line.yaml:4', '✓ feasible');
	writeFileSync(file, saved.replaceAll('Town', 'City'));
	await app.sees('was reloaded', '■ City', '✓ feasible');
	expect(await app.quit()).toBe(0);
});

test('paste a shell command by mistake, marked or not, and lose nothing', async () => {
	const cwd = folderWith({'line.yaml': line});
	const app = await exploring('line.yaml', {cwd});
	await app.paste('cd works\r').sees('Paste ignored', '[0] changes', '[ ] delay');
	await app.press('/').sees('type to filter');
	await app.paste('town\r').sees('> town');
	await app.press(keys.enter).sees('Slot 0 · Town');
	await app.press('cd works\r').sees('like a paste, and were ignored', '[0] changes', '[ ] delay');
	expect(await app.quit()).toBe(0);
	expect(readFileSync(path.join(cwd, 'line.yaml'), 'utf8')).toBe(line);
});

test('save, quit, and find the same timetable on reopening', async () => {
	const options = {cwd: folderWith({'line.yaml': line})};
	const first = await exploring('line.yaml', options);
	await first.insist('w', ({text}) => text.includes('kept its timetable'));
	const grid = first.lines.slice(1, 12);
	expect(await first.quit()).toBe(0);
	const second = await railsat(['line.yaml'], options).sees('✓ feasible · as saved', 'q quit');
	expect(second.lines.slice(1, 12)).toEqual(grid);
});
