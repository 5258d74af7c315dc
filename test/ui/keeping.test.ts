import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {expect, onTestFinished, test, vi} from 'vitest';
import {cacheFolder} from '../../source/formats/cache-folder.js';
import type {Timetable} from '../../source/model/timetable.js';
import {feasible, type Harness, keys, solved, solving, start} from './harness.js';
import {crossing, rounds, shuttle} from './shuttle.js';

/** As valid as `crossing`, with the trains the other way round. */
const swapped = rounds(shuttle, '2 21 1 10 0 01 1 12', '0 01 1 12 2 21 1 10');

async function saved(timetable: Timetable = swapped): Promise<Harness> {
	const app = await solved(shuttle, timetable);
	await app.press('w');
	await app.sees('Saved shuttle.json, and kept its timetable');
	return app;
}

const reopened = (after: Harness, open = 'shuttle.json'): Harness => start({after, open});

function keptFiles({host}: Harness): string[] {
	const folder = path.join(host.cacheFolder(), 'timetables');
	const names = existsSync(folder) ? readdirSync(folder) : [];
	return names.filter(name => name.endsWith('.json')).map(name => path.join(folder, name));
}

function expectUnsolved(app: Harness): void {
	expect(app.frame()).toContain('Extensions');
	expect(app.session.answer.solution).toBeUndefined();
}

test('reopening shows the saved timetable without solving, also through a link', async () => {
	const first = await saved();
	expect(readdirSync(first.file('.'))).toEqual(['shuttle.json']);
	symlinkSync(first.file('shuttle.json'), first.file('link.json'));
	for (const name of ['shuttle.json', 'link.json']) {
		const app = reopened(first, name);
		await app.sees('✓ feasible · as saved', 'Slot 0');
		expect(app.session.shown?.timetable).toEqual(swapped);
		expect(app.session.solver.work).toBeUndefined();
	}
});

test('each file keeps its own, even for the same scenario', async () => {
	const first = await saved();
	const second = await solved(shuttle, crossing(), {after: first, files: {'copy.json': shuttle}, open: 'copy.json'});
	await second.press('Wline.yaml', keys.enter);
	await second.sees('Saved line.yaml, and kept');
	expect(reopened(first, 'line.yaml').session.shown?.timetable).toEqual(crossing());
	expect(reopened(first).session.shown?.timetable).toEqual(swapped);
});

test('"save and quit" keeps it before it quits', async () => {
	const app = await solved();
	await app.press('e', 'jjjjj+');
	(await app.job()).send({type: 'result', result: feasible(swapped)});
	await app.press('qy');
	await vi.waitFor(() => expect(app.host.exit).toHaveBeenCalled(), 20_000);
	expect(reopened(app).session.shown).toMatchObject({scenario: {travelDuration: 5}, timetable: swapped});
});

test('a timetable that is found after the save is kept too', async () => {
	const [app, job] = await solving();
	await app.press('w');
	await app.sees(/Saved shuttle.json$/m);
	job.send({type: 'result', result: feasible(swapped)});
	await vi.waitFor(() => expect(keptFiles(app)).toHaveLength(1), 20_000);
	expect(reopened(app).session.shown?.timetable).toEqual(swapped);
});

test('it outlives a new description, but not another question, from the file or a flag', async () => {
	const first = await saved();
	expectUnsolved(start({after: first, open: 'shuttle.json', overrides: {travelDuration: 5}}));
	first.write('shuttle.json', {...shuttle, description: 'Reworded.'});
	expect(reopened(first).session.shown?.timetable).toEqual(swapped);
	first.write('shuttle.json', {...shuttle, timeWait: 2});
	expectUnsolved(reopened(first));
});

test.each<[string, (file: string, text: string) => void, string]>([
	['cut short', (file, text) => writeFileSync(file, text.slice(0, 200)), 'JSON'],
	['naming no station', (file, text) => writeFileSync(file, text.replace('"B"', '"Z"')), 'unknown station'],
	['breaking a rule', (file, text) => writeFileSync(file, text.replace('["C",', '["A",')), 'breaks a rule'],
])('one that is %s is not shown, and the next save replaces it', async (_, damage, cause) => {
	const first = await saved();
	const [file] = keptFiles(first);
	damage(file, readFileSync(file, 'utf8'));
	const app = reopened(first);
	await app.sees('No kept timetable could be used', cause);
	expectUnsolved(app);
	await app.press(keys.enter);
	(await app.job()).send({type: 'result', result: feasible(crossing())});
	await app.press('w');
	await app.sees('and kept its timetable');
	expect(reopened(first).session.shown?.timetable).toEqual(crossing());
});

test('a link in its place is replaced, not written through', async () => {
	const app = await saved();
	const [file] = keptFiles(app);
	app.write('notes.txt', 'mine');
	rmSync(file);
	symlinkSync(app.file('notes.txt'), file);
	await app.press('w');
	await app.sees('and kept its timetable');
	expect(readFileSync(app.file('notes.txt'), 'utf8')).toBe('mine');
});

test('a folder in its place stops neither opening nor saving', async () => {
	const first = await saved();
	const [file] = keptFiles(first);
	rmSync(file);
	mkdirSync(file);
	expectUnsolved(reopened(first));
	await first.press('w');
	await first.sees('Saved shuttle.json, but its timetable was not kept');
});

test('a cache that cannot be written is named, and the scenario is saved', async () => {
	const app = await solved();
	writeFileSync(app.host.cacheFolder(), 'mine');
	await app.press('Wline.yaml', keys.enter);
	await app.sees('Saved line.yaml, but its timetable was not kept', 'cache');
	expect(readFileSync(app.host.cacheFolder(), 'utf8')).toBe('mine');
	expectUnsolved(reopened(app, 'line.yaml'));
});

test.runIf(process.platform === 'linux')('the cache folder is never a relative one', () => {
	onTestFinished(() => void vi.unstubAllEnvs());
	vi.stubEnv('HOME', '/home/driver');
	vi.stubEnv('XDG_CACHE_HOME', '/var/depot');
	expect(cacheFolder()).toBe('/var/depot/railsat');
	vi.stubEnv('XDG_CACHE_HOME', 'depot');
	expect(cacheFolder()).toBe('/home/driver/.cache/railsat');
	vi.stubEnv('HOME', 'driver');
	expect(cacheFolder).toThrow('set HOME or XDG_CACHE_HOME');
});
