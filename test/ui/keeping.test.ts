import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {describe, expect, test, vi} from 'vitest';
import {type Kept, thoseThatFit} from '../../source/files/kept-timetables.js';
import {loadFile} from '../../source/files/load.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {limits} from '../../source/model/limits.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {esc, feasible, type Harness, improved, keys, patiently, solved, solving, start} from './harness.js';
import {bunched, crossing, evenly, halves, regular, rounds, shuttle} from './shuttle.js';

/** As valid as `crossing`, with the trains the other way round. */
const swapped = rounds(shuttle, '2 21 1 10 0 01 1 12', '0 01 1 12 2 21 1 10');

const beside = 'shuttle.json.timetable.json';

async function save(app: Harness): Promise<Harness> {
	await app.press('w');
	await app.sees(`Saved shuttle.json, and kept its timetable in ${beside}`);
	return app;
}

const saved = async (): Promise<Harness> => save(await solved(shuttle, swapped));

const reopened = (after: Harness, open = 'shuttle.json'): Harness => start({after, open});

const read = (app: Harness, name: string): string => fs.readFileSync(app.file(name), 'utf8');

const onDisk = (app: Harness): Timetable | undefined => loadFile(app.file(beside)).timetable;

function expectUnsolved(app: Harness): void {
	expect(app.frame()).toContain('Extensions');
	expect(app.session.answer.solution).toBeUndefined();
}

describe('a saved timetable', () => {
	test('is shown on reopening without solving, also through a link, and opens by itself', async () => {
		const first = await saved();
		expect(fs.readdirSync(first.file('.'))).toEqual(['shuttle.json', beside]);
		expect(onDisk(first)).toEqual(swapped);
		fs.symlinkSync(first.file('shuttle.json'), first.file('link.json'));
		for (const name of ['shuttle.json', 'link.json']) {
			const app = reopened(first, name);
			await app.sees('✓ feasible · as saved', 'Slot 0');
			expect(app.session.shown?.timetable).toEqual(swapped);
			expect(app.session.solver.work).toBeUndefined();
			expect(app.frame()).not.toContain('unsaved');
		}
	});

	test('belongs to its own file, and moves with it', async () => {
		const first = await saved();
		const second = await solved(shuttle, crossing(), {after: first, files: {'copy.json': shuttle}, open: 'copy.json'});
		await second.press('Wshuttle.yaml', keys.enter);
		await second.sees('Saved shuttle.yaml, and kept its timetable in shuttle.timetable.json');
		for (const end of ['yaml', 'timetable.json'])
			fs.renameSync(first.file(`shuttle.${end}`), first.file(`line.${end}`));
		expect(reopened(first, 'line.yaml').session.shown?.timetable).toEqual(crossing());
		expect(reopened(first).session.shown?.timetable).toEqual(swapped);
	});

	test('may be one that is found after the save', async () => {
		const [app, job] = await solving();
		await app.press('w');
		await app.sees(/Saved shuttle.json$/m);
		job.send({type: 'result', result: feasible(swapped)});
		await app.sees(`Kept the timetable in ${beside}`);
		expect(reopened(app).session.shown?.timetable).toEqual(swapped);
	});

	test('outlives a new description, and waits out other settings from the file or a flag', async () => {
		const first = await saved();
		expectUnsolved(start({after: first, open: 'shuttle.json', overrides: {travelDuration: 5}}));
		first.write('shuttle.json', {...shuttle, description: 'Reworded.', changePenalty: 3});
		expect(reopened(first).session.shown?.timetable).toEqual(swapped);
		first.write('shuttle.json', {...shuttle, timeWait: 2});
		const app = reopened(first);
		await app.sees('it was saved for other settings');
		expectUnsolved(app);
		await app.press(keys.enter, 'ejjj-');
		expect(app.session.shown?.timetable).toEqual(swapped);
	});

	test.each<[string, (text: string) => string, string]>([
		['cut short', text => text.slice(0, 200), 'JSON'],
		['naming no station', text => text.replace('["C","B"]', '["Z","B"]'), 'unknown station'],
		['breaking a rule', text => text.replace('["C",', '["A",'), 'breaks a rule'],
	])('that is %s is not shown, and is replaced only once the user agrees', async (_, damage, cause) => {
		const first = await saved();
		const damaged = damage(read(first, beside));
		first.write(beside, damaged);
		const app = reopened(first);
		await app.sees('The saved timetable is not shown');
		expect(app.session.state.notice?.text).toContain(cause);
		expectUnsolved(app);
		await app.press(keys.enter);
		(await app.job()).send({type: 'result', result: feasible(crossing())});
		await app.press('w');
		await app.sees(/y (replace it|save the one on screen)/);
		expect(read(app, beside)).toBe(damaged);
		await app.press('y');
		await app.sees('and kept its timetable');
		expect(onDisk(app)).toEqual(crossing());
	});

	test("does not go over someone else's file unasked", async () => {
		const theirs = JSON.stringify(timetableJson({scenario: regular, timetable: evenly()}));
		const app = await solved(shuttle, swapped, {files: {'shuttle.json': shuttle, [beside]: theirs}});
		await app.press('w');
		await app.sees(`${beside} is where the timetable goes`);
		await app.press('n', keys.enter);
		await app.sees('Saved shuttle-2.json, and kept');
		expect(read(app, beside)).toBe(theirs);
	});

	test('that cannot be written keeps the app from quitting', async () => {
		const app = await improved();
		fs.mkdirSync(app.file(beside));
		await app.press('qy');
		await app.sees('y replace it');
		await app.press('y');
		await app.sees('Saved shuttle.json, but not every timetable', 'unsaved');
		expect(app.host.exit).not.toHaveBeenCalled();
		expectUnsolved(reopened(app));
	});

	test('that railsat 0.1 left in the cache comes back, and the next save puts it beside the file', async () => {
		const fixture = (end: string): string =>
			fs.readFileSync(new URL(`../formats/fixtures/cached-0.1.${end}`, import.meta.url), 'utf8');
		const first = start({files: {'line.yaml': fixture('yaml')}});
		const folder = path.join(first.host.cacheFolder(), 'timetables');
		fs.mkdirSync(folder, {recursive: true});
		const name = createHash('sha256').update(first.file('line.yaml')).digest('hex');
		fs.writeFileSync(path.join(folder, `${name}.json`), fixture('json'));
		const app = reopened(first, 'line.yaml');
		await app.sees('✓ feasible · as saved');
		expect(app.frame()).not.toContain('unsaved');
		await app.press('w');
		await app.sees('kept its timetable in line.timetable.json');
		expect(JSON.parse(read(app, 'line.timetable.json')).trains).toEqual(JSON.parse(fixture('json')).trains);
	});

	test('has others beside it only as far as a reader takes them', () => {
		const blocks = [{name: 'S1', type: 'slow', trips: [], parkedAt: 0}] as const;
		const timetable: Timetable = {slots: 0.4 * limits.trainSlots, repeats: false, blocks};
		const kept: Kept = {scenario: shuttle, timetable, role: 'taken', source: 'improved'};
		expect(thoseThatFit([kept, kept, kept])).toHaveLength(2);
	});
});

describe('a timetable that the user took', () => {
	test('is unsaved work, and "save and quit" keeps it', async () => {
		const app = await improved();
		await app.press('q');
		await app.sees('• unsaved', 'Save the timetable that you chose for Shuttle?');
		await app.press('y');
		await vi.waitFor(() => expect(app.host.exit).toHaveBeenCalled(), patiently);
		expect(reopened(app).session.shown?.timetable).toEqual(evenly());
	});

	test("outlasts the solver's answers", async () => {
		const app = await save(await improved());
		await app.press('ejj');
		await app.receive(['+'.repeat(65)]);
		expect(app.session.solver.answers.to(regular).solution).toBeUndefined();
		await app.receive(['-'.repeat(65)]);
		expect(app.session.shown?.timetable).toEqual(evenly());
		expect(onDisk(await save(app))).toEqual(evenly());
	});

	test('is saved too when other settings are, and comes back with its own', async () => {
		const first = await improved();
		await first.press('s');
		(await first.job()).send({type: 'result', result: feasible(bunched())});
		const app = reopened(await save(first));
		expect(app.session.shown?.timetable).toEqual(bunched());
		await app.press('s');
		expect(app.session.shown?.timetable).toEqual(evenly());
	});

	test.each([
		['n', evenly()],
		['y', bunched()],
	])('and saved gives way to the one that undo brings back only if the user says so: %s', async (answer, wanted) => {
		const app = await save(await improved());
		await app.press('u');
		await app.sees('• unsaved', 'journey time 5.3');
		await app.press('w');
		await app.sees('is not the one that you took or saved');
		await app.press(answer);
		await app.sees('and kept its timetable');
		expect([onDisk(app), app.session.shown?.timetable]).toEqual([wanted, wanted]);
		expect(app.frame()).not.toContain('unsaved');
	});

	test('stays through a rename and a reload', async () => {
		const app = await improved();
		app.write('shuttle.json', {...regular, description: 'Reworded.'});
		await app.sees('was reloaded', '• unsaved');
		await app.press(':rename', keys.enter, 'Ash', keys.enter);
		await save(app);
		expect(reopened(app).session.shown).toMatchObject({scenario: {stations: {0: {name: 'Ash'}}}, timetable: evenly()});
		expect(JSON.parse(read(app, beside))).not.toHaveProperty('others');
	});
});

test('an opened timetable is saved with its scenario, faults and all', async () => {
	const first = start({files: {'t.json': timetableJson({scenario: shuttle, timetable: halves()})}, open: 't.json'});
	await first.press('w', keys.enter);
	await first.sees('kept its timetable in t.timetable.json');
	const app = reopened(first, 't.yaml');
	await app.sees('NOT VALID');
	expect(app.session.shown?.timetable).toEqual(halves());
});

test('an export asks before it replaces the open file or its timetables', async () => {
	const app = await saved();
	await app.press('x', keys.enter, 'shuttle.json', keys.enter);
	await app.sees('shuttle.json is the open file.');
	await app.press('n', beside, keys.enter);
	await app.sees('holds the saved timetables of the open file.');
	await app.press(esc);
	expect(loadFile(app.file('shuttle.json')).format).toBe('json');
});
