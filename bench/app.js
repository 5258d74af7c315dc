// node bench/app.js [PRESSES]: the built app on BART over 18 hours, in a real 200×50 pseudo-terminal.
// It then opens the views on networks of 1,000 stations. Times run from the spawn, or the key, until a terminal emulator has taken in the whole frame.
import {spawnSync} from 'node:child_process';
import {existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {setTimeout as pause} from 'node:timers/promises';
import {cli, Emulator, keys} from '../scripts/emulator.js';
import {largeTimetable, shapes} from './large.js';

// So that the idle figures are of an idle app.
process.env.RAILSAT_IMPROVE = 'off';

const presses = Number(process.argv[2] ?? 5000);
const cwd = mkdtempSync(path.join(tmpdir(), 'railsat-bench-'));
const screen = {columns: 200, rows: 50, cwd};
const bart = ['bart', '--time-slots', String(18 * 60)];

const probe = `import {renameSync, writeFileSync} from 'node:fs';
process.on('SIGUSR2', () => {
	gc();
	writeFileSync('next', JSON.stringify(process.memoryUsage()));
	renameSync('next', 'memory');
});`;

/** Each of these changes the screen, and a round leaves the cursor a little later than it found it. */
const round = [...'1lljjlkk-+zz', keys.pageDown, keys.pageUp, ...'2lljk3jlhk4jk5jk'];

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
const milliseconds = value => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
const report = (label, text) => console.log(`${label.padEnd(34)}${text}`);
const spread = values =>
	`median ${milliseconds(quantile(values, 0.5))}, 99th percentile ${milliseconds(quantile(values, 0.99))}, ` +
	`worst ${milliseconds(quantile(values, 1))} (${values.length} keys)`;

async function firstFrame(label, args) {
	const times = [];
	for (let run = 0; run < 7; run++) {
		const began = performance.now();
		const app = await Emulator.railsat(args, screen).sees('q quit');
		times.push(performance.now() - began);
		await app.press('q').exit();
	}
	report(label, `median ${milliseconds(quantile(times, 0.5))}, worst ${milliseconds(quantile(times, 1))} (7 runs)`);
}

/** Milliseconds between keys. The app holds back keys that come faster than fingers can, in case they are a paste. */
const betweenKeys = 35;

async function timeKey(app, key) {
	await pause(betweenKeys);
	app.output = '';
	const [frames, began] = [app.frames, performance.now()];
	await app.press(key).until(() => app.frames > frames, `a frame after ${JSON.stringify(key)}`);
	return performance.now() - began;
}

async function memoryOf(app) {
	const file = path.join(cwd, 'memory');
	rmSync(file, {force: true});
	process.kill(app.child.pid, 'SIGUSR2');
	while (!existsSync(file)) await pause(10);
	const {heapUsed, rss} = JSON.parse(readFileSync(file, 'utf8'));
	return [heapUsed, rss].map(bytes => (bytes / 2 ** 20).toFixed(1));
}

const isSolving = app => spawnSync('pgrep', ['-P', String(app.child.pid)]).status === 0;

async function playRound(app) {
	const times = [];
	for (const key of round) times.push(await timeKey(app, key));
	// Back to the top, and to the start before the horizon ends.
	for (const key of ['1', 'g', app.text.includes(' 22:') ? keys.home : '', '2']) {
		await pause(betweenKeys);
		app.press(key);
	}
	await app.sees('[2 Diagram]');
	return times;
}

/** The playing map draws frames of its own, so a key's frame is the first that names another station under the map. */
async function timeKeysOnPlayingMap(app) {
	const station = () =>
		app.lines.findLast(line => line.includes(' platform') && /north is up|schematic/.test(line))?.split(',')[0];
	await app.press('8g').sees('[8 Map]');
	await app.press(' ').sees('playing');
	const times = [];
	for (const key of 'jjjjjkkkkk') {
		await pause(betweenKeys);
		const [before, began] = [station(), performance.now()];
		await app.press(key).until(() => station() !== before, 'another station');
		times.push(performance.now() - began);
	}
	await app.press(' ').sees('paused');
	await app.press('2').sees('[2 Diagram]');
	return times;
}

/** Only rounds with a solver at both ends count. */
async function whileSolving(app, rounds, play) {
	const loaded = [];
	for (let tries = 0; tries < rounds; tries++) {
		const before = isSolving(app);
		const times = await play(app);
		if (before && isSolving(app)) loaded.push(...times);
	}
	return loaded.length > 0 ? spread(loaded) : 'no solve ran for long enough';
}

/** Each view is opened for the first time, while the journey time is still being worked out behind it. */
async function largeViews(name, repeats) {
	writeFileSync(path.join(cwd, 'large.json'), JSON.stringify(largeTimetable(shapes[name], repeats)));
	const app = Emulator.railsat(['large.json'], screen);
	try {
		await app.sees('✓ feasible', '[1 Grid]');
		const times = [];
		for (const tab of ['2 Diagram', '3 Service', '8 Map']) {
			await pause(400);
			const began = performance.now();
			await app.press(tab[0]).sees(`[${tab}]`);
			times.push(`${tab.slice(2)} ${milliseconds(performance.now() - began)}`);
		}
		report(`1,000 stations, ${name}${repeats ? ', period' : ''}`, times.join(', '));
		report('  key to frame, the map playing', spread(await timeKeysOnPlayingMap(app)));
	} finally {
		app.stop();
	}
}

async function keysAndMemory() {
	writeFileSync(path.join(cwd, 'probe.mjs'), probe);
	const app = new Emulator(process.execPath, ['--expose-gc', '--import', './probe.mjs', cli, ...bart], screen);
	try {
		await app.sees('Extensions');
		const began = performance.now();
		await app.press(keys.enter).sees('✓ feasible');
		report('Enter to the first timetable', milliseconds(performance.now() - began));

		// The variants go on solving behind the other views.
		await app.press('6').sees('solving');
		await app.press('2').sees('[2 Diagram]');
		report('The map playing, a solve running', await whileSolving(app, 5, timeKeysOnPlayingMap));
		report('Key to frame, a solve running', await whileSolving(app, 20, playRound));

		await app.press('6').sees('[6 Variants]');
		await app.press(keys.escape).until(({text}) => !text.includes('solving'));
		await app.press('2').sees('[2 Diagram]');
		const [idle, samples] = [[], [await memoryOf(app)]];
		for (let fifth = 1; fifth <= 5; fifth++) {
			while (idle.length < (presses * fifth) / 5) idle.push(...(await playRound(app)));
			samples.push(await memoryOf(app));
		}
		report('Key to frame, idle', spread(idle));
		report('Heap after collection, by fifths', `${samples.map(([heap]) => heap).join('  ')} MB`);
		report('Resident memory, by fifths', `${samples.map(([, rss]) => rss).join('  ')} MB`);
	} finally {
		app.stop();
	}
}

try {
	await firstFrame('First frame, picker', []);
	await firstFrame('First frame, BART', bart);
	await keysAndMemory();
	for (const name of Object.keys(shapes)) for (const repeats of [true, false]) await largeViews(name, repeats);
} finally {
	rmSync(cwd, {recursive: true});
}
