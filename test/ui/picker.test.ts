import {expect, test} from 'vitest';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {esc, keys, start} from './harness.js';
import {crossing, shuttle} from './shuttle.js';

const files = {
	'zz-shuttle.json': shuttle,
	'zz-broken.yaml': 'stations: [A, B]\nsegments: 7\n',
	'zz-map.txt': '2:3 @North\n1:3 @South\n',
};

test('typing filters the list, and the preview shows fleet, times and stations', async () => {
	const app = start({files});
	await app.press('ZZ shut');
	expect(app.frame()).not.toContain('zz-broken');
	await app.sees(
		'Two trains cross at B.',
		/Slow │ Fast │ Slots │ Wait │ Window │ Travel/,
		/2 │ +0 │ +33 │ +1 │ +8 │ +4/,
		/B +│ small │ +2/,
	);
	await app.press('q');
	await app.sees('Nothing matches.');
	await app.press(keys.enter, esc);
	await app.sees('type to filter');
	expect(app.host.exit).not.toHaveBeenCalled();
	await app.press('q');
	expect(app.host.exit).toHaveBeenCalledWith(0);
});

test('q filters when a name starts with it', async () => {
	const app = start({files: {'quebec.json': shuttle}});
	await app.press('queb');
	await app.sees('> queb', 'Shuttle');
	expect(app.host.exit).not.toHaveBeenCalled();
});

test('a file that does not load says why, and the app stays up', async () => {
	const app = start({files});
	await app.press('zz-broken');
	await app.sees('This file does not load', 'zz-broken.yaml:2:');
	await app.press(keys.enter);
	await app.sees('Not opened: zz-broken.yaml', 'Pick a scenario');
});

test('a course map asks for its fleet and times, and refuses what is no number', async () => {
	const app = start({files, open: 'zz-map.txt'});
	await app.sees('slow trains (1 of 6)');
	await app.press('two', keys.enter);
	await app.sees('Type a whole number from 0 to 1000.');
	await app.press('\u0015', '2\r', '\r', '40\r', '3\r', '12\r', '9\r');
	await app.sees('Extensions');
	expect(app.session.scenario).toMatchObject({
		trains: {slow: 2, fast: 0},
		timeSlots: 40,
		timeWait: 3,
		timeWindow: 12,
		travelDuration: 9,
	});
});

test('each extension has a line that says what it means, and Enter solves what was set', async () => {
	const app = start({files, open: 'zz-shuttle.json'});
	expect(app.frame()).toMatchInlineSnapshot(`
		" railsat  Shuttle

		 Two trains cross at B. The platform counts are assumptions.

		 3 stations · 2 slow trains · 33 minutes
		 From every station to every other, a journey of at most 4 minutes in each
		 window of 8.

		─ Extensions ───────────────────────────────────────────────────────────────────
		▸ Sliding windows           ◂ off ▸
		    A window starts in every minute, not only where the last one ended.
		  Changes (NbChange)            0
		    How many times a passenger may change trains on one journey.
		  Delay limit                 off
		    A train may lose at most this share of a segment's minutes on it.
		  End margin                   on
		    Windows too near the end for a whole journey ask for nothing.
		  Period                      off
		    The timetable repeats after this many minutes, all day.
		  Detour limit                off
		    A journey may take at most this many minutes more than a stopping train.


		 enter solve  ↑↓ field  ←→ change  esc back  i about             ? help  q quit"
	`);
	await app.press(' ', keys.down, keys.right, keys.down, ' ');
	await app.sees(/Delay limit +◂ 100% ▸/);
	await app.press('35', keys.down, ' ', keys.enter);
	const {request} = await app.job();
	expect(request.scenario.extensions).toEqual({slidingWindows: true, nbChange: 1, delayLimit: 35, endMargin: false});
});

test('a saved timetable opens without solving', async () => {
	const app = start({files: {'t.json': timetableJson({scenario: shuttle, timetable: crossing()})}, open: 't.json'});
	await app.sees('feasible · from the file', 'S1');
	expect(app.session.solver.work).toBeUndefined();
});
