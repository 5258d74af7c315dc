import {expect, test} from 'vitest';
import {keyGroups} from '../../source/ui/keys/key-map.js';
import {commandsOf} from '../../source/ui/keys/palette.js';
import {views} from '../../source/ui/state/state.js';
import {keys, solved} from './harness.js';
import {shuttle} from './shuttle.js';

const run = (app, typed) => app.press(':', typed, keys.enter);

test('every key that does more than choose from a list has a name in the palette', async () => {
	const app = await solved();
	await app.press(':');
	const labels = app.session.state.dialog.items.map(({label}) => label);
	const bindings = keyGroups.filter(({modal, form}) => !modal && !form).flatMap(group => group.bindings);
	for (const {name} of bindings.flatMap(commandsOf)) expect(labels).toContain(name);
	expect(bindings.filter(binding => commandsOf(binding).length === 0).map(({does}) => does)).toEqual([
		'Choose a repair',
		'Scroll a long explanation',
		'Open the view of that number',
	]);
});

test('it runs an action by its name, one way or the other', async () => {
	const app = await solved();
	await run(app, 'more changes');
	expect(app.session.scenario.extensions.nbChange).toBe(1);
	await run(app, 'fewer changes');
	expect(app.session.scenario).toEqual(shuttle);
	await run(app, 'formula');
	await app.sees('[9 Formula]');
});

test("another view's action opens that view, and one that does not apply says so", async () => {
	const app = await solved();
	await run(app, 'play');
	await app.sees('[8 Map]', 'playing');
	await run(app, 'open the near miss');
	await app.sees('"Open the near miss" cannot be done now');
});

test("it finds the editor's values, the network's edits and the solvers", async () => {
	const app = await solved();
	await run(app, 'travelduration');
	await app.press('l', keys.escape);
	expect(app.session.scenario.travelDuration).toBe(shuttle.travelDuration + 1);
	await run(app, 'rename a');
	await app.sees('Rename A');
	await app.press(keys.escape);
	await run(app, 'method literal');
	expect(app.session.solver.settings.method).toBe('literal');
});

test('an unmarked paste cannot quit or save through it', async () => {
	for (const pasted of [':quit\r', ':save\r']) {
		const app = await solved();
		await app.receive([pasted]);
		await app.sees('like a paste');
		expect(app.host.exit).not.toHaveBeenCalled();
	}
});

test('each view has its legend one key away', async () => {
	const app = await solved();
	for (const [k, view] of views.entries()) {
		await app.press(String(k + 1), '?');
		expect(app.frame().split('\n').slice(0, 2).join('\n')).toMatch(new RegExp(`Legend.*\\n ${view}\\b`));
		await app.press(keys.escape);
	}
});

test('in ASCII, every sign of a legend has a stand-in', async () => {
	const app = await solved(shuttle, undefined, {size: {columns: 120, rows: 40}, theme: {colours: 'none', ascii: true}});
	for (const k of views.keys()) {
		await app.press(String(k + 1), '?');
		expect(app.frame().split('\n\n')[0]).not.toContain('?');
		await app.press(keys.escape);
	}
});

test('at 80 columns the names beside the editor are those without it', async () => {
	const name = 'San Francisco Ai';
	const stations = shuttle.stations.map(station => (station.name === 'A' ? {...station, name} : station));
	const segments = shuttle.segments.map(segment => (segment.from === 'A' ? {...segment, from: name} : segment));
	const app = await solved({...shuttle, stations, segments});
	for (const view of '12345') {
		await app.press(view, 'e');
		const beside = app.frame().replace(/^(.{50}).*$/gm, '$1');
		expect(beside.split('\n').slice(3, -4).join('\n'), view).toContain(name);
		await app.press(keys.escape);
	}
});
