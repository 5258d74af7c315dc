import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {readScenario} from '../../source/files/read-content.js';
import {esc, type Harness, keys, marked, solved, start} from './harness.js';
import {shuttle} from './shuttle.js';

const [backspace, ctrlC, ctrlN, ctrlU] = ['\u007f', '\u0003', '\u000e', '\u0015'];

async function drafting(): Promise<Harness> {
	const app = start();
	await app.sees('▸ + New network');
	await app.press(keys.enter);
	return app;
}

const layoutOf = ({session}: Harness): string =>
	session.scenario.segments.map(({from, to, minutes}) => `${from}–${to} ${minutes}`).join(', ');

test('a line is typed, solved at once, and saved under its own name', async () => {
	const app = await drafting();
	await app.press('quay\rOld Mill, Peak\r\r', '12\r\r');
	await app.sees('Single track', /\d trains?, and a departure each way every \d+ minutes/);
	await app.press('s');
	await app.sees('quay to Peak • unsaved', 'N changes the network');
	expect(layoutOf(app)).toBe('quay–Old Mill 12, Old Mill–Peak 5');
	expect((await app.job()).request.scenario.segments.map(({singleTrack}) => singleTrack)).toEqual([true, true]);
	await app.press('w', keys.enter);
	await app.sees('Saved quay-to-peak.yaml');
	const text = readFileSync(app.file('quay-to-peak.yaml'), 'utf8');
	expect(text).toMatch(/^name: quay to Peak\n\nstations:\n {2}- \{name: quay/);
	expect(readScenario(text, 's.yaml').scenario).toEqual(app.session.scenario);
});

test('a filter opens the file that it finds, even where it matches "New network" too', async () => {
	const app = start({files: {'zz-new-york.json': shuttle}});
	await app.press('new', keys.enter);
	await app.sees('Shuttle', 'Extensions');
});

test('wrong names and minutes are pointed out, and can be mended in place', async () => {
	const app = await drafting();
	await app.press('A\r\r');
	await app.sees('at least two stations');
	await app.press(',');
	await app.sees('The name is empty.');
	await app.receive([marked(`B\na\n${'x'.repeat(201)}`)]);
	await app.press(keys.enter);
	await app.sees(/▸ 3 +a +✗ There is a station "A" already/, 'The name has 201 characters');
	await app.press(backspace, 'C', keys.down, ctrlU, backspace, keys.end, keys.enter, '0', keys.tab);
	await app.sees('Type minutes from 0.25 to 600');
	await app.press('2.5', keys.tab, 'd');
	expect(layoutOf(app)).toBe('A–B 2.5, B–C 5');
});

test('going back, even to the list, loses nothing, and quitting asks', async () => {
	const app = await drafting();
	await app.press('A,B,C,\r', '7\r8\r', esc, esc, esc);
	await app.sees('type to filter');
	await app.press(ctrlC);
	await app.sees('would be lost');
	await app.press('n', keys.enter, 'D\r\r', keys.tab, keys.enter);
	expect(layoutOf(app)).toBe('A–B 7, B–C 8, C–D 5');
	expect(app.host.exit).not.toHaveBeenCalled();
});

const columns = Array.from({length: 30}, (_, k) => `Stop ${k}\t${k + 1}\r`).join('');

test.each([
	['marked', marked(columns)],
	['unmarked', columns],
])('two columns are taken from a paste that is %s', async (_, paste) => {
	const app = await drafting();
	await app.receive([paste]);
	await app.press(keys.enter, keys.tab, 'd');
	expect(app.session.scenario.segments.map(({minutes}) => minutes)).toEqual(Array.from({length: 29}, (_, k) => k + 1));
});

test('a column of minutes fills the segments from the chosen one on, if it fits', async () => {
	const app = await drafting();
	await app.press('A,B,C,D,\r', keys.down);
	await app.receive([marked('1\n2\n3\n')]);
	await app.sees('it has 3 numbers for 2 segments');
	await app.receive([marked('1\n2\n')]);
	await app.press(keys.tab, 'd');
	expect(layoutOf(app)).toBe('A–B 5, B–C 1, C–D 2');
});

test('unsaved edits are asked about before the new line takes their place', async () => {
	const app = await solved();
	await app.press('e+', ctrlN, 'X,Y,\r\rd');
	await app.sees('Save the changes to Shuttle?');
	await app.press(esc);
	await app.sees('step 3 of 3');
	await app.press(esc, esc, esc);
	await app.sees('▸ shuttle.json');
	await app.press(keys.home, keys.enter, keys.enter, keys.tab, 'dn');
	expect(layoutOf(app)).toBe('X–Y 5');
});
