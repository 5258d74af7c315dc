import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {isValid} from '../../source/check/checker.js';
import {scenarioText} from '../../source/files/save.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {networkOf, placeName} from '../../source/model/network.js';
import {networkItems} from '../../source/ui/actions/network.js';
import {esc, type Harness, keys, solved, solving, start} from './harness.js';
import {crossing, shuttle} from './shuttle.js';

const cursorAt = ({session}: Harness): string => placeName(networkOf(session.scenario), session.state.cursor.place);

const layoutOf = ({session}: Harness): string => session.scenario.segments.map(({from, to}) => from + to).join(' ');

const held = (): Harness =>
	start({files: {'t.json': timetableJson({scenario: shuttle, timetable: crossing()})}, open: 't.json'});

test('with no timetable, the menu makes a longer line, a branch and a ring, each in one step', async () => {
	const [app] = await solving();
	await app.press('N\rW\r\r');
	expect([layoutOf(app), cursorAt(app)]).toEqual(['WA AB BC', 'W']);
	await app.press('Nring\rC\r9\r', 'Ngo to\rB\r', 'branch\rX\r2\r');
	expect([layoutOf(app), cursorAt(app)]).toEqual(['WA AB BC WC BX', 'X']);
	await app.sees('A branch often needs');
	await app.press('Nfit\r');
	expect(app.session.scenario.extensions.nbChange).toBeGreaterThan(0);
	await app.press('uu');
	expect(cursorAt(app)).toBe('B');
	await app.press('uu');
	expect(app.session.scenario).toEqual(shuttle);
});

test('a refused name stays typed, and so does one that Escape goes back to', async () => {
	const [app] = await solving();
	await app.press('N\rb\r');
	await app.sees('> b', 'There is a station "B" already.');
	await app.press('ay\r0\r');
	await app.sees('Minutes from A to bay', 'Type a whole number of minutes from 1');
	await app.press(esc);
	await app.sees('Name of the new station', '> bay');
});

test('a rename keeps the timetable and the cursor, also through undo and redo', async () => {
	const app = await solved();
	const timetable = app.session.shown?.timetable;
	await app.press('/C\r', 'Nren\rCove\r');
	const seen = [cursorAt(app)];
	for (const key of 'uU') seen.push(await app.press(key).then(() => cursorAt(app)));
	expect(seen).toEqual(['Cove', 'C', 'Cove']);
	expect(app.session.shown?.timetable).toBe(timetable);
});

test('comments stay with renamed stations over several saves and an undo', async () => {
	const text = scenarioText(shuttle).replace(/name: (\w),.*/g, '$& # was $1');
	const app = start({files: {'s.yaml': text}, open: 's.yaml'});
	const saved = async (): Promise<string[]> => {
		await app.press('w');
		await app.sees('Saved s.yaml');
		const lines = readFileSync(app.file('s.yaml'), 'utf8').matchAll(/name: (\w+),.*# was (\w)/g);
		return Array.from(lines, ([, name, was]) => `${was}:${name}`);
	};
	await app.press('\r', 'Nren\rAsh\r', 'N\rA\r\r');
	expect(await saved()).toEqual(['A:Ash', 'B:B', 'C:C']);
	await app.press('uu', 'Ndelete st\r', 'Nren\rA\r');
	expect(await saved()).toEqual(['B:A', 'C:C']);
});

test('an opened timetable outlives a rename, and is put aside when a station comes or goes', async () => {
	const app = held();
	await app.press('Nren\rAsh\r');
	await app.sees('✓ feasible', 'Ash');
	expect(app.session.state.document?.opened?.held).toBe(true);
	await app.press('Nloop\r\r\r\r');
	await app.sees('Inserted Loop between Ash and B', 'put aside');
	expect(app.session.shown).toBeUndefined();
	expect((await app.job()).request.scenario.stations).toHaveLength(4);
	await app.press('uu');
	expect(app.session.shown?.timetable).toEqual(crossing());
});

test("the scenario's name and start time are edits like any other", async () => {
	const app = await solved();
	await app.press('Nname the\rValley\r');
	await app.sees('Valley • unsaved');
	await app.press('Nstart\r7:30\r');
	await app.sees('07:30 · A');
	await app.press('Nunset\r');
	expect(app.session.scenario).toEqual({...shuttle, name: 'Valley'});
	await app.press('uuu');
	expect(app.frame()).not.toContain('unsaved');
});

test("the editor's last heading has the menu's items", async () => {
	const app = await solved();
	await app.press('e', 'J'.repeat(12), 'jjjj');
	await app.sees('▸ Delete station A');
	await app.press(keys.enter);
	await app.sees('Deleted A. With it went 1 segment.');
	expect(networkItems(app.session).map(({label}) => label)).toContain('Rename B…');
});

test('whatever is edited or undone, in any view, a timetable on screen is judged by the network as it is', async () => {
	const choosing = fc.nat(12).map(item => `N${keys.down.repeat(item)}\r`);
	const step = fc.tuple(
		choosing,
		fc.constantFrom('\r\r\r', 'P\r\r', '\rQ\r\r', '\r'),
		fc.constantFrom(...'uuU23457=jG'),
	);
	const property = fc.asyncProperty(fc.array(step, {minLength: 6, maxLength: 6}), async steps => {
		const app = held();
		for (const [choice, answers, key] of steps) {
			await app.press(choice, answers, esc, esc, key, esc);
			const {shown, scenario} = app.session;
			expect(app.frame().split('\n'), app.frame()).toHaveLength(24);
			expect(app.frame()).not.toMatch(/undefined|NaN/);
			if (shown) expect(isValid(scenario, shown.timetable)).toBe(!shown.missed);
		}
		app.stop();
	});
	await fc.assert(property, {seed: 1, numRuns: 4 * Number(process.env.RAILSAT_RUNS ?? 1), endOnFailure: true});
});
