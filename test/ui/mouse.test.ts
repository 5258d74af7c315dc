import {expect, test} from 'vitest';
import {decodeKeys} from '../../source/ui/terminal/key-decoder.js';
import {esc, keys, solved, start} from './harness.js';
import {shuttle} from './shuttle.js';

const wheel = {up: `${esc}[<64;9;9M`, down: `${esc}[<65;9;9M`, right: `${esc}[<69;9;9M`};

test('reports are read in both forms, and none of them turns into typing', () => {
	const sgr = `${esc}[<0;12;5M${esc}[<0;12;5m${esc}[<2;1;1M${esc}[<2;1;1m${esc}[<64;1;1M${esc}[<69;1;1M`;
	expect(decodeKeys(sgr).keys).toEqual(['click 11 4', 'wheelup', 'wheelright']);
	expect(decodeKeys(`${esc}[M qw${esc}[M#qw${esc}[Maqwj`).keys).toEqual(['click 80 86', 'wheeldown', 'j']);
	for (const cut of [`${esc}[M#q`, `${esc}[<0;1`]) expect(decodeKeys(cut)).toEqual({keys: [], rest: cut});
});

test('a click opens a view, flips a toggle, and presses a key of the footer', async () => {
	const app = await solved();
	await app.click('Stations');
	await app.sees('[5 Stations]');
	await app.click('7-9 more');
	await app.sees('[7 Lines]', '1-6 more');
	await app.click('sliding');
	expect(app.session.scenario.extensions.slidingWindows).toBe(true);
	await app.click('undo');
	expect(app.session.scenario).toEqual(shuttle);
});

test('a click on the grid moves the cursor there and selects the train, also beside the editor', async () => {
	const app = await solved();
	const row = () => app.frame().match(/^.*C → B.*$/m)[0];
	await app.click(row(), row().indexOf('S2'));
	await app.sees('Slot 1 · C → B', '─ S2');
	await app.press('e');
	await app.click('○ B');
	await app.sees('Slot 1 · B');
	expect(app.session.scenario).toEqual(shuttle);
});

test('a click chooses in each of the other views', async () => {
	const app = await solved();
	const {session} = app;
	await app.press('2');
	await app.click(' C ■', 12);
	expect(session.state.cursor.place).toBe(2);
	expect(session.state.cursor.slot).toBeGreaterThan(0);
	await app.press('3');
	const origin = app.frame().match(/^ {2}B .*$/m)[0];
	await app.click(origin, origin.search(/\d/));
	await app.sees('B → A');
	await app.press('4');
	await app.click('S2  ');
	await app.sees('S2 slow train');
	await app.press('5');
	await app.click('■ A');
	await app.sees('A · big station');
	await app.press('8');
	await app.click('○');
	expect(session.state.cursor.place).toBe(1);
	await app.press('9');
	await app.click('turning');
	expect(session.state.formula.row).toBe('turning');
});

test('in the editor a click chooses a field, and its arrows step it', async () => {
	const app = await solved();
	await app.press('e');
	await app.click('timeWindow');
	expect(app.session.scenario).toEqual(shuttle);
	await app.click('◂ 8', 4);
	expect(app.session.scenario.timeWindow).toBe(9);
	await app.click('◂ 9');
	expect(app.session.scenario.timeWindow).toBe(8);
});

test('behind a menu nothing answers, and an item of the menu runs', async () => {
	const app = await solved();
	await app.press('E');
	await app.click('4 Trains');
	expect(app.session.state).toMatchObject({view: 'Grid', dialog: {title: 'Extensions'}});
	await app.click('Detour limit');
	expect(app.session.scenario.extensions.detourLimit).toBe(10);
});

test('in the picker a click chooses, and a second one opens', async () => {
	const app = start();
	await app.click('belgium');
	expect(app.session.state.screen).toBe('picker');
	await app.click('belgium');
	await app.sees('Belgium', 'Extensions');
});

test('the wheel scrolls, but never changes a value', async () => {
	const app = await solved();
	await app.receive([wheel.down, wheel.right]);
	await app.sees('Slot 3 · B');
	await app.receive([wheel.up]);
	await app.sees('Slot 3 · A');
	await app.press('e');
	await app.receive([wheel.right, wheel.down]);
	expect(app.session.state.form.field).toBe(1);
	expect(app.session.scenario).toEqual(shuttle);
});

test('once switched off, it does nothing', async () => {
	const app = await solved();
	await app.press('M', keys.escape);
	await app.click('Stations');
	expect(app.session.state).toMatchObject({view: 'Grid', mouse: false});
});
