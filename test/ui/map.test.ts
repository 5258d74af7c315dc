import {expect, test} from 'vitest';
import type {Scenario} from '../../source/model/scenario.js';
import {toAscii} from '../../source/ui/text/ascii.js';
import {legends} from '../../source/ui/views/legends.js';
import {type Harness, keys, solved, solving} from './harness.js';
import {branchLine, passingAtB, renamed, rounds, shuttle} from './shuttle.js';

const headerRows = 3;

const rowWith = (app: Harness, pattern: RegExp): string =>
	app
		.frame()
		.split('\n')
		.slice(headerRows)
		.find(row => pattern.test(row)) ?? '';

/** Lets time pass without a key. Every `receive` takes a second. */
const aSecond = (app: Harness): Promise<void> => app.receive([]);

/** A second from when the key counts, which is once no paste has followed it. */
const pressAndWait = (app: Harness, key: string): Promise<void> => app.receive([key], 30);

const longLine = (count: number): Scenario => ({
	...shuttle,
	stations: Array.from({length: count}, (_, k) => ({name: `Stop ${k}`, size: 'big', capacity: 2})),
	segments: Array.from({length: count - 1}, (_, k) => ({from: `Stop ${k}`, to: `Stop ${k + 1}`, minutes: 1})),
});

test('without a timetable it shows the network alone, and / finds a station', async () => {
	const segments = [{...shuttle.segments[0], singleTrack: true}, shuttle.segments[1]];
	const [app] = await solving({...shuttle, segments});
	await app.press('8');
	expect(rowWith(app, /■/)).toMatch(/^ +■2─+○2═+■$/);
	expect(rowWith(app, /A/)).toMatch(/^ +A +B +C$/);
	await app.press(' ', '/', 'C', keys.enter);
	await app.sees('C, 2 platforms', 'The trains will appear');
	expect(app.session.state.map.playing).toBe(false);
});

test('one-way segments have arrows, and a station with no segment is drawn too', async () => {
	const [app] = await solving({...shuttle, segments: [{from: 'B', to: 'A', minutes: 1, oneWay: true}]});
	await app.press('8');
	expect(rowWith(app, /■/)).toMatch(/^ +■─+←─+○ +■$/);
});

test('the places that a conflict blames are marked', async () => {
	const [app, job] = await solving(branchLine);
	const outcome = {status: 'infeasible', method: 'bounds', reason: 'No.', seconds: 0} as const;
	const conflict = {minimal: true, demands: [], rules: [], places: [2, 3], text: ['No.']};
	job.send({type: 'result', result: {outcome, conflict, repairs: []}});
	await app.press('8');
	await app.sees('✗ marks what is to blame', /■2─+✗─+◇2─+■2/, /A +B +✗ C/);
});

test('trains are drawn along a segment in proportion to their progress', async () => {
	const slow = {...shuttle, segments: shuttle.segments.map(segment => ({...segment, minutes: 3})), everyPair: false};
	const app = await solved(slow, rounds(slow, '0 01 01 01 1 10 10 10', '2 21 21 21 1 12 12 12'));
	await app.press('8');
	const seen = [];
	for (let slot = 0; slot < 5; slot++) {
		seen.push(rowWith(app, /●/).trim());
		await app.press(keys.right);
	}
	expect(seen).toEqual([
		'●═══════════════○═══════════════◆',
		'■═══●═══════════○═══════════◂═══■',
		'■═══════●═══════○═══════◂═══════■',
		'■═══════════●═══○═══◂═══════════■',
		'■═══════════════●═══════════════■',
	]);
	await app.sees('Slot 5', 'S1 reaches A at 8', / S1 +B +C\n +■═{11}●═{3}○/);
});

test('space plays at the chosen speed, and an arrow or another view stops it', async () => {
	const app = await solved();
	const slot = (): number => app.session.state.cursor.slot;
	await app.press('8');
	await pressAndWait(app, ' ');
	await app.sees('Slot 2 · playing 2 min/s');
	await pressAndWait(app, 'v');
	await app.sees('Slot 7 · playing 5 min/s');
	await app.receive([keys.left]);
	await app.sees('Slot 6 · paused');
	await pressAndWait(app, ' ');
	await app.receive(['1']);
	await aSecond(app);
	expect([slot(), app.session.state.map.playing]).toEqual([11, false]);
});

test('pausing and playing again does not make time run twice as fast', async () => {
	const app = await solved();
	await app.press('8');
	await pressAndWait(app, '   ');
	expect(app.session.state.cursor.slot).toBe(2);
});

test('playing stops at the end and starts again from the beginning, unless the timetable repeats', async () => {
	const once = await solved();
	await once.press('8', keys.end, keys.left, ' ');
	await once.sees('Slot 32 · paused');
	await pressAndWait(once, ' ');
	await once.sees('Slot 2 · playing');

	const repeating = await solved(branchLine, passingAtB());
	await repeating.press('8', keys.end);
	await pressAndWait(repeating, ' ');
	await repeating.sees('Slot 1 · playing');
});

test('a followed train takes the cursor along', async () => {
	const app = await solved();
	await app.press('8', 'f');
	await pressAndWait(app, ' ');
	await app.sees('S1 stands at B', 'B, 2 platforms · S1 S2 here');
});

test('a network that does not fit keeps the cursor in sight, pans, and fits with 0', async () => {
	const [app] = await solving(longLine(400));
	await app.press('8');
	await app.sees('more ↓', /Stop 0 /);
	await app.press('J');
	expect(app.frame()).not.toMatch(/Stop 0\b/);
	await app.press('G');
	await app.sees('more ↑', /Stop 399\b[^,]/);
	await app.press('0');
	expect(app.frame()).not.toMatch(/more [←↓↑→]/);
	await app.sees(/Stop 0\b/, /Stop 399\b[^,]/);
});

test('z goes between the coordinates and the schematic', async () => {
	const stations = shuttle.stations.map((station, k) => ({...station, lat: 50 + k, lon: 4}));
	const [app] = await solving({...shuttle, stations});
	await app.press('8');
	await app.sees('north is up', /■ C\n( +║\n)+ +○ B\n( +║\n)+ +■ A/);
	await app.press('z');
	await app.sees(/■═+○═+■/);
});

test('wide names cover no station, and a click leads to the station or the train', async () => {
	const app = await solved(renamed(['東京', 'Gare de Lyon', '新大阪']));
	await app.press('8', keys.right);
	await app.sees('東京', 'Gare de Lyon', '新大阪');
	const rails = rowWith(app, /●/);
	const cursors = [];
	for (const sign of ['◂', '○', '●']) {
		const row = rowWith(app, /○/);
		await app.click(row, rails.indexOf(sign));
		cursors.push(app.session.state.cursor);
	}
	expect(cursors).toMatchObject([{place: 6, train: 1}, {place: 1}, {place: 3, train: 0}]);
});

test('in ASCII, every sign of the map and of its legend has a stand-in', async () => {
	const hub = longLine(40);
	const segments = hub.segments.map((segment, k) => ({
		...segment,
		from: `Stop ${k % 10 ? k : 0}`,
		singleTrack: k % 3 === 0,
	}));
	const [app] = await solving({...hub, segments}, {theme: {colours: 'none', ascii: true}});
	await app.press('8');
	const body = app.frame().split('\n').slice(headerRows, -1).join('\n');
	expect(body).toMatch(/\+[-=]/);
	expect(body + toAscii(legends.map.signs.flat().join())).not.toMatch(/[^\n -~]|\?/);
});
