import {mkdirSync} from 'node:fs';
import {expect, test} from 'vitest';
import {liveryColour} from '../../source/ui/text/theme.js';
import {feedFiles} from '../formats/feeds.js';
import {esc, type Harness, keys, start} from './harness.js';

const [red, blue] = ['#FF0000', '#0099CC'];

/** Two routes along one line, each with a trip there and a trip back. */
async function published(): Promise<Harness> {
	const app = start({size: {columns: 120, rows: 36}});
	const trips = ['r: A 0 B 3 C 7', 'r: C 10 B 14 A 17', 'b: A 8 B 11', 'b: B 20 A 23'];
	const files = {
		...feedFiles({stations: {A: 0, B: 3, C: 7}, trips}),
		'routes.txt': `route_id,route_short_name,route_type,route_color\nr,Red,2,${red.slice(1)}\nb,Blue,2,${blue.slice(1)}`,
		'trips.txt': [
			'route_id,service_id,trip_id,trip_short_name,trip_headsign',
			...['r,daily,t0,101,Coast', 'r,daily,t1,102,City', 'b,daily,t2,,Bridge', 'b,daily,t3,,City'],
		].join('\n'),
		'calendar_dates.txt': 'service_id,date,exception_type\ndaily,20260105,1',
	};
	mkdirSync(app.file('feed'));
	for (const [name, text] of Object.entries(files)) app.write(`feed/${name}`, text);
	await app.press('\u000f', 'feed', keys.enter);
	await app.sees('The published timetable');
	await app.press(keys.down, keys.enter);
	await app.sees('Date of the published timetable');
	await app.press(keys.enter, '8:00-9:00', keys.enter);
	await app.sees('Imported feed');
	await app.press(esc);
	await app.sees('✓ feasible');
	return app;
}

const painted = (colour: string, text: string): RegExp =>
	new RegExp(`38;5;${liveryColour({name: '', index: 0, colour})}m(${esc}\\[\\d+m)*${text}`);

test('every view names the route, the trip and its headsign, and draws it in the colour of its line', async () => {
	const app = await published();
	await app.sees(/S\d \(Red 101 to Coast\) leaves for B/);
	await app.press('2');
	await app.sees('━ Red  ━ Blue');
	for (const colour of [red, blue]) expect(app.painted()).toMatch(painted(colour, '[⠁-⣿]'));
	await app.press('3', keys.enter);
	await app.sees(/08:00 A → 08:03 B +3 min +Red 101 to Coast/);
	await app.press('5');
	await app.sees('Red 101 to Coast', /08:08 +S\d +Blue t2 to Bridge/);
	await app.press(keys.enter);
	await app.sees(/B +08:14 +08:14 +Red 102 to City/);
	await app.press('7');
	await app.sees('━ Red (A – C)', '━ Blue (A – B)');
	expect(app.painted()).toMatch(painted(blue, '━'));
	await app.press('8');
	await app.sees('━ Red  ━ Blue', '(Red 101 to Coast) stands at A');
	expect(app.painted()).toMatch(painted(red, '●'));
});

test('the names and colours come back from an autosave, and from a save', async () => {
	const first = await published();
	first.kill();
	const second = start({after: first});
	await second.press('unsaved', keys.enter);
	await second.sees('Red 101 to Coast');
	await second.press('W', 'line.yaml', keys.enter);
	await second.sees('Saved line.yaml');
	second.end();
	const third = start({after: first, open: 'line.yaml'});
	await third.sees('Red 101 to Coast');
	expect(third.painted()).toMatch(painted(red, 'Red 101'));
});
