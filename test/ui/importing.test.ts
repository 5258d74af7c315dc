import {mkdirSync} from 'node:fs';
import {expect, test} from 'vitest';
import {feedFiles} from '../formats/feeds.js';
import {esc, type Harness, keys, start} from './harness.js';

const everyTwenty = Array.from({length: 9}, (_, k) => 20 * k).flatMap(at => [
	`A ${at} B ${at + 3} C ${at + 7}`,
	`C ${at + 10} B ${at + 14} A ${at + 17}`,
]);

const weekdays = [
	'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date',
	'daily,1,1,1,1,1,0,0,20260105,20260130',
].join('\n');

/** At the first question about a feed with a shuttle from 08:00 to 11:00, and a branch of its own route. */
async function importing(): Promise<Harness> {
	const app = start();
	const files = feedFiles({
		stations: {A: 0, B: 3, C: 7, X: 40, Y: 44},
		trips: [...everyTwenty, 'spur: X 0 Y 5', 'spur: Y 10 X 15'],
	});
	mkdirSync(app.file('feed'));
	for (const [name, text] of Object.entries({...files, 'calendar.txt': weekdays})) app.write(`feed/${name}`, text);
	await app.press('\u000f', 'feed', keys.enter);
	await app.sees('▸ The network, as run');
	return app;
}

test('a published timetable is asked for by part, date and hours, and opens to be audited', async () => {
	const app = await importing();
	await app.press(keys.down, keys.enter);
	await app.sees('2 unconnected parts');
	await app.press(keys.enter);
	await app.sees('Date of the published timetable');
	await app.press('soon', keys.enter);
	await app.sees('Type a date such as 2026-01');
	await app.press('\u0015', '2026-01-10', keys.enter, '8:20-10:20', keys.enter);
	await app.sees('no train runs on Saturday 2026-01-10', /> {2}2026-01-12/);
	await app.press(keys.enter);
	await app.sees('Hours on 2026-01-12', '8:20-10:20');
	await app.press(keys.enter);
	await app.sees('The service repeats every 20 minutes');
	await app.press(keys.enter);
	await app.sees('Imported feed: 2026-01-12', 'What was assumed');
	await app.press(esc);
	await app.sees('✓ feasible', 'period 20');
	await app.press('e');
	while (!app.frame().includes('▸ timeWindow')) await app.press('j');
	await app.press('10', keys.enter, esc);
	await app.sees('6 of 6 pairs let down · as published', 'window 10');
	expect(app.jobs).toEqual([]);
});

test('routes are chosen from a list, before the network is imported', async () => {
	const app = await importing();
	await app.press('routes', keys.enter);
	await app.sees('Type all, or some of Line main and Line spur.');
	await app.press('spur', keys.enter);
	await app.sees(/Routes… +spur/);
	await app.press('single', keys.enter);
	await app.sees('[x] Single track');
	await app.press('as run', keys.enter);
	await app.sees('2 stations', 'Extensions');
	expect(app.session.scenario.stations.map(({name}) => name).sort()).toEqual(['X', 'Y']);
});

test('q answers during an import, and Escape abandons it', async () => {
	const app = await importing();
	await app.press(keys.enter);
	expect(app.frame()).toContain('Importing feed');
	await app.press(esc);
	expect(app.session.state).toMatchObject({screen: 'picker', dialog: undefined});
	await app.press('\u000f', 'feed', keys.enter, keys.enter);
	expect(app.frame()).toContain('Importing feed');
	await app.press('q');
	expect(app.host.exit).toHaveBeenCalledWith(0);
});
